// libfec's tables for the CCSDS code. They are worked out while compiling, as a program may copy
// or read them before any constructor runs. The functions do not read them.
#include "algebra/carryless.hpp"
#include "algebra/vector_field.hpp"
#include "c/fec/handle.hpp"

#include <rslist/export.h>

#include <array>
#include <utility>

namespace rslist::fec {
namespace {

using ByteTable = std::array<unsigned char, 256>;

constexpr detail::CarrylessRing ccsds_ring{ccsds_parameters.gfpoly};

/// alpha^i at i. libfec takes 255 as the logarithm of 0.
constexpr ByteTable alpha_powers = [] {
    ByteTable table{1};
    for (std::size_t i = 1; i + 1 < table.size(); ++i) {
        table[i] = static_cast<unsigned char>(ccsds_ring.times_x(table[i - 1]));
    }
    return table;
}();

constexpr ByteTable inverted(const ByteTable& table) {
    ByteTable inverse{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        inverse[table[i]] = static_cast<unsigned char>(i);
    }
    return inverse;
}

constexpr auto generator_logarithms() {
    constexpr unsigned step = alpha_powers[ccsds_parameters.prim];
    std::array<unsigned char, ccsds_parameters.nroots + 1> generator{1};
    unsigned root = detail::power(ccsds_ring, step, ccsds_parameters.fcr);
    for (std::size_t i = 1; i < generator.size(); ++i, root = ccsds_ring.multiply(root, step)) {
        unsigned lower = 0;
        for (unsigned char& coefficient : generator) {
            const unsigned next = lower ^ ccsds_ring.multiply(coefficient, root);
            lower = std::exchange(coefficient, static_cast<unsigned char>(next));
        }
    }
    const ByteTable logarithms = inverted(alpha_powers);
    for (unsigned char& coefficient : generator) {
        coefficient = logarithms[coefficient];
    }
    return generator;
}

/// The map is linear, and these are the images of the bits: the rows of the matrix T of
/// CCSDS 131.0-B, from the last.
constexpr ByteTable to_dual_basis = [] {
    constexpr std::array<unsigned char, 8> images{0x7b, 0xaf, 0x99, 0xfa, 0x86, 0xec, 0xef, 0x8d};
    ByteTable table{};
    for (unsigned i = 1; i < table.size(); ++i) {
        table[i] = table[i & (i - 1)] ^ images[static_cast<std::size_t>(std::countr_zero(i))];
    }
    return table;
}();

} // namespace

// To C, each is a plain array.
// NOLINTBEGIN(readability-identifier-naming): libfec's names
extern "C" {
RSLIST_API constinit ByteTable Taltab = to_dual_basis;
RSLIST_API constinit ByteTable Tal1tab = inverted(to_dual_basis);
RSLIST_API constinit ByteTable CCSDS_alpha_to = alpha_powers;
RSLIST_API constinit ByteTable CCSDS_index_of = inverted(alpha_powers);
RSLIST_API constinit auto CCSDS_poly = generator_logarithms();
}
// NOLINTEND(readability-identifier-naming)

} // namespace rslist::fec
