#include "link/stream/signal_checks.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

/// The shortest sum of values, from the start of a period, that is 0 for every input. It is found
/// by elimination: a value is a set of inputs. At rate 7/8 it spans 56 values of 55 inputs.
std::uint64_t shortest_check(const LinkFormat& format) {
    struct Row {
        std::uint64_t inputs;
        std::uint64_t values;
    };
    const std::span<const LinkFormat::Slot> slots = format.slots();
    std::vector<Row> rows;
    for (std::size_t index = 0;; ++index) {
        const LinkFormat::Slot& slot = slots[index % slots.size()];
        const std::size_t step = index / slots.size() * format.period_steps() + slot.step;
        Row row{std::uint64_t{inner_polynomials[slot.output]} << (63 - inner_memory - step),
                std::uint64_t{1} << index};
        for (const Row& pivot : rows) {
            if ((row.inputs ^ pivot.inputs) < row.inputs) {
                row = {row.inputs ^ pivot.inputs, row.values ^ pivot.values};
            }
        }
        if (row.inputs == 0) {
            return row.values;
        }
        rows.push_back(row);
    }
}

/// Sums in lanes, which vectorises. It leaves out up to seven values at the end.
template <class Sum, class Term>
Sum sum_in_lanes(std::span<const float> values, Term term) {
    std::array<Sum, 8> sums{};
    for (std::size_t i = 0; i + sums.size() <= values.size(); i += sums.size()) {
        for (std::size_t lane = 0; lane < sums.size(); ++lane) {
            sums[lane] += term(values[i + lane]);
        }
    }
    return sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] + sums[7];
}

double mean_size(std::span<const float> values) {
    const int present = sum_in_lanes<int>(values, [](float value) { return value != 0 ? 1 : 0; });
    return sum_in_lanes<double>(values, [](double value) { return std::abs(value); }) /
           std::max(present, 1);
}

} // namespace

double steadiness(std::span<const float> values) {
    const auto sizes = sum_in_lanes<double>(values, [](double value) { return std::abs(value); });
    const auto energy = sum_in_lanes<double>(values, [](double value) { return value * value; });
    return energy > 0 ? sizes * mean_size(values) / energy : 0;
}

SignalChecks::SignalChecks(const Framing& framing) : framing_{&framing} {
    if (!framing.format().has_inner_code()) {
        return;
    }
    const std::span<const LinkFormat::Slot> slots = framing.format().slots();
    for (std::uint64_t rest = shortest_check(framing.format()); rest != 0; rest &= rest - 1) {
        taps_.push_back(static_cast<std::size_t>(std::countr_zero(rest)));
        // The input of zeros is sent as -1, unless it is inverted.
        sign_ *= slots[taps_.back() % slots.size()].is_inverted ? 1.0F : -1.0F;
    }
}

StreamPosition SignalChecks::first_check(const FramePlace& place) const noexcept {
    const std::size_t period = framing_->format().slots().size();
    return static_cast<StreamPosition>((period - framing_->first_slot(place.arrangement.phase)) %
                                       period);
}

std::span<const float> SignalChecks::products(const float* marker, const FramePlace& place,
                                              StreamPosition first, std::size_t count) {
    signs_.resize(count + static_cast<std::size_t>(span()));
    Framing::read_sent(marker, place, first, signs_);
    // Close to the hyperbolic tangent of half the log-likelihood ratio, on a weak signal.
    const double amplitude = weakest_amplitude(framing_->format());
    const auto gain =
        static_cast<float>(0.8 * amplitude * amplitude / std::max(mean_size(signs_), 1e-37));
    for (float& value : signs_) {
        const float scaled = value * gain;
        const float capped = scaled < 1 ? scaled : 1;
        value = capped > -1 ? capped : -1;
    }
    // Inverting the input inverts every value, so a check has an even number of them.
    products_.assign(count, sign_);
    for (std::size_t tap = 0; tap < taps_.size(); tap += 2) {
        const float* const one = signs_.data() + taps_[tap];
        const float* const other = signs_.data() + taps_[tap + 1];
        for (std::size_t i = 0; i < count; ++i) {
            products_[i] *= one[i] * other[i];
        }
    }
    return products_;
}

float SignalChecks::evidence(const float* marker, const FramePlace& place) {
    constexpr float long_odds = 9;
    constexpr StreamPosition longest_read = 32768;
    const StreamPosition length = std::min(framing_->frame_values(), longest_read);
    if (taps_.empty()) {
        constexpr double between = 0.72;
        const double excess = steadiness({marker, static_cast<std::size_t>(length)}) - between;
        return std::clamp(static_cast<float>(excess * static_cast<double>(length)), -long_odds,
                          long_odds);
    }
    // The mean of a product over its deviation, a little below the waterfall.
    constexpr float bias = 0.08F;
    const std::size_t period = framing_->format().slots().size();
    const auto piece = static_cast<StreamPosition>(256 * period);
    float evidence = 0;
    for (StreamPosition first = first_check(place);
         first + span() < length && std::abs(evidence) < long_odds; first += piece) {
        const std::span<const float> checks =
            products(marker, place, first,
                     static_cast<std::size_t>(std::min(piece, length - span() - first)));
        float sum = 0;
        float energy = 0;
        int count = 0;
        for (std::size_t i = 0; i < checks.size(); i += period) {
            sum += checks[i];
            energy += checks[i] * checks[i];
            count += checks[i] != 0 ? 1 : 0;
        }
        if (energy > 0) {
            const float expected = bias * std::sqrt(static_cast<float>(count));
            evidence += expected * (sum / std::sqrt(energy) - expected / 2);
        }
    }
    return evidence;
}

} // namespace rslist::detail
