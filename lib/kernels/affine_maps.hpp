// Linear maps with GFNI. `Isa::affine` applies an 8x8 bit matrix to each byte, and takes one matrix
// for each eight bytes.
#pragma once

#include "kernels/registers.hpp"

namespace rslist::detail {

inline constexpr std::uint64_t identity_matrix = 0x0102040810204080;

template <class Isa, std::size_t Size>
struct AffineByteMap {
    using Bytes = typename VectorOf<std::uint8_t, Size>::Type;
    static constexpr std::size_t size = 8;
    Bytes matrices;

    /// It takes the byte at bit `shift` of each image.
    template <class T>
    static void encode_byte(std::uint8_t* map, const T* images, unsigned shift) {
        for (unsigned out = 0; out < 8; ++out) {
            unsigned row = 0;
            for (unsigned in = 0; in < 8; ++in) {
                row |= (images[in] >> (shift + out) & 1U) << in;
            }
            map[7 - out] = static_cast<std::uint8_t>(row);
        }
    }
    static void encode(std::uint8_t* map, const std::uint8_t* images) {
        encode_byte(map, images, 0);
    }
    static AffineByteMap load(const std::uint8_t* map) {
        std::uint64_t matrix = 0;
        __builtin_memcpy(&matrix, map, size);
        return {Bytes(Registers<Isa, std::uint64_t>::splat(matrix))};
    }
    [[nodiscard]] Bytes apply(Bytes value) const {
        return Isa::affine(value, in_register(matrices));
    }

    // Before version 20, clang misencodes the address of a matrix that an affine instruction
    // broadcasts from memory, so it must see only a register. Only AVX-512 has that form.
    static Bytes in_register(Bytes value) {
#if defined(__clang__) && defined(__AVX512F__)
        __asm__("" : "+v"(value));
#endif
        return value;
    }
};

/// Four 8x8 blocks, so the low and the high bytes of eight words are gathered first.
template <class Isa, std::size_t Size>
struct AffineWordMap {
    using Blocks = AffineByteMap<Isa, Size>;
    using Bytes = typename Blocks::Bytes;
    using Words = typename VectorOf<std::uint16_t, Size>::Type;
    static constexpr std::size_t size = 4 * Blocks::size;
    Blocks straight; ///< Low to low, high to high.
    Blocks crossed;  ///< High to low, low to high.

    static void encode(std::uint8_t* map, const std::uint16_t* images) {
        Blocks::encode_byte(map, images, 0);
        Blocks::encode_byte(map + 8, images + 8, 8);
        Blocks::encode_byte(map + 16, images + 8, 0);
        Blocks::encode_byte(map + 24, images, 8);
    }
    static AffineWordMap load(const std::uint8_t* map) {
        return {{Isa::table(map)}, {Isa::table(map + part_bytes)}};
    }
    void add(const AffineWordMap& other) {
        straight.matrices ^= other.straight.matrices;
        crossed.matrices ^= other.crossed.matrices;
    }
    [[nodiscard]] Words apply(Words value) const {
        const auto reorder = [](Bytes data, const std::uint8_t* order) {
            return Isa::look_up(data, Isa::table(order));
        };
        const Bytes planes = straight.apply(reorder(Bytes(value), low_first)) ^
                             crossed.apply(reorder(Bytes(value), high_first));
        return Words(reorder(planes, in_turn));
    }

private:
    using Order = std::uint8_t[part_bytes];
    static constexpr Order low_first = {0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15};
    static constexpr Order high_first = {1, 3, 5, 7, 9, 11, 13, 15, 0, 2, 4, 6, 8, 10, 12, 14};
    static constexpr Order in_turn = {0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15};
};

} // namespace rslist::detail
