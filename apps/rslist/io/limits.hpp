// Sizes past which the command refuses its input. docs/command.md lists them.
#pragma once

#include <cstddef>

namespace rslist::apps::input_limits {

/// Bytes in a line of text, and in a JSON object.
inline constexpr std::size_t line = std::size_t{32} << 20U;
/// Numbers in a list, with its ranges expanded.
inline constexpr std::size_t list = std::size_t{1} << 22U;
/// Brackets that are open at once, in JSON or in a pasted array.
inline constexpr std::size_t depth = 32;
/// Values in a JSON object.
inline constexpr std::size_t json_values = std::size_t{1} << 22U;
/// Symbols in an interleaved frame.
inline constexpr std::size_t frame = std::size_t{1} << 24U;
/// Soft values in a word or frame, and in an npy array in Fortran order.
inline constexpr std::size_t soft_values = std::size_t{1} << 26U;
/// Bytes in the header of an npy array.
inline constexpr std::size_t npy_header = std::size_t{1} << 16U;

} // namespace rslist::apps::input_limits
