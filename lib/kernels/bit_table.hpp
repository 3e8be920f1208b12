// The part of a KernelSet that works on bits: for ordered-statistics decoding.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rslist::detail {

/// A vector of bits is a multiple of this many 64-bit words long.
inline constexpr std::size_t bit_vector_granule = 4;

/// The three fields of a word of a SetJoin, from the lowest: 16 bits of slot, 32 of check, 16 of
/// label. What the label means depends on the array.
inline constexpr unsigned join_check_shift = 16;
inline constexpr unsigned join_label_shift = 48;
inline constexpr std::uint64_t join_unlabelled = (std::uint64_t{1} << join_label_shift) - 1;

/// Sets are read this many at a time.
inline constexpr std::size_t join_group = 4;

/// Many sums, each of one item and one set, that are made a bucket at a time and never stored.
/// A sum's bucket is the XOR of its item's and its set's.
struct SetJoin {
    const std::uint64_t* items; ///< The label is the item's bucket.
    std::size_t item_count;
    /// By bucket. A set is added to the items whose index is below its label. The labels of a
    /// bucket never rise, and end with `join_group` zeros.
    const std::uint64_t* sets;
    const std::uint32_t* starts; ///< Where each bucket begins in `sets`.
    /// A spare word, then a sum for each slot. The label is the index of the sum's item.
    std::uint64_t* table;
};

struct BitKernels {
    /// Told the indices of a sum's item and set, and the word of the table that it matched.
    using Match = void (*)(void* context, std::size_t item, std::size_t set, std::uint64_t entry);

    /// out = the sum of the rows whose bit is set in `in`. A row whose bit is clear in `changed`
    /// has only that bit set. All vectors have `words` words, and `out` is none of the others.
    void (*transform)(std::uint64_t* out, const std::uint64_t* in, const std::uint64_t* rows,
                      const std::uint64_t* changed, std::size_t words);
    /// Adds `addend` to each of `count` rows that has that bit set.
    void (*add_where_set)(std::uint64_t* rows, std::size_t count, std::size_t bit,
                          const std::uint64_t* addend, std::size_t words);
    /// Writes each sum of a bucket over its slot of the table, those of earlier items last.
    void (*insert_sums)(const SetJoin& join, std::size_t bucket);
    /// Adds `target` to each sum of a bucket, and reports it if its check then differs from that
    /// in its slot of the table in at most `tolerance` bits. It may also report an item with a
    /// set whose label does not reach it.
    void (*probe_sums)(const SetJoin& join, std::size_t bucket, std::uint64_t target,
                       unsigned tolerance, Match match, void* context);
};

} // namespace rslist::detail
