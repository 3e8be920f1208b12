#include "c/libfec_code.hpp"

#include "support/fail.hpp"

namespace rslist::c {
namespace {

constexpr int widest_symbol = 16;

std::size_t in_range(const char* name, int value, int least, int most) {
    if (value < least || value > most) {
        detail::fail(ErrorKind::argument, name, " is ", value, ", but must be from ", least, " to ",
                     most);
    }
    return static_cast<std::size_t>(value);
}

/// Whether x generates the non-zero elements modulo `polynomial`, whose top bit is `size`.
bool is_primitive(unsigned polynomial, unsigned size) {
    unsigned order = 1;
    for (unsigned power = 2; power != 1 && order < size; ++order) {
        power = (power << 1U) ^ (2 * power >= size ? polynomial : 0);
    }
    return order == size - 1;
}

Field field_of(int symsize, int gfpoly) {
    const auto bits = static_cast<unsigned>(symsize);
    const unsigned size = 1U << bits;
    // libfec reads only the low bits, so 0x1d stands for 0x11d.
    const unsigned polynomial = size | (static_cast<unsigned>(gfpoly) & (size - 1));
    if (bits == 1 ? polynomial != 0b11 : !is_primitive(polynomial, size)) {
        detail::fail(ErrorKind::argument, "gfpoly is ", gfpoly,
                     ", but must be a primitive polynomial of degree ", symsize);
    }
    // One bit allows only n = k = 1.
    return bits == 1 ? Field::prime(2) : Field::binary(bits, polynomial);
}

} // namespace

CyclicParameters cyclic_parameters(const LibfecParameters& parameters) {
    const auto [symsize, gfpoly, fcr, prim, nroots, pad] = parameters;
    const int full = (1 << in_range("symsize", symsize, 1, widest_symbol)) - 1;
    const std::size_t parity = in_range("nroots", nroots, 0, full - 1);
    const std::size_t n =
        static_cast<std::size_t>(full) - in_range("pad", pad, 0, full - nroots - 1);
    return {.field = field_of(symsize, gfpoly),
            .n = n,
            .k = n - parity,
            .first_root = in_range("fcr", fcr, 0, full),
            .root_step = in_range("prim", prim, 1, full)};
}

Code libfec_code(const LibfecParameters& parameters) {
    return Code::cyclic(cyclic_parameters(parameters));
}

} // namespace rslist::c
