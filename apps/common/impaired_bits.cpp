#include "apps/common/impaired_signals.hpp"

#include <limits>
#include <numbers>

namespace rslist::apps {
namespace {

/// ln of the chance of a reading from a normal law, or of its density less a constant.
double log_normal_chance(const Reading& reading, double mean, double deviation) {
    const double from = (reading.from - mean) / (deviation * std::numbers::sqrt2);
    if (reading.is_exact()) {
        return -from * from - std::log(deviation);
    }
    const double to = (reading.to - mean) / (deviation * std::numbers::sqrt2);
    // The difference keeps its digits only on the side where erfc is small.
    const double twice =
        from > 0 ? std::erfc(from) - std::erfc(to) : std::erfc(-to) - std::erfc(-from);
    return std::log(std::fmax(twice, std::numeric_limits<double>::min()));
}

} // namespace

void ImpairedBits::transmit(std::span<const Symbol> frame, Random& random,
                            std::span<float> samples) {
    const std::size_t bits = samples.size() / frame.size();
    const std::uint64_t key = impairment_key(random);
    gains_ = draw_gains(impairments_, frame.size(), bits, key);
    Random clicks{key, 0};
    inputs_.resize(samples.size());
    random.fill_normal(inputs_);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Gains& gains = gains_[i];
        const bool is_one = ((frame[i / bits] >> (bits - 1 - i % bits)) & 1U) != 0;
        const double normal = inputs_[i];
        const double value =
            clicks.uniform() < impairments_.click_rate
                ? impairments_.click_size * normal
                : (is_one ? -gains.signal : gains.signal) + gains.noise * deviation_ * normal;
        inputs_[i] = static_cast<float>(value + impairments_.offset);
        samples[i] = gains.is_squelched
                         ? 0
                         : static_cast<float>(reading_of(impairments_, inputs_[i], true).value);
    }
}

void ImpairedBits::append_likelihoods(std::vector<float>& values) const {
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        values.push_back(
            static_cast<float>(ratio(reading_of(impairments_, inputs_[i], true), gains_[i])));
    }
}

double ImpairedBits::ratio(const Reading& reading, const Gains& gains) const {
    if (gains.is_squelched) {
        return 0;
    }
    const double offset = impairments_.offset;
    const double zero = log_normal_chance(reading, offset + gains.signal, gains.noise * deviation_);
    const double one = log_normal_chance(reading, offset - gains.signal, gains.noise * deviation_);
    const double rate = impairments_.click_rate;
    if (rate == 0) {
        return zero - one;
    }
    const double click =
        std::log(rate) + log_normal_chance(reading, offset, impairments_.click_size);
    return log_sum(std::log1p(-rate) + zero, click) - log_sum(std::log1p(-rate) + one, click);
}

} // namespace rslist::apps
