#pragma once

#include <rslist/symbols.hpp>

#include <cstddef>
#include <vector>

namespace rslist::detail {

/// Copies `count` items of `bytes` bytes each. The steps between items are counted in items.
void copy_strided(const void* from, std::size_t from_step, void* to, std::size_t to_step,
                  std::size_t count, std::size_t bytes) noexcept;

/// The words or messages of one frame, each contiguous. It moves symbols without reading them.
class Interleaver {
public:
    /// For `depth` parts of `length` symbols, which take turns in runs of `block` symbols.
    Interleaver(std::size_t depth, std::size_t length, std::size_t block) noexcept
        : depth_{depth}, length_{length}, block_{block} {}

    /// Makes room for symbols of `width` bytes, with no values yet.
    void prepare(std::size_t width);
    /// Takes every part from `frame`, which has depth * length symbols.
    void split(ConstSymbolSpan frame);
    /// One part, valid until the next prepare() or split().
    [[nodiscard]] SymbolSpan part(std::size_t index) noexcept;
    /// Puts one part in its places in `frame`, whose symbols are as wide as these.
    void merge(std::size_t index, SymbolSpan frame) noexcept;
    /// The same for every part.
    void merge(SymbolSpan frame) noexcept;

private:
    std::size_t depth_;
    std::size_t length_;
    std::size_t block_;
    std::size_t width_ = 1;
    std::vector<std::byte> parts_;
};

} // namespace rslist::detail
