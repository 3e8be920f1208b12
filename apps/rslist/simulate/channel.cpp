#include "simulate/channel.hpp"

#include "simulate/statistics.hpp"

#include <rslist/error.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rslist::simulate {
namespace {

/// Tones in one fsk word, each of which takes noise and memory.
constexpr std::uint64_t max_tones = std::uint64_t{1} << 24U;
/// The size of Eb/N0 in dB, up to which every sample fits a float.
constexpr double max_ebn0 = 100;
/// Decimal rates that add up to 1 may pass it by this much in binary.
constexpr double rounding_slack = 1e-12;

/// The distance of a signal from the origin, where the noise has unit variance in each dimension.
float amplitude(const Code& code, const Conditions& conditions) {
    return static_cast<float>(std::sqrt(2 * signal_to_noise(code, conditions)));
}

class BpskChannel final : public Channel {
public:
    BpskChannel(const Code& code, const Conditions& conditions)
        : Channel{code.length()}, bits_{code.field().bits()}, amplitude_{amplitude(code,
                                                                                   conditions)},
          samples_(code.length() * bits_), ratios_(samples_.size()) {}

    void transmit(std::span<const Symbol> word, Random& random) override {
        random.fill_normal(samples_);
        const std::array levels{amplitude_, -amplitude_};
        auto sample = samples_.begin();
        std::ranges::transform(word, decisions().begin(), [&](Symbol sent) {
            Symbol decision = 0;
            for (unsigned bit = bits_; bit-- > 0; ++sample) {
                *sample += levels[(sent >> bit) & 1U];
                decision = 2 * decision + static_cast<Symbol>(*sample < 0);
            }
            return decision;
        });
    }

    std::optional<SoftWord> likelihoods() override {
        std::ranges::transform(samples_, ratios_.begin(),
                               [gain = 2 * amplitude_](float sample) { return gain * sample; });
        return Llr{ratios_};
    }

private:
    unsigned bits_;
    float amplitude_;
    std::vector<float> samples_;
    std::vector<float> ratios_;
};

class FskChannel final : public Channel {
public:
    FskChannel(const Code& code, const Conditions& conditions)
        : Channel{code.length()}, tones_{code.field().size()}, amplitude_{amplitude(code,
                                                                                    conditions)},
          samples_(2 * tones_), powers_(code.length() * tones_) {}

    void transmit(std::span<const Symbol> word, Random& random) override {
        for (std::size_t position = 0; position < word.size(); ++position) {
            random.fill_normal(samples_);
            // Power does not depend on the carrier's phase, so the signal may lie on one axis.
            samples_[word[position]] += amplitude_;
            const std::span row = powers_at(position);
            for (std::size_t tone = 0; tone < tones_; ++tone) {
                const float in_phase = samples_[tone];
                const float quadrature = samples_[tones_ + tone];
                row[tone] = in_phase * in_phase + quadrature * quadrature;
            }
            decisions()[position] = std::ranges::max_element(row) - row.begin();
        }
    }

    /// A tone of envelope r is the sent one in proportion to I0(amplitude * r).
    std::optional<SoftWord> likelihoods() override {
        probabilities_.resize(powers_.size());
        auto probability = probabilities_.begin();
        for (std::size_t position = 0; position < received().size(); ++position) {
            const std::span row = powers_at(position);
            const double largest = amplitude_ * std::sqrt(row[received()[position]]);
            for (const float power : row) {
                const double argument = amplitude_ * std::sqrt(power);
                *probability++ = static_cast<float>(damped_bessel_i0(argument, largest));
            }
        }
        return Probabilities{probabilities_};
    }

private:
    std::span<float> powers_at(std::size_t position) {
        return std::span{powers_}.subspan(position * tones_, tones_);
    }

    std::size_t tones_;
    float amplitude_;
    std::vector<float> samples_;
    std::vector<float> powers_;
    std::vector<float> probabilities_;
};

class SymbolChannel final : public Channel {
public:
    SymbolChannel(const Code& code, const Conditions& conditions)
        : Channel{code.length()}, field_size_{code.field().size()}, block_size_{code.block_size()},
          conditions_{conditions} {}

    void transmit(std::span<const Symbol> word, Random& random) override {
        std::ranges::copy(word, decisions().begin());
        erased().clear();
        for (std::size_t position = 0; position * block_size_ < word.size(); ++position) {
            const std::span block = decisions().subspan(position * block_size_, block_size_);
            const double draw = random.uniform();
            if (draw < conditions_.erasure_rate) {
                erased().push_back(position);
                std::ranges::fill(block, 0);
            } else if (draw < conditions_.erasure_rate + conditions_.error_rate) {
                for (Symbol& symbol : block) {
                    symbol = random.other_than(symbol, field_size_);
                }
            }
        }
    }

private:
    std::uint64_t field_size_;
    std::size_t block_size_;
    Conditions conditions_;
};

void check_rate(std::string_view what, double rate) {
    if (!(rate >= 0 && rate <= 1)) {
        throw Error{ErrorKind::argument, fmt::format("the {} {} is not from 0 to 1", what, rate)};
    }
}

void check_conditions(const Conditions& conditions) {
    if (!(std::abs(conditions.ebn0) <= max_ebn0)) {
        throw Error{ErrorKind::argument, fmt::format("Eb/N0 = {} dB is not from {} to {} dB",
                                                     conditions.ebn0, -max_ebn0, max_ebn0)};
    }
    check_rate("error rate", conditions.error_rate);
    check_rate("erasure rate", conditions.erasure_rate);
    if (conditions.error_rate + conditions.erasure_rate > 1 + rounding_slack) {
        throw Error{ErrorKind::argument,
                    fmt::format("the error rate {} and the erasure rate {} add up to more than 1",
                                conditions.error_rate, conditions.erasure_rate)};
    }
}

} // namespace

std::string_view name(ChannelKind kind) noexcept {
    constexpr std::array names{"bpsk", "fsk", "symbol"};
    return names[static_cast<std::size_t>(kind)];
}

double signal_to_noise(const Code& code, const Conditions& conditions) {
    const double rate = static_cast<double>(code.dimension()) / static_cast<double>(code.length());
    const double bits = conditions.kind == ChannelKind::fsk ? std::log2(code.field().size()) : 1;
    return std::pow(10, conditions.ebn0 / 10) * rate * bits;
}

void check_channel(const Code& code, const Conditions& conditions) {
    check_conditions(conditions);
    const Field& field = code.field();
    if (conditions.kind == ChannelKind::bpsk && !field.is_binary()) {
        throw Error{ErrorKind::unsupported,
                    fmt::format("the bpsk channel needs a field GF(2^m) with m >= 2, not {}; "
                                "use the fsk or symbol channel",
                                field.name())};
    }
    if (conditions.kind == ChannelKind::fsk && field.size() > max_tones / code.length()) {
        throw Error{ErrorKind::limit,
                    fmt::format("the fsk channel takes at most {} tones a word, and this code has "
                                "{} symbols of {} tones; use the symbol channel",
                                max_tones, code.length(), field.size())};
    }
}

std::unique_ptr<Channel> make_channel(const Code& code, const Conditions& conditions) {
    check_channel(code, conditions);
    if (conditions.kind == ChannelKind::bpsk) {
        return std::make_unique<BpskChannel>(code, conditions);
    }
    if (conditions.kind == ChannelKind::fsk) {
        return std::make_unique<FskChannel>(code, conditions);
    }
    return std::make_unique<SymbolChannel>(code, conditions);
}

} // namespace rslist::simulate
