// Long products over every binary field run in one GF(2^16), the tower field of kernels/table.hpp.
#pragma once

#include "algebra/linear_map.hpp"

#include <rslist/field.hpp>

#include <cstdint>
#include <vector>

namespace rslist::detail {

/// One share of a product: a * b is the sum over a field's channels of out(in(a) * in(b)).
struct TowerChannel {
    LinearMap<std::uint16_t> in;
    LinearMap<std::uint16_t> out;
};

/// One channel for up to 8 bits and for 16, and three in between.
std::vector<TowerChannel> make_tower_channels(const Field& field);

/// The base-2 logarithm of the longest additive FFT.
inline constexpr unsigned max_additive_log_size = 16;

/// The twiddles of the additive FFT, for every size.
const std::uint16_t* additive_twiddles();

} // namespace rslist::detail
