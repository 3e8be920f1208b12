/// @file
/// Sizes past which a call is refused with ErrorKind::limit. docs/limits.md explains each.
#pragma once

#include <cstddef>

namespace rslist::limits {

/// Symbols in one word.
inline constexpr std::size_t length = std::size_t{1} << 20U;
/// Words in one interleaved frame.
inline constexpr std::size_t interleave = 4096;
/// Multiplicity of one interpolation point.
inline constexpr std::size_t multiplicity = 1024;
/// Monomials in Y of an interpolation polynomial, and unknown polynomials or moduli of Problem 2.
inline constexpr std::size_t monomials = 16384;
/// Variables Y_1 .. Y_s of an interpolation polynomial.
inline constexpr std::size_t variables = 64;
/// Bits in the message of a Parvaresh-Vardy code.
inline constexpr std::size_t parvaresh_vardy_bits = 8192;
/// Its k times the degree l * h^(s-1) of the polynomial whose roots a radius needs.
inline constexpr std::size_t parvaresh_vardy_symbols = std::size_t{1} << 21U;
/// Koetter-Vardy's lambda.
inline constexpr double lambda = 256;
/// The effort of soft decoding.
inline constexpr int effort = 4;
/// Threads of one batch.
inline constexpr std::size_t threads = 1024;

} // namespace rslist::limits
