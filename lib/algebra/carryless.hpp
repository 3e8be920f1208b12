#pragma once

#include <bit>
#include <cstdint>

namespace rslist::detail {

/// Polynomials over GF(2) modulo one of degree at most 16, with no tables. It is for set-up only.
class CarrylessRing {
public:
    explicit constexpr CarrylessRing(std::uint64_t modulus) noexcept
        : modulus_{static_cast<unsigned>(modulus)}, top_{std::bit_floor(modulus_)} {}

    [[nodiscard]] constexpr unsigned times_x(unsigned a) const noexcept {
        a <<= 1U;
        return (a & top_) != 0 ? a ^ modulus_ : a;
    }

    /// `a` must be reduced; `b` need not be.
    [[nodiscard]] constexpr unsigned multiply(unsigned a, unsigned b) const noexcept {
        unsigned product = 0;
        for (; b != 0; b >>= 1U, a = times_x(a)) {
            product ^= (b & 1U) * a;
        }
        return product;
    }

    [[nodiscard]] constexpr unsigned reduce(unsigned a) const noexcept { return multiply(1, a); }

private:
    unsigned modulus_;
    unsigned top_;
};

/// The least root of a polynomial over GF(2) in a binary field that holds one.
template <class Ring>
unsigned least_root(const Ring& field, std::uint64_t polynomial) {
    for (unsigned root = 2;; ++root) {
        unsigned value = 0;
        for (auto bit = static_cast<unsigned>(std::bit_width(polynomial)); bit-- > 0;) {
            value = field.multiply(value, root) ^ static_cast<unsigned>(polynomial >> bit & 1U);
        }
        if (value == 0) {
            return root;
        }
    }
}

/// The image of each bit of a polynomial basis in a binary field of the same size.
template <class Images, class Ring>
Images isomorphism_into(const Ring& field, std::uint64_t polynomial) {
    const unsigned root = least_root(field, polynomial);
    Images images{1};
    for (std::size_t bit = 1; bit < images.size(); ++bit) {
        images[bit] = field.multiply(images[bit - 1], root);
    }
    return images;
}

} // namespace rslist::detail
