#pragma once

#include "apps/common/impaired_signals.hpp"
#include "apps/common/random.hpp"

#include <rslist/code.hpp>
#include <rslist/soft.hpp>

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace rslist::apps {

enum class ChannelKind {
    bpsk,   ///< Antipodal bits in white Gaussian noise.
    fsk,    ///< One of q orthogonal tones a symbol, detected by power, in white Gaussian noise.
    symbol, ///< Each position is erased, made wrong or left alone.
};

/// The enumerator's name.
[[nodiscard]] std::string_view name(ChannelKind kind) noexcept;

/// What the exact likelihoods of bpsk or fsk are.
[[nodiscard]] inline SoftKind exact_kind(ChannelKind kind) noexcept {
    return kind == ChannelKind::bpsk ? SoftKind::llr : SoftKind::probabilities;
}

/// A channel and its quality: one point of a curve.
struct Conditions {
    ChannelKind kind = ChannelKind::bpsk;
    double ebn0 = 0;         ///< In dB, for bpsk and fsk. Eb is the energy of a message bit.
    double error_rate = 0;   ///< For symbol: the chance that a position arrives wrong.
    double erasure_rate = 0; ///< For symbol: the chance that it is erased instead.
};

/// The energy of one bpsk bit or fsk tone over N0, as a plain ratio.
[[nodiscard]] double signal_to_noise(const Code& code, const Conditions& conditions);

/// Carries frames of one code. It holds what last arrived, so each thread needs its own.
class Channel {
public:
    /// Throws a Failure if it cannot carry frames of `depth` words, or a condition is out of range.
    /// The impairments must fit the channel and the frame.
    Channel(const Code& code, const Conditions& conditions, std::size_t depth = 1,
            const Impairments& impairments = {});

    /// Sends a frame.
    void transmit(std::span<const Symbol> frame, Random& random);

    /// The hard decisions on the last frame.
    [[nodiscard]] const std::vector<Symbol>& received() const noexcept { return received_; }
    /// Its erased positions.
    [[nodiscard]] Positions erasures() const noexcept { return erasures_; }
    /// Appends its exact likelihoods to `values`. The symbol channel has none.
    void append_likelihoods(std::vector<float>& values) const;
    /// Appends its soft values of a kind that the channel has. Samples are in units of the signal's
    /// amplitude, and powers in those of the noise's mean power. A reliability is the size of the
    /// symbol's weakest sample, or the lead of its strongest tone's magnitude over the next.
    void append_soft(SoftKind kind, std::vector<float>& values) const;

    /// How many likelihoods a symbol has.
    [[nodiscard]] std::size_t values_per_symbol() const noexcept;
    /// Likelihoods of this channel as a decoder takes them. It views `values`.
    [[nodiscard]] SoftInput soft_input(std::span<const float> values) const;

private:
    void send_bits(std::span<const Symbol> frame, Random& random);
    void send_tones(std::span<const Symbol> frame, Random& random);
    void send_symbols(std::span<const Symbol> frame, Random& random);
    void decide();

    Code code_;
    Conditions conditions_;
    float amplitude_; ///< Of the signal, where the noise has unit variance in each dimension.
    float unit_;      ///< What append_soft() divides a measured value by.
    std::optional<ImpairedBits> impaired_bits_;
    std::optional<ImpairedTones> impaired_tones_;
    std::vector<float> measured_; ///< The sample of each bit, or the power of each tone.
    std::vector<Symbol> received_;
    std::vector<std::size_t> erasures_;
};

} // namespace rslist::apps
