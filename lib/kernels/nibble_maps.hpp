// Linear maps for an instruction set that looks up bytes: a table of 16 entries for each nibble.
#pragma once

#include "kernels/registers.hpp"

namespace rslist::detail {

template <class Isa, std::size_t Size>
struct NibbleByteMap {
    using Bytes = typename VectorOf<std::uint8_t, Size>::Type;
    static constexpr std::size_t size = 2 * part_bytes;
    Bytes low;
    Bytes high;

    /// It takes the byte at bit `shift` of each image.
    template <class T>
    static constexpr void encode_byte(std::uint8_t* map, const T* images, unsigned shift) {
        for (std::uint8_t* table = map; table != map + size; table += part_bytes, images += 4) {
            table[0] = 0;
            for (unsigned nibble = 1; nibble < part_bytes; ++nibble) {
                table[nibble] = static_cast<std::uint8_t>(table[nibble & (nibble - 1)] ^
                                                          (images[__builtin_ctz(nibble)] >> shift));
            }
        }
    }
    static void encode(std::uint8_t* map, const std::uint8_t* images) {
        encode_byte(map, images, 0);
    }
    static NibbleByteMap load(const std::uint8_t* map) {
        return {Isa::table(map), Isa::table(map + part_bytes)};
    }
    [[nodiscard]] Bytes apply(Bytes value) const {
        return Isa::look_up(low, value & 0x0fU) ^ Isa::look_up(high, value >> 4U);
    }
};

template <class Isa, std::size_t Size>
struct NibbleWordMap {
    using Block = NibbleByteMap<Isa, Size>;
    using Words = typename VectorOf<std::uint16_t, Size>::Type;
    static constexpr std::size_t size = 4 * Block::size;
    Block blocks[4]; ///< Low to low, low to high, high to low, high to high.

    static void encode(std::uint8_t* map, const std::uint16_t* images) {
        for (std::size_t block = 0; block < 4; ++block) {
            Block::encode_byte(map + block * Block::size, images + block / 2 * 8, block % 2 * 8);
        }
    }
    static NibbleWordMap load(const std::uint8_t* map) {
        return {{Block::load(map), Block::load(map + Block::size),
                 Block::load(map + 2 * Block::size), Block::load(map + 3 * Block::size)}};
    }
    void add(const NibbleWordMap& other) {
        for (std::size_t block = 0; block < 4; ++block) {
            blocks[block].low ^= other.blocks[block].low;
            blocks[block].high ^= other.blocks[block].high;
        }
    }
    [[nodiscard]] Words apply(Words value) const {
        const auto image = [&](std::size_t block) {
            return Words(blocks[block].apply(typename Block::Bytes(value)));
        };
        return (image(0) & 0x00ffU) ^ (image(1) << 8U) ^ (image(2) >> 8U) ^ (image(3) & 0xff00U);
    }
};

} // namespace rslist::detail
