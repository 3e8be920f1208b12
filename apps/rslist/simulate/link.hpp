#pragma once

#include "simulate/experiment.hpp"

#include <rslist/decoder.hpp>
#include <rslist/encoder.hpp>

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace rslist::simulate {

/// A frame's verdict is the last in this order among those of its words.
enum class Verdict : std::uint32_t { not_run, right, undetected, detected };

/// What one decoder made of one frame. It travels between ranks as bytes.
struct Outcome {
    Verdict verdict = Verdict::not_run;
    float seconds = 0;
};

/// A transmitter, a channel and every decoder of an experiment, for one thread.
class Link {
public:
    /// `experiment` must outlive it.
    explicit Link(const Experiment& experiment);

    /// Chooses the channel for the frames that follow.
    void tune(const Conditions& conditions);

    /// Sends one frame, and fills in the fresh `outcomes`, one a decoder. The message and the
    /// noise depend only on the seed, the conditions and `number`.
    void run(std::uint64_t number, std::span<Outcome> outcomes);

private:
    void decode_word(std::span<Outcome> outcomes);

    const Experiment* experiment_;
    Encoder encoder_;
    std::vector<Decoder> decoders_;
    std::unique_ptr<Channel> channel_;
    std::uint64_t point_key_ = 0;
    std::vector<Symbol> message_;
    std::vector<Symbol> sent_;
    std::vector<Symbol> word_;
};

} // namespace rslist::simulate
