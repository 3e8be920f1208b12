#include "link/inner/bcjr.hpp"

#include "decoder/soft/float_loops.hpp"
#include "kernels/table.hpp"
#include "link/inner/calibration.hpp"
#include "link/link_format.hpp"

namespace rslist::detail {
namespace {

/// The two outputs of each branch, the first in the higher bit.
constexpr auto branch_labels = [] {
    std::array<std::uint8_t, 2 * trellis_states> labels{};
    for (unsigned levels = 0; levels < labels.size(); ++levels) {
        labels[levels] =
            static_cast<std::uint8_t>(2 * inner_output(levels, 0) + inner_output(levels, 1));
    }
    return labels;
}();

/// The labels of the last two branches of eight levels. They are linear in the levels.
constexpr unsigned last_two_labels(unsigned levels) {
    return 4U * branch_labels[levels >> 1U] + branch_labels[levels % branch_labels.size()];
}

const auto& weights_of_values() {
    static const auto table = [] {
        std::array<std::array<float, 2>, 2 * trellis_largest_value + 1> pairs{};
        for (int value = -trellis_largest_value; std::array<float, 2> & pair : pairs) {
            pair = {1, 1};
            pair[value > 0 ? 0 : 1] = decay(nats_per_value * static_cast<float>(value));
            ++value;
        }
        return pairs;
    }();
    return table;
}

KeptSums room_in(Bcjr::Sums& sums, std::size_t first, std::size_t spacing, std::size_t count) {
    sums.resize(count * trellis_states);
    return {sums.data(), first, spacing, count};
}

} // namespace

Bcjr::Bcjr(Kernel kernel, bool differential)
    : kernels_{kernel_set(kernel).trellis}, differential_{differential} {}

void Bcjr::load(std::span<const std::int16_t> values) {
    weights_.resize(2 * values.size());
    const auto* const of_value = &weights_of_values()[trellis_largest_value];
    for (std::size_t i = 0; i < values.size(); ++i) {
        std::memcpy(&weights_[2 * i], &of_value[values[i]], sizeof *of_value);
    }
}

float Bcjr::weight(std::size_t step, unsigned levels) const noexcept {
    const unsigned label = branch_labels[levels];
    return weights_[4 * step + label / 2] * weights_[4 * step + 2 + label % 2];
}

double Bcjr::sum_forward(Pins pins, const KeptSums& kept) const {
    std::array<float, trellis_states> last{};
    const std::int64_t exponent =
        kernels_->sum_forward(paths(pins), weights_.data(), kept, last.data());
    return natural_log(sum_of(last)) + std::numbers::ln2 * static_cast<double>(exponent);
}

double Bcjr::log_sum(Pins pins) const {
    return sum_forward(pins, {});
}

void Bcjr::sum_steps(Pins pins, Sums& forward, Sums& backward) const {
    sum_forward(pins, room_in(forward, 0, 1, pins.size() + 1));
    kernels_->sum_backward(paths(pins), weights_.data(), room_in(backward, 0, 1, pins.size() + 1));
}

double Bcjr::sum_bytes(Pins pins, std::size_t first_step, std::size_t count) {
    first_step_ = first_step;
    kernels_->sum_backward(paths(pins), weights_.data(),
                           room_in(after_eight_, first_step + 8, 8, count));
    return sum_forward(pins, room_in(after_five_, first_step + 5, 8, count));
}

// The states after five and eight steps spell the byte's levels and the level before them.
void Bcjr::byte_chances(std::size_t byte, std::span<float, 256> chances) const {
    const auto by_label = [&](std::size_t step) {
        const float* const own = &weights_[4 * (first_step_ + 8 * byte + step)];
        return std::array{own[0] * own[2], own[0] * own[3], own[1] * own[2], own[1] * own[3]};
    };
    const std::array<float, 4> sixth = by_label(5);
    const std::array<float, 4> seventh = by_label(6);
    const std::array<float, 4> eighth = by_label(7);
    // For the labels of a multiple of 4, the last two branches of it and of the next three bytes.
    std::array<FloatLanes, 16> last_two{};
#pragma GCC unroll 16
    for (unsigned labels = 0; labels < last_two.size(); ++labels) {
        const auto of = [&](unsigned low) {
            const unsigned both = labels ^ last_two_labels(low);
            return seventh[both / 4] * eighth[both % 4];
        };
        last_two[labels] = FloatLanes{of(0), of(1), of(2), of(3)};
    }
    const float* const forward = &after_five_[byte * trellis_states];
    const float* const backward = &after_eight_[byte * trellis_states];
    const auto head = [&](unsigned levels) {
        return forward[levels / 2] * sixth[branch_labels[levels]];
    };
    const auto tail = [&](unsigned six) {
        return last_two[last_two_labels(4 * six)] * lanes_at(backward + 4 * six % trellis_states);
    };
    for (unsigned six = 0; six < trellis_states; ++six) {
        FloatLanes four = head(six) * tail(six);
        if (differential_) { // The opposite levels have the same inputs.
            const FloatLanes opposite = head(127 - six) * tail(63 - six);
            four += FloatLanes{opposite[3], opposite[2], opposite[1], opposite[0]};
        } else {
            four += head(64 + six) * tail(six);
        }
        std::memcpy(&chances[float_lanes * six], &four, sizeof four);
    }
    // Denormal floats are slow, so no chance is smaller than this.
    constexpr float least_chance = 1e-30F;
    const auto total = static_cast<float>(sum_of(chances));
    const float least = total * least_chance;
    const float scale = 1 / total;
    for (float& chance : chances) {
        chance = (chance + least) * scale;
    }
}

} // namespace rslist::detail
