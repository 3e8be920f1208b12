// Products of lanes as polynomials over GF(2), for an Isa that multiplies_carryless.
#pragma once

#include "kernels/registers.hpp"

namespace rslist::detail {

/// A product of 16 bits for each lane of bytes, or a sum of them.
template <class Isa>
struct ByteProducts {
    using R = Registers<Isa, std::uint8_t>;
    using Bytes = typename R::Vector;
    Bytes first;  ///< Of the first half of the lanes.
    Bytes second; ///< Of the others.

    static ByteProducts of(Bytes a, Bytes b) {
        return {Isa::template multiply_carryless<0>(a, b),
                Isa::template multiply_carryless<1>(a, b)};
    }
    ByteProducts operator^(const ByteProducts& other) const {
        return {first ^ other.first, second ^ other.second};
    }
    ByteProducts operator<<(unsigned bits) const {
        using Words = typename Registers<Isa, std::uint16_t>::Vector;
        return {Bytes(Words(first) << bits), Bytes(Words(second) << bits)};
    }
    [[nodiscard]] Bytes low() const { return pick<typename R::template Unzip<0>>(); }
    [[nodiscard]] Bytes high() const { return pick<typename R::template Unzip<1>>(); }

private:
    template <class Pick>
    [[nodiscard]] Bytes pick() const {
        return R::template shuffle<Pick>(first, second);
    }
};

/// A product of 32 bits for each lane of words.
template <class Isa>
class WordProducts {
    using R = Registers<Isa, std::uint16_t>;
    using Words = typename R::Vector;

public:
    static WordProducts of(Words a, Words b) {
        using Bytes = typename ByteProducts<Isa>::Bytes;
        const auto straight = ByteProducts<Isa>::of(Bytes(a), Bytes(b));
        const auto crossed = ByteProducts<Isa>::of(Bytes((a >> 8U) | (a << 8U)), Bytes(b));
        const Words middle = of_byte<0>(crossed) ^ of_byte<1>(crossed);
        return {of_byte<0>(straight) ^ (middle << 8U), of_byte<1>(straight) ^ (middle >> 8U)};
    }
    [[nodiscard]] Words low() const { return low_; }
    [[nodiscard]] Words high() const { return high_; }

private:
    WordProducts(Words low, Words high) : low_{low}, high_{high} {}

    /// The products of one byte of each word.
    template <std::size_t Byte>
    static Words of_byte(const ByteProducts<Isa>& products) {
        return R::template shuffle<typename R::template Unzip<Byte>>(Words(products.first),
                                                                     Words(products.second));
    }

    Words low_;
    Words high_;
};

} // namespace rslist::detail
