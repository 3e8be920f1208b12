#pragma once

#include "wire/byte_shuffle.hpp"
#include "wire/frame_map.hpp"

namespace rslist::detail {

/// What a FrameMap does, for many whole frames of bytes at once. Frames and messages are end to
/// end, and so are their canonical words, FrameMap::word_bytes apart. Every byte is a symbol, so
/// nothing can fail.
class BlockMap {
public:
    /// There is none unless the field is GF(2^8) and the layout is plain or suits ByteShuffle.
    [[nodiscard]] static std::optional<BlockMap> of(const FrameMap& map);

    /// Each takes frames or messages from `first` on. Scattering spoils the words.
    void gather(ConstSymbolSpan frames, std::size_t first, std::size_t count,
                std::byte* words) const {
        read(frames_, frames, first, count, words);
    }
    void scatter(std::byte* words, SymbolSpan frames, std::size_t first, std::size_t count) const {
        write(frames_, words, frames, first, count);
    }
    void gather_messages(ConstSymbolSpan messages, std::size_t first, std::size_t count,
                         std::byte* words) const {
        read(messages_, messages, first, count, words);
    }
    void scatter_messages(std::byte* words, SymbolSpan messages, std::size_t first,
                          std::size_t count) const {
        write(messages_, words, messages, first, count);
    }

private:
    /// Between the caller's records of `bytes` and their words. A record that is the start of its
    /// word needs no shuffle.
    struct Ways {
        std::size_t bytes;
        std::optional<ByteShuffle> in{};
        std::optional<ByteShuffle> out{};
    };

    BlockMap(const FrameMap& map, Ways frames, Ways messages);

    [[nodiscard]] static std::optional<Ways> ways_of(const FrameMap& map,
                                                     std::span<const FrameMap::Spot> spots,
                                                     std::span<const Symbol> mask);
    void read(const Ways& ways, ConstSymbolSpan from, std::size_t first, std::size_t count,
              std::byte* words) const;
    void write(const Ways& ways, std::byte* words, SymbolSpan to, std::size_t first,
               std::size_t count) const;

    const DualBasis* basis_;
    std::size_t words_bytes_; ///< Of one frame.
    Ways frames_;
    Ways messages_;
};

} // namespace rslist::detail
