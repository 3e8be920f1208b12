#include "wire/dual_basis.hpp"

#include "algebra/carryless.hpp"
#include "algebra/vector_field.hpp"
#include "support/fail.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

constexpr std::uint64_t ccsds_polynomial = 0x187;
constexpr CarrylessRing ccsds_field{ccsds_polynomial};

unsigned trace(unsigned element) {
    unsigned sum = 0;
    for (int i = 0; i < 8; ++i, element = ccsds_field.multiply(element, element)) {
        sum ^= element;
    }
    return sum;
}

// Bit j of a wire symbol, from the most significant, is the trace of the element times x^(117 j).
BitImages<std::uint8_t> wire_images(const Field& field) {
    if (field.polynomial() != ccsds_polynomial) {
        fail(ErrorKind::argument, "the dual basis is defined only for GF(2^8) with the polynomial ",
             Hex{ccsds_polynomial});
    }
    constexpr unsigned basis_exponent = 117;
    const unsigned step = power(ccsds_field, 2U, basis_exponent);
    BitImages<std::uint8_t> images{};
    for (unsigned bit = 0; bit < images.size(); ++bit) {
        unsigned element = 1U << bit;
        for (int j = 0; j < 8; ++j, element = ccsds_field.multiply(element, step)) {
            images[bit] = static_cast<std::uint8_t>(images[bit] << 1U | trace(element));
        }
    }
    return images;
}

} // namespace

BasisChange::BasisChange(Kernel kernel, const BitImages<std::uint8_t>& images)
    : map_{kernel, images} {
    std::iota(table_.begin(), table_.end(), std::uint8_t{0});
    apply(table_.data(), table_.size());
}

DualBasis::DualBasis(const Field& field)
    : to_wire{field.kernel(), wire_images(field)}, from_wire{field.kernel(),
                                                             inverse_map(wire_images(field))} {}

} // namespace rslist::detail
