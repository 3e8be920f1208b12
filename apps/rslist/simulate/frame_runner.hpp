#pragma once

#include "simulate/rivals.hpp"
#include "simulate/runner.hpp"

#include <rslist/batch.hpp>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace rslist::apps::simulate {

/// The runner of bare Reed-Solomon frames.
class FrameRunner final : public Runner {
public:
    /// `experiment` must outlive it.
    explicit FrameRunner(const Experiment& experiment);

    void start_point(const Conditions& conditions) override;
    void run(std::uint64_t first, std::span<Outcome> outcomes) override;

private:
    void send(std::uint64_t first, std::size_t count);
    void run_batch(std::uint64_t first, std::span<Outcome> outcomes);
    double decode(std::size_t decoder);
    [[nodiscard]] SoftInput soft_input() const;
    [[nodiscard]] LostFrame lost_frame(std::size_t frame) const;
    [[nodiscard]] bool finds_rival(std::size_t decoder, std::uint64_t frame, const LostFrame& lost);
    [[nodiscard]] Outcome::Verdict verdict(std::size_t frame) const;
    [[nodiscard]] std::size_t errors(std::size_t frame) const;

    const Experiment* experiment_;
    std::size_t length_; ///< Symbols in a frame.
    bool needs_soft_values_;
    std::vector<BatchCodec> codecs_; ///< One a decoder. The first also encodes.
    std::vector<std::optional<RivalFinder>> rival_finders_; ///< Each is made on first need.
    std::optional<Channel> channel_;
    std::uint64_t point_key_ = 0;
    std::size_t batches_ = 0;
    /// For each decoder, the most errors in a frame that was timed alone at this point.
    std::vector<std::size_t> most_errors_timed_;

    // The frames of one batch, end to end.
    std::vector<Symbol> sent_;
    std::vector<Symbol> received_;
    std::vector<std::size_t> erasures_;
    std::vector<float> soft_values_;
    std::vector<Symbol> decoded_;
    std::span<const Result> results_;
};

} // namespace rslist::apps::simulate
