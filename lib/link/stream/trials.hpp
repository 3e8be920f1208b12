// Decodes the places that synchronisation proposes. An outcome depends only on its trial and the
// values, so other threads can work out in advance those that will probably be asked for.
#pragma once

#include "link/stream/frame_attempt.hpp"
#include "link/stream/slip_search.hpp"

#include <rslist/threads.hpp>

#include <deque>

namespace rslist::detail {

struct Trial {
    FramePlace place;
    int effort = first_pass_only; ///< One word that decodes earns the full effort.
    bool looks_like_frame = false;

    bool operator==(const Trial&) const = default;
};

struct Outcome {
    /// Empty unless the place looks like a frame, or a word has decoded.
    FrameReport report{};
    bool was_costly = false; ///< Whether it went beyond the first pass.
    Slips slips{};           ///< That were mended.
};

/// The logarithm of the chance that noise comes within that many errors of a codeword.
double log_chance_of_word(const Code& code, std::size_t errors);

class Trials {
public:
    /// The first three must outlive it. Throws Error for bad options.
    Trials(const Framing& framing, const MarkerSearch& search, const ValueBuffer& values,
           const DecoderOptions& options, std::size_t threads);

    [[nodiscard]] std::size_t threads() const noexcept { return pool_.size(); }
    [[nodiscard]] int effort() const noexcept { return effort_; }

    /// Works these out on all threads, and keeps their outcomes. They must be in order.
    void prepare(std::span<const Trial> trials);
    [[nodiscard]] Outcome outcome(const Trial& trial);
    void forget() noexcept { prepared_.clear(); }

private:
    struct Worker {
        SignalChecks checks;
        std::unique_ptr<FrameRecovery> recovery{};
        std::vector<float> window{};
        std::vector<float> mended{};
    };

    bool first_pass(Worker& worker, const float* marker, const FramePlace& place) const;
    [[nodiscard]] Outcome run(Worker& worker, const Trial& trial) const;
    void try_slips(Worker& worker, const FramePlace& place, Outcome& outcome) const;

    const Framing& framing_;
    const MarkerSearch& search_;
    const ValueBuffer& values_;
    DecoderOptions options_;
    int effort_;
    bool do_words_tell_; ///< Whether noise hardly ever gives a word that decodes.
    ThreadPool pool_;
    std::vector<Worker> workers_;
    std::deque<std::pair<Trial, Outcome>> prepared_;
};

} // namespace rslist::detail
