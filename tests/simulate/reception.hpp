// One frame through a channel, with all that the channel says about it.
#pragma once

#include "apps/common/channel.hpp"

#include <algorithm>
#include <vector>

namespace rslist::testing {

/// Random symbols of GF(16): 4 samples or 16 powers each. The white noise is always the same.
struct Reception {
    Reception(apps::ChannelKind kind, const apps::Impairments& impairments,
              std::size_t symbols = 300, double ebn0 = 3)
        : sent(symbols) {
        const Code code = Code::cyclic({.field = Field::binary(4), .n = 15, .k = 9});
        apps::Random random{11};
        std::ranges::generate(sent, [&] { return random.below(16); });
        apps::Channel channel{code, {kind, ebn0}, 1, impairments};
        channel.transmit(sent, random);
        const bool is_bpsk = kind == apps::ChannelKind::bpsk;
        channel.append_soft(is_bpsk ? SoftKind::samples : SoftKind::powers, values);
        channel.append_soft(SoftKind::reliabilities, reliabilities);
        channel.append_likelihoods(exact);
        decisions = channel.received();
        signal_to_noise = std::pow(10, ebn0 / 10) * 9 / 15 * (is_bpsk ? 1 : 4);
    }

    /// 1 for a bit 0, and -1 for a bit 1.
    [[nodiscard]] double level(std::size_t bit) const {
        return ((sent[bit / 4] >> (3 - bit % 4)) & 1U) == 0 ? 1 : -1;
    }

    std::vector<Symbol> sent;
    std::vector<Symbol> decisions;
    std::vector<float> values;
    std::vector<float> reliabilities;
    std::vector<float> exact;
    double signal_to_noise;
};

} // namespace rslist::testing
