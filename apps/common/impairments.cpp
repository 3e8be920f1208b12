#include "apps/common/impairments.hpp"

#include <algorithm>
#include <complex>
#include <span>

namespace rslist::apps {
namespace {

/// The scattered part is a complex first-order Gauss-Markov process.
void add_fading(double length, double rice_factor, std::span<Gains> gains, Random random) {
    const double kept = length > 0 ? std::exp(-1 / length) : 0;
    const double renewed = std::sqrt(1 - kept * kept);
    const double steady = std::sqrt(rice_factor / (rice_factor + 1));
    const double deviation = std::sqrt(1 / (2 * (rice_factor + 1)));
    std::vector<float> normals(2 * gains.size());
    random.fill_normal(normals);
    std::complex<double> scattered;
    for (std::size_t i = 0; i < gains.size(); ++i) {
        const std::complex<double> fresh{normals[2 * i], normals[2 * i + 1]};
        scattered = i == 0 ? fresh : kept * scattered + renewed * fresh;
        gains[i].signal = std::sqrt(std::norm(steady + deviation * scattered));
    }
}

std::span<Gains> random_stretch(std::span<Gains> gains, std::size_t length, Random random) {
    return gains.subspan(random.below(gains.size() - length + 1), length);
}

} // namespace

std::vector<Gains> draw_gains(const Impairments& impairments, std::size_t symbols,
                              std::size_t periods, std::uint64_t key) {
    std::vector<Gains> gains(symbols * periods);
    if (const auto length = impairments.fade_length) {
        add_fading(*length * static_cast<double>(periods), impairments.rice_factor, gains,
                   {key, 1});
    }
    for (Gains& during : random_stretch(gains, impairments.dropout * periods, {key, 2})) {
        during.signal = 0;
    }
    for (Gains& during : random_stretch(gains, impairments.squelch * periods, {key, 3})) {
        during.is_squelched = true;
    }
    Random random{key, 4};
    const double loud = std::pow(10, impairments.static_decibels / 20);
    for (std::size_t symbol = 0; symbol < symbols; ++symbol) {
        const double noise = random.uniform() < impairments.static_rate ? loud : 1;
        for (Gains& during : std::span{gains}.subspan(symbol * periods, periods)) {
            during.noise = noise;
        }
    }
    return gains;
}

Reading reading_of(const Impairments& impairments, double input, bool is_signed) {
    const double clip = impairments.clip;
    if (impairments.bits == 0) {
        if (input >= clip) {
            return {clip, clip, HUGE_VAL};
        }
        return input <= -clip ? Reading{-clip, -HUGE_VAL, -clip} : Reading{input, input, input};
    }
    const double step = impairments.step;
    const double levels_above_zero =
        std::min(std::exp2(impairments.bits - (is_signed ? 1 : 0)), std::ceil(clip / step));
    const double highest = levels_above_zero - 1;
    const double lowest = is_signed ? -levels_above_zero : 0;
    const double level = std::clamp(std::floor(input / step), lowest, highest);
    return {(level + 0.5) * step, is_signed && level == lowest ? -HUGE_VAL : level * step,
            level == highest ? HUGE_VAL : (level + 1) * step};
}

} // namespace rslist::apps
