// One word a lane: moving words into planes and back.
#pragma once

#include "kernels/lane_table.hpp"
#include "kernels/registers.hpp"

namespace rslist::detail {

template <class Isa>
class PlaneRoutines {
public:
    static void load(std::uint8_t* planes, const std::uint8_t* const* words, std::size_t bytes) {
        for (std::size_t at = 0; at < bytes; at += Isa::bytes) {
            for (std::size_t lane = 0; lane < word_lanes; lane += part_bytes) {
                transpose([&](std::size_t i) { return R::load(words[lane + i] + at); },
                          [&](std::size_t i, Bytes parts) {
                              Isa::store_parts(planes + (at + i) * word_lanes + lane, part_stride,
                                               parts);
                          });
            }
        }
    }

    static void store(std::uint8_t* const* words, const std::uint8_t* planes, std::size_t from,
                      std::size_t to) {
        for (std::size_t at = from; at < to; at += Isa::bytes) {
            for (std::size_t lane = 0; lane < word_lanes; lane += part_bytes) {
                transpose(
                    [&](std::size_t i) {
                        return Isa::load_parts(planes + (at + i) * word_lanes + lane, part_stride);
                    },
                    [&](std::size_t i, Bytes bytes) { R::store(words[lane + i] + at, bytes); });
            }
        }
    }

    static void unite(std::uint8_t* plane, const std::uint8_t* planes, std::size_t count) {
        for (std::size_t lane = 0; lane < word_lanes; lane += Isa::bytes) {
            Bytes united{};
            for (std::size_t i = 0; i < count; ++i) {
                united |= R::load(planes + i * word_lanes + lane);
            }
            R::store(plane + lane, united);
        }
    }

    static std::size_t list_bits(std::uint32_t* indices, const std::uint8_t* bits,
                                 std::size_t count) {
        std::size_t listed = 0;
        for (std::uint32_t first = 0; first < count; first += 64) {
            std::uint64_t chunk = 0;
            __builtin_memcpy(&chunk, bits + first / 8, sizeof chunk);
            Isa::list_bits(indices + listed, chunk, first);
            listed += static_cast<std::size_t>(__builtin_popcountll(chunk));
        }
        return listed;
    }

private:
    using R = Registers<Isa, std::uint8_t>;
    using Bytes = typename R::Vector;
    static constexpr std::size_t part_stride = part_bytes * word_lanes;

    template <std::size_t Half>
    struct ZipParts {
        static constexpr std::size_t from(std::size_t i) {
            return i / part_bytes * part_bytes + (Half * part_bytes + i % part_bytes) / 2 +
                   i % 2 * Isa::bytes;
        }
    };

    /// Transposes the square that each part of 16 vectors forms. A round of zips rotates the eight
    /// bits of a byte's vector and place by one, so four rounds exchange the two.
    template <class Read, class Write>
    [[gnu::always_inline]] static void transpose(const Read& read, const Write& write) {
        constexpr std::size_t half = part_bytes / 2;
        Bytes rounds[5][part_bytes];
#pragma GCC unroll 16
        for (std::size_t i = 0; i < part_bytes; ++i) {
            rounds[0][i] = read(i);
        }
#pragma GCC unroll 32
        for (std::size_t zip = 0; zip < 4 * half; ++zip) {
            const Bytes* const in = rounds[zip / half] + zip % half;
            Bytes* const out = rounds[zip / half + 1] + 2 * (zip % half);
            out[0] = R::template shuffle<ZipParts<0>>(in[0], in[half]);
            out[1] = R::template shuffle<ZipParts<1>>(in[0], in[half]);
        }
#pragma GCC unroll 16
        for (std::size_t i = 0; i < part_bytes; ++i) {
            write(i, rounds[4][i]);
        }
    }
};

} // namespace rslist::detail
