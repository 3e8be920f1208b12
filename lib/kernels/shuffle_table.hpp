// The part of table.hpp that moves the bytes of many records in the same way.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rslist::detail {

/// The index that picks 0 from any window.
inline constexpr std::uint8_t no_byte = 0x80;

/// A record's output is made of pieces of one window each, which may overlap. A piece is a constant
/// plus `terms` picks, each among the bytes of one window of the input.
struct ShuffleSteps {
    std::size_t pieces;
    std::size_t terms;
    const std::uint32_t* offsets; ///< For each piece its own, and then those of its windows.
    const std::uint8_t* windows;  ///< For each piece its constant, then each pick's indices.
    std::size_t in_bytes;         ///< From one record to the next.
    std::size_t out_bytes;
};

struct ShuffleKernels {
    std::size_t window_bytes = 0; ///< 0 where the instruction set cannot pick bytes.
    void (*apply)(const ShuffleSteps&, std::uint8_t* out, const std::uint8_t* in,
                  std::size_t records) = nullptr;
};

} // namespace rslist::detail
