// Arithmetic on rows of floats that becomes vector code and gives the same bits on every CPU.
#pragma once

#include "decoder/soft/float_math.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

namespace rslist::detail {

/// Four floats, in the vector extension of GCC and Clang. A compiler may not reorder a sum of
/// floats, so it cannot find this form by itself.
using FloatLanes = float __attribute__((vector_size(16)));
inline constexpr std::size_t float_lanes = 4;

inline FloatLanes lanes_at(const float* values) {
    FloatLanes lanes;
    std::memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

/// The sum of term(a[i], b[i]), in a fixed order, within 5e-6 of the sum of the terms' sizes.
/// `term` takes floats or FloatLanes.
template <class Term>
double sum_of(std::span<const float> a, std::span<const float> b, Term term) {
    constexpr std::size_t block = 256;
    const std::size_t whole = a.size() - a.size() % float_lanes;
    double total = 0;
    for (std::size_t start = 0; start < whole; start += block) {
        FloatLanes sums{};
        for (std::size_t i = start; i < std::min(start + block, whole); i += float_lanes) {
            sums += term(lanes_at(&a[i]), lanes_at(&b[i]));
        }
        total += (sums[0] + sums[2]) + (sums[1] + sums[3]);
    }
    for (std::size_t i = whole; i < a.size(); ++i) {
        total += term(a[i], b[i]);
    }
    return total;
}

inline double sum_of(std::span<const float> values) {
    return sum_of(values, values, [](auto value, auto /*same*/) { return value; });
}

inline double dot_product(std::span<const float> a, std::span<const float> b) {
    return sum_of(a, b, [](auto x, auto y) { return x * y; });
}

/// The sum of weights[i] * rows[i], for weights that are not negative.
template <std::size_t Size>
std::array<float, Size> weighted_sum(std::span<const float> weights,
                                     const std::array<float, Size>* rows) {
    constexpr std::size_t registers = 8;
    static_assert(Size % (registers * float_lanes) == 0);
    while (!weights.empty() && weights.back() == 0) {
        weights = weights.first(weights.size() - 1);
    }
    std::array<float, Size> result{};
    for (std::size_t start = 0; start < Size; start += registers * float_lanes) {
        FloatLanes sums[registers]{};
        for (std::size_t i = 0; i < weights.size(); ++i) {
            for (std::size_t j = 0; j < registers; ++j) {
                sums[j] += weights[i] * lanes_at(&rows[i][start + j * float_lanes]);
            }
        }
        std::memcpy(&result[start], sums, sizeof sums);
    }
    return result;
}

/// The lesser of two values that are not negative. Such floats are ordered as their bits are, and
/// comparing integers cannot trap, which would keep a loop scalar.
inline float lesser(float a, float b) {
    return std::bit_cast<float>(
        std::min(std::bit_cast<std::int32_t>(a), std::bit_cast<std::int32_t>(b)));
}

/// The largest of values that are not negative.
inline float largest_of(std::span<const float> values) {
    std::int32_t largest = 0;
    for (const float value : values) {
        largest = std::max(largest, std::bit_cast<std::int32_t>(value));
    }
    return std::bit_cast<float>(largest);
}

/// Whether all values are equal, so that a row says nothing.
inline bool is_flat(std::span<const float> row) {
    return std::ranges::all_of(row, [&](float value) { return value == row.front(); });
}

/// Scales weights, not all 0, to add up to 1. Returns what they added up to.
inline float normalise(std::span<float> weights) {
    const auto total = static_cast<float>(sum_of(weights));
    const float scale = 1 / total;
    for (float& weight : weights) {
        weight *= scale;
    }
    return total;
}

/// The upper median of at least one value.
inline float median_of(std::vector<float> values) {
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

} // namespace rslist::detail
