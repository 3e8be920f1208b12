#include "groups.hpp"
#include "words.hpp"

#include "apps/common/channel.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

/// Different frames in a row.
constexpr std::size_t pool_size = 48;
/// The search for them gives up after this many.
constexpr std::size_t most_draws = 100000;

struct SoftSetting {
    const char* preset;
    Conditions conditions;
    double lambda;
};

enum class Fate {
    settled, ///< Unique decoding of the hard decisions finds the sent word.
    rescued, ///< Hard decoding at the default radius does not, and soft decoding does.
    lost,    ///< Neither does, after every step of lambda.
};

struct Frame {
    std::vector<Symbol> sent;
    std::vector<float> likelihoods{};
};

/// Frames of the setting that meet this fate.
std::vector<Frame> collect(const Code& code, const SoftSetting& setting, Fate fate,
                           std::uint64_t seed) {
    Decoder hard{code, {.mode = fate == Fate::settled ? Mode::unique : Mode::automatic}};
    Decoder soft{code, {.lambda = setting.lambda}};
    Words<Symbol> words{code, 0, seed};
    Channel channel{code, setting.conditions};
    std::vector<Frame> frames;
    for (std::size_t draw = 0; draw < most_draws; ++draw) {
        words.draw(1);
        Frame frame{{words.received(0).begin(), words.received(0).end()}};
        Random random{seed, draw};
        channel.transmit(frame.sent, random);
        channel.append_likelihoods(frame.likelihoods);

        std::vector<Symbol> word = channel.received();
        const bool hard_finds = hard.decode(word) && word == frame.sent;
        if (hard_finds != (fate == Fate::settled)) {
            continue;
        }
        if (hard_finds || static_cast<bool>(soft.decode(channel.soft_input(frame.likelihoods),
                                                        word)) != (fate == Fate::lost)) {
            frames.push_back(frame);
        }
        if (frames.size() == pool_size) {
            return frames;
        }
    }
    throw std::runtime_error{"too few frames of this kind turned up"};
}

Row measure(const Suite& suite, const SoftSetting& setting, Fate fate,
            std::optional<Target> target) {
    const Code code = Code::named(setting.preset);
    const std::vector<Frame> frames = collect(code, setting, fate, suite.seed());
    const Channel channel{code, setting.conditions};
    Decoder decoder{code, {.lambda = setting.lambda}};
    std::vector<std::vector<std::uint8_t>> words;
    std::size_t first = 0;
    const Job job = [&](std::size_t count, JobTimer& timer) {
        const auto frame = [&](std::size_t i) -> const Frame& {
            return frames[(first + i) % frames.size()];
        };
        words.assign(count, std::vector<std::uint8_t>(code.length()));
        timer.time([&] {
            for (std::size_t i = 0; i < count; ++i) {
                decoder.decode(channel.soft_input(frame(i).likelihoods), words[i]);
            }
        });
        for (std::size_t i = 0; i < count; ++i) {
            if (std::ranges::equal(words[i], frame(i).sent) == (fate == Fate::lost)) {
                throw std::runtime_error{"a soft frame gave the wrong result"};
            }
        }
        first += count;
    };
    Row row = suite.in_u(job, target);
    row.note = fmt::format("{} at Eb/N0 = {} dB, lambda = {}", name(setting.conditions.kind),
                           setting.conditions.ebn0, setting.lambda);
    return row;
}

} // namespace

void soft_group(Suite& suite) {
    constexpr SoftSetting ccsds{"ccsds", {ChannelKind::bpsk, 5.4}, 8.99};
    constexpr SoftSetting jt65{"jt65", {ChannelKind::fsk, 4.9}, 8};
    suite.row("ccsds/settled", [&] { return measure(suite, ccsds, Fate::settled, at_most(1)); });
    for (const SoftSetting& setting : {ccsds, jt65}) {
        suite.row(fmt::format("{}/rescued", setting.preset),
                  [&] { return measure(suite, setting, Fate::rescued, at_most(60)); });
        suite.row(fmt::format("{}/lost", setting.preset),
                  [&] { return measure(suite, setting, Fate::lost, at_most(60)); });
    }
}

} // namespace rslist::apps::bench
