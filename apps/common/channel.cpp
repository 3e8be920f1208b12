#include "apps/common/channel.hpp"

#include "apps/common/bessel.hpp"
#include "apps/common/failure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace rslist::apps {
namespace {

/// Tones in one fsk word and in one frame, each of which takes noise and memory.
constexpr std::uint64_t max_word_tones = std::uint64_t{1} << 24U;
constexpr std::uint64_t max_frame_tones = std::uint64_t{1} << 26U;
/// The size of Eb/N0 in dB, up to which every sample fits a float.
constexpr double max_ebn0 = 100;
/// Decimal rates that add up to 1 may pass it by this much in binary.
constexpr double rounding_slack = 1e-12;

void check_rate(std::string_view what, double rate) {
    if (!(rate >= 0 && rate <= 1)) {
        fail("the {} {} is not from 0 to 1", what, rate);
    }
}

void check_conditions(const Conditions& conditions) {
    if (!(std::abs(conditions.ebn0) <= max_ebn0)) {
        fail("Eb/N0 = {} dB is not from {} to {} dB", conditions.ebn0, -max_ebn0, max_ebn0);
    }
    check_rate("error rate", conditions.error_rate);
    check_rate("erasure rate", conditions.erasure_rate);
    if (conditions.error_rate + conditions.erasure_rate > 1 + rounding_slack) {
        fail("the error rate {} and the erasure rate {} add up to more than 1",
             conditions.error_rate, conditions.erasure_rate);
    }
}

void check_tones(const Code& code, std::size_t words, std::string_view noun, std::uint64_t most) {
    if (code.field().size() > most / (words * code.length())) {
        fail("the fsk channel takes at most {} tones a {}, and this code has {} symbols of {} "
             "tones; use the symbol channel",
             most, noun, words * code.length(), code.field().size());
    }
}

float weakest_size(std::span<const float> samples) {
    return std::abs(std::ranges::min(samples, {}, [](float x) { return std::abs(x); }));
}

float lead_of_strongest(std::span<const float> powers) {
    float first = 0;
    float second = 0;
    for (const float power : powers) {
        second = std::max(second, std::min(first, power));
        first = std::max(first, power);
    }
    return std::sqrt(first) - std::sqrt(second);
}

/// Calls `work` with the bits of a symbol. For bytes they are a constant, so that its loops unroll.
template <class Work>
void with_symbol_bits(const Code& code, Work work) {
    const unsigned bits = code.field().bits();
    return bits == 8 ? work(std::integral_constant<unsigned, 8>{}) : work(bits);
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

Channel::Channel(const Code& code, const Conditions& conditions, std::size_t depth,
                 const Impairments& impairments)
    : code_{code}, conditions_{conditions}, amplitude_{static_cast<float>(
                                                std::sqrt(2 * signal_to_noise(code, conditions)))},
      unit_{conditions.kind == ChannelKind::bpsk ? amplitude_ : 2} {
    check_conditions(conditions);
    if (conditions.kind == ChannelKind::bpsk && !code.field().is_binary()) {
        fail("the bpsk channel needs a field GF(2^m) with m >= 2, not {}; use the fsk or symbol "
             "channel",
             code.field().name());
    }
    if (conditions.kind == ChannelKind::fsk) {
        check_tones(code, 1, "word", max_word_tones);
        check_tones(code, depth, "frame", max_frame_tones);
    }
    if (impairments.any()) {
        unit_ = 1;
        if (conditions.kind == ChannelKind::bpsk) {
            impaired_bits_.emplace(impairments, amplitude_);
        } else {
            impaired_tones_.emplace(impairments, amplitude_, values_per_symbol());
        }
    }
}

void Channel::transmit(std::span<const Symbol> frame, Random& random) {
    received_.resize(frame.size());
    measured_.resize(frame.size() * values_per_symbol());
    switch (conditions_.kind) {
    case ChannelKind::bpsk:
        impaired_bits_ ? impaired_bits_->transmit(frame, random, measured_)
                       : send_bits(frame, random);
        return decide();
    case ChannelKind::fsk:
        impaired_tones_ ? impaired_tones_->transmit(frame, random, measured_)
                        : send_tones(frame, random);
        return decide();
    case ChannelKind::symbol:
        return send_symbols(frame, random);
    }
}

void Channel::append_likelihoods(std::vector<float>& values) const {
    if (impaired_bits_) {
        return impaired_bits_->append_likelihoods(values);
    }
    if (impaired_tones_) {
        return impaired_tones_->append_likelihoods(values);
    }
    const auto added = values.insert(values.end(), measured_.begin(), measured_.end());
    if (conditions_.kind == ChannelKind::bpsk) {
        std::for_each(added, values.end(), [gain = 2 * amplitude_](float& x) { x *= gain; });
        return;
    }
    // A tone of envelope r is the sent one in proportion to I0(amplitude * r).
    const std::size_t tones = values_per_symbol();
    for (std::size_t position = 0; position * tones < measured_.size(); ++position) {
        const auto row = std::span{added, values.end()}.subspan(position * tones, tones);
        const double largest = amplitude_ * std::sqrt(row[received_[position]]);
        for (float& power : row) {
            power = static_cast<float>(damped_bessel_i0(amplitude_ * std::sqrt(power), largest));
        }
    }
}

void Channel::append_soft(SoftKind kind, std::vector<float>& values) const {
    if (kind == exact_kind(conditions_.kind)) {
        return append_likelihoods(values);
    }
    const bool is_bpsk = conditions_.kind == ChannelKind::bpsk;
    const std::size_t start = values.size();
    values.resize(start + measured_.size());
    const std::span added = std::span{values}.subspan(start);
    std::ranges::transform(measured_, added.begin(), [unit = unit_](float x) { return x / unit; });
    if (kind == SoftKind::reliabilities) {
        const std::size_t each = values_per_symbol();
        for (std::size_t i = 0; i < received_.size(); ++i) {
            const std::span row = added.subspan(i * each, each);
            added[i] = is_bpsk ? weakest_size(row) : lead_of_strongest(row);
        }
        values.resize(start + received_.size());
    }
}

std::size_t Channel::values_per_symbol() const noexcept {
    return conditions_.kind == ChannelKind::bpsk  ? code_.field().bits()
           : conditions_.kind == ChannelKind::fsk ? code_.field().size()
                                                  : 0;
}

SoftInput Channel::soft_input(std::span<const float> values) const {
    return {exact_kind(conditions_.kind), values};
}

void Channel::send_bits(std::span<const Symbol> frame, Random& random) {
    random.fill_normal(measured_);
    const std::array levels{amplitude_, -amplitude_};
    with_symbol_bits(code_, [&](auto bits) {
        float* sample = measured_.data();
        for (const Symbol sent : frame) {
            for (unsigned bit = bits; bit-- > 0; ++sample) {
                *sample += levels[(sent >> bit) & 1U];
            }
        }
    });
}

void Channel::send_tones(std::span<const Symbol> frame, Random& random) {
    const std::size_t tones = values_per_symbol();
    std::vector<float> samples(2 * tones);
    for (std::size_t position = 0; position < frame.size(); ++position) {
        random.fill_normal(samples);
        // Power does not depend on the carrier's phase, so the signal may lie on one axis.
        samples[frame[position]] += amplitude_;
        const std::span powers = std::span{measured_}.subspan(position * tones, tones);
        for (std::size_t tone = 0; tone < tones; ++tone) {
            const float in_phase = samples[tone];
            const float quadrature = samples[tones + tone];
            powers[tone] = in_phase * in_phase + quadrature * quadrature;
        }
    }
}

void Channel::send_symbols(std::span<const Symbol> frame, Random& random) {
    const std::size_t block_size = code_.block_size();
    std::ranges::copy(frame, received_.begin());
    erasures_.clear();
    for (std::size_t position = 0; position * block_size < frame.size(); ++position) {
        const std::span block = std::span{received_}.subspan(position * block_size, block_size);
        const double draw = random.uniform();
        if (draw < conditions_.erasure_rate) {
            erasures_.push_back(position);
            std::ranges::fill(block, 0);
        } else if (draw < conditions_.erasure_rate + conditions_.error_rate) {
            for (Symbol& symbol : block) {
                symbol = random.other_than(symbol, code_.field().size());
            }
        }
    }
}

void Channel::decide() {
    if (conditions_.kind == ChannelKind::bpsk) {
        return with_symbol_bits(code_, [&](auto bits) {
            const float* sample = measured_.data();
            for (Symbol& decision : received_) {
                Symbol symbol = 0;
                for (unsigned bit = 0; bit < bits; ++bit, ++sample) {
                    symbol = 2 * symbol + (*sample < 0 ? 1 : 0);
                }
                decision = symbol;
            }
        });
    }
    const std::size_t tones = values_per_symbol();
    for (std::size_t position = 0; position < received_.size(); ++position) {
        const std::span row = std::span{measured_}.subspan(position * tones, tones);
        received_[position] = static_cast<Symbol>(std::ranges::max_element(row) - row.begin());
    }
}

} // namespace rslist::apps
