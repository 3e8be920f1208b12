#include "algebra/carryless.hpp"
#include "algebra/number_theory.hpp"
#include "kernels/table.hpp"
#include "support/fail.hpp"

#include <rslist/field.hpp>

#include <array>
#include <bit>

namespace rslist {
namespace {

using detail::fail;
using detail::Hex;

constexpr unsigned min_bits = 2;
constexpr unsigned max_bits = 16;
constexpr unsigned max_prime_bits = 60;

// Primitive, and the ones that standards use most.
constexpr std::array<std::uint64_t, max_bits - min_bits + 1> default_polynomials{
    0x7,   0xb,   0x13,   0x25,   0x43,   0x89,   0x11d,  0x211,
    0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b};

void require_irreducible(std::uint64_t polynomial, unsigned bits) {
    for (unsigned divisor = 2; divisor < 2U << bits / 2; ++divisor) {
        if (detail::CarrylessRing{divisor}.reduce(static_cast<unsigned>(polynomial)) == 0) {
            fail(ErrorKind::argument, "the field polynomial ", Hex{polynomial}, " is reducible (",
                 Hex{divisor}, " divides it): it must be irreducible");
        }
    }
}

} // namespace

Field::Field(std::uint64_t size, std::uint64_t polynomial)
    : size_{size}, polynomial_{polynomial}, kernel_{default_kernel()} {}

Field Field::binary(unsigned bits, std::optional<std::uint64_t> polynomial) {
    if (bits < min_bits || bits > max_bits) {
        fail(ErrorKind::argument, "the field 2^", bits,
             " is not supported: the exponent must be from ", min_bits, " to ", max_bits);
    }
    const std::uint64_t size = std::uint64_t{1} << bits;
    const std::uint64_t chosen = polynomial.value_or(default_polynomials[bits - min_bits]);
    if (std::bit_floor(chosen) != size) {
        fail(ErrorKind::argument, "the field polynomial ", Hex{chosen}, " must have degree ", bits,
             ", so lie from ", Hex{size}, " to ", Hex{2 * size - 1});
    }
    require_irreducible(chosen, bits);
    return {size, chosen};
}

Field Field::prime(std::uint64_t p) {
    if (p >> max_prime_bits != 0) {
        fail(ErrorKind::argument, "the field size ", p, " is too large: a prime must be below 2^",
             max_prime_bits);
    }
    if (!detail::is_prime(p)) {
        fail(ErrorKind::argument, "the field size ", p, " is not a prime");
    }
    return {p, 0};
}

Field Field::with_kernel(Kernel kernel) const {
    detail::require_kernel(kernel);
    Field field = *this;
    field.kernel_ = kernel;
    return field;
}

unsigned Field::bits() const noexcept {
    return static_cast<unsigned>(std::bit_width(size_ - 1));
}

std::size_t Field::symbol_bytes() const noexcept {
    return std::bit_ceil((bits() + 7) / 8);
}

std::string Field::name() const {
    return is_binary() ? detail::message("GF(2^", bits(), ")") : detail::message("GF(", size_, ")");
}

} // namespace rslist
