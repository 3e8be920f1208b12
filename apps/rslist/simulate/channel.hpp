#pragma once

#include "simulate/random.hpp"

#include <rslist/code.hpp>
#include <rslist/soft.hpp>

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace rslist::simulate {

enum class ChannelKind {
    bpsk,   ///< Antipodal bits in white Gaussian noise.
    fsk,    ///< One of q orthogonal tones a symbol, detected by power, in white Gaussian noise.
    symbol, ///< Each position is erased, made wrong or left alone.
};

/// The enumerator's name.
[[nodiscard]] std::string_view name(ChannelKind kind) noexcept;

/// A channel and its quality: one point of a curve.
struct Conditions {
    ChannelKind kind = ChannelKind::bpsk;
    double ebn0 = 0;         ///< In dB, for bpsk and fsk. Eb is the energy of a message bit.
    double error_rate = 0;   ///< For symbol: the chance that a position arrives wrong.
    double erasure_rate = 0; ///< For symbol: the chance that it is erased instead.
};

/// The energy of one bpsk bit or fsk tone over N0, as a plain ratio.
[[nodiscard]] double signal_to_noise(const Code& code, const Conditions& conditions);

/// Carries words of one code. It holds what last arrived, so each thread needs its own.
class Channel {
public:
    virtual ~Channel() = default;

    /// Sends a codeword.
    virtual void transmit(std::span<const Symbol> word, Random& random) = 0;
    /// Exact likelihoods of the last word, or nothing if the channel has none.
    /// They are valid until the next transmit().
    [[nodiscard]] virtual std::optional<SoftWord> likelihoods() { return {}; }
    /// The hard decisions on the last word.
    [[nodiscard]] const std::vector<Symbol>& received() const noexcept { return received_; }
    /// Its erased positions.
    [[nodiscard]] Positions erasures() const noexcept { return erasures_; }

protected:
    explicit Channel(std::size_t length) : received_(length) {}

    [[nodiscard]] std::span<Symbol> decisions() noexcept { return received_; }
    [[nodiscard]] std::vector<std::size_t>& erased() noexcept { return erasures_; }

private:
    std::vector<Symbol> received_;
    std::vector<std::size_t> erasures_;
};

/// Throws Error if the channel cannot carry the code, or if a condition is out of range.
void check_channel(const Code& code, const Conditions& conditions);

/// Throws as check_channel() does.
[[nodiscard]] std::unique_ptr<Channel> make_channel(const Code& code, const Conditions& conditions);

} // namespace rslist::simulate
