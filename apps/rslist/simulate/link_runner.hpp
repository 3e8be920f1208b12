#pragma once

#include "simulate/runner.hpp"

#include <rslist/frame.hpp>
#include <rslist/receiver.hpp>

#include <optional>
#include <vector>

namespace rslist::apps::simulate {

/// The runner of a whole link. Each frame is a stream of its own, whose start the decoders know.
class LinkRunner final : public Runner {
public:
    /// `experiment` must have a link, and outlive it.
    explicit LinkRunner(const Experiment& experiment);

    void start_point(const Conditions& conditions) override;
    void run(std::uint64_t first, std::span<Outcome> outcomes) override;

private:
    /// The library's receiver; or its first pass alone, and then a decoder of hard frames.
    struct Chain {
        LinkDecoder inner;
        std::optional<FrameCodec> outer{};
    };

    [[nodiscard]] static Chain chain_for(const Link& link, const DecoderChoice& decoder);
    void send(std::uint64_t frame);
    [[nodiscard]] Outcome::Verdict decode(Chain& chain);

    const Experiment* experiment_;
    Transmitter transmitter_;
    std::vector<Chain> chains_; ///< One a decoder.
    std::uint64_t point_key_ = 0;
    float amplitude_ = 0; ///< Of the signal, where the noise has unit variance.
    std::optional<ImpairedBits> impaired_;

    std::vector<std::uint8_t> message_;
    std::vector<float> values_;
    std::vector<std::uint8_t> frame_;
    std::vector<std::uint8_t> decoded_;
};

} // namespace rslist::apps::simulate
