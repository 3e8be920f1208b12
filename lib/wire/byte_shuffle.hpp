#pragma once

#include "kernels/table.hpp"

#include <optional>
#include <span>
#include <vector>

namespace rslist::detail {

/// Rearranges the bytes of many records in the same way, a vector at a time.
class ByteShuffle {
public:
    /// What a byte of the output is: one of the input, if any, plus a constant.
    struct Source {
        std::optional<std::uint32_t> index;
        std::uint8_t constant = 0;
    };

    /// There is none if the kernel cannot pick bytes, if a record is shorter than its window, or if
    /// the sources are so scattered that a byte at a time is as fast.
    [[nodiscard]] static std::optional<ByteShuffle> of(Kernel kernel, std::size_t in_bytes,
                                                       std::span<const Source> output);

    /// The records are end to end, and the two arrays are apart.
    void apply(void* out, const void* in, std::size_t records) const;

private:
    ByteShuffle(const ShuffleKernels& kernels, std::size_t in_bytes, std::size_t out_bytes)
        : kernels_{&kernels}, in_bytes_{in_bytes}, out_bytes_{out_bytes} {}

    const ShuffleKernels* kernels_;
    std::size_t in_bytes_;
    std::size_t out_bytes_;
    std::size_t terms_ = 0;
    std::vector<std::uint32_t> offsets_;
    Aligned<std::uint8_t> windows_;
};

} // namespace rslist::detail
