#include "link/inner/viterbi.hpp"

#include "kernels/table.hpp"
#include "link/link_format.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace rslist::detail {
namespace {

static_assert(inner_polynomials == std::array{trellis_first_taps, trellis_second_taps});

/// What a value of the median size becomes.
constexpr float quantised_median = 80;

/// The median size of the values that are not 0, from a sample; or 1 if there are none.
float sampled_median_size(std::span<const float> values) {
    std::array<float, 127> sizes{};
    const std::size_t stride = (values.size() / sizes.size() + 1) | 1U;
    std::size_t count = 0;
    for (std::size_t i = 0; i < values.size(); i += values[i] == 0 ? 1 : stride) {
        if (values[i] != 0) {
            sizes[count++] = std::abs(values[i]);
        }
    }
    std::nth_element(sizes.data(), sizes.data() + count / 2, sizes.data() + count);
    return count == 0 ? 1 : sizes[count / 2];
}

constexpr std::size_t signed_steps = 4;
using OutputSigns = std::int16_t __attribute__((vector_size(4 * signed_steps)));

std::int16_t output_sign(unsigned levels, std::size_t output) {
    return inner_output(levels, output) != 0 ? 1 : -1;
}

/// For a state and the next four levels, the signs of the eight outputs.
const auto& output_signs() {
    static const auto table = [] {
        std::array<OutputSigns, trellis_states << signed_steps> signs{};
        for (unsigned levels = 0; levels < signs.size(); ++levels) {
            for (unsigned i = 0; i < 2 * signed_steps; ++i) {
                signs[levels][i] = output_sign(levels >> (signed_steps - 1 - i / 2), i % 2);
            }
        }
        return signs;
    }();
    return table;
}

} // namespace

Viterbi::Viterbi(Kernel kernel, bool differential)
    : kernels_{kernel_set(kernel).trellis}, differential_{differential} {}

void Viterbi::load(std::span<const float> values) {
    values_.resize(values.size());
    kernels_->quantise(values_.data(), values.data(), values.size(),
                       std::sqrt(quantised_median) / std::sqrt(sampled_median_size(values)));
}

void Viterbi::decode(Pins pins) {
    if (pins.empty()) {
        no_pins_.resize(steps(), unpinned);
        pins = no_pins_;
    }
    choices_.resize(steps());
    states_.resize(steps() + 1);
    const std::uint64_t* const choices = choices_.data();
    std::uint8_t* const states = states_.data();
    std::uint64_t state =
        kernels_->choose({steps(), pins.data(), differential_}, values_.data(), choices_.data());
    for (std::size_t step = steps(); step > 0; --step) {
        states[step] = static_cast<std::uint8_t>(state);
        // Turning the choices first puts the chosen bit where the state needs it, a cycle sooner.
        state = state >> 1U |
                (std::rotr(std::rotl(choices[step - 1], 5), static_cast<int>(state)) & 32U);
    }
    states[0] = static_cast<std::uint8_t>(state);
}

void Viterbi::read_bytes(std::size_t first_step, std::span<std::uint8_t> bytes) const noexcept {
    const std::uint8_t* states = states_.data() + first_step;
    for (std::uint8_t& byte : bytes) {
        byte = static_cast<std::uint8_t>(inputs_of(unsigned{states[2]} << 6U | states[8]));
        states += 8;
    }
}

void Viterbi::agreements(std::vector<std::int16_t>& out) const {
    const auto& signs = output_signs();
    const std::size_t whole = steps() - steps() % signed_steps;
    out.resize(2 * steps());
    for (std::size_t step = 0; step < whole; step += signed_steps) {
        OutputSigns values;
        std::memcpy(&values, &values_[2 * step], sizeof values);
        values *= signs[unsigned{states_[step]} << signed_steps | states_[step + signed_steps]];
        std::memcpy(&out[2 * step], &values, sizeof values);
    }
    for (std::size_t i = 2 * whole; i < out.size(); ++i) {
        const unsigned levels = unsigned{states_[i / 2]} << 1U | states_[i / 2 + 1];
        out[i] = static_cast<std::int16_t>(values_[i] * output_sign(levels, i % 2));
    }
}

} // namespace rslist::detail
