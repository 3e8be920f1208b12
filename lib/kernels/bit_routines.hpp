// Elimination over GF(2), and matching sums by hashing. bit_table.hpp states the contracts.
#pragma once

#include "kernels/bit_table.hpp"
#include "kernels/registers.hpp"

namespace rslist::detail {

template <class Isa>
class BitRoutines {
    using Word = std::uint64_t;

public:
    static constexpr BitKernels kernels() {
        return {transform, add_where_set, insert_sums, probe_sums};
    }

private:
    /// Most codes have at most a granule of parity, so a wider register would be half empty.
    struct Narrow {
        static constexpr std::size_t granule_bytes = bit_vector_granule * sizeof(Word);
        static constexpr std::size_t bytes =
            Isa::bytes < granule_bytes ? Isa::bytes : granule_bytes;
    };
    using Lanes = Registers<Narrow, Word>;
    using Vector = typename VectorOf<Word, Narrow::bytes>::Type;

    /// How many items ahead a bucket is fetched.
    static constexpr std::size_t lookahead = 4;

    static void transform(Word* out, const Word* in, const Word* rows, const Word* changed,
                          std::size_t words) {
        for (std::size_t at = 0; at < words; at += Lanes::lanes) {
            Vector sum = Lanes::load(in + at) & ~Lanes::load(changed + at);
            for (std::size_t word = 0; word < words; ++word) {
                const Word* const first = rows + 64 * word * words + at;
                for (Word rest = in[word] & changed[word]; rest != 0; rest &= rest - 1) {
                    sum ^= Lanes::load(first + __builtin_ctzll(rest) * words);
                }
            }
            Lanes::store(out + at, sum);
        }
    }

    static void add_where_set(Word* rows, std::size_t count, std::size_t bit, const Word* addend,
                              std::size_t words) {
        // Listing the rows first takes the place of a branch that nothing can predict.
        constexpr std::size_t batch = 256;
        Word* listed[batch];
        for (std::size_t first = 0; first < count; first += batch) {
            const std::size_t end = first + batch < count ? first + batch : count;
            std::size_t found = 0;
            for (Word* row = rows + first * words; row != rows + end * words; row += words) {
                listed[found] = row;
                found += row[bit / 64] >> bit % 64 & 1U;
            }
            for (std::size_t at = 0; at < words; at += Lanes::lanes) {
                const Vector part = Lanes::load(addend + at);
                for (std::size_t i = 0; i < found; ++i) {
                    Lanes::store(listed[i] + at, Lanes::load(listed[i] + at) ^ part);
                }
            }
        }
    }

    /// Calls visit(item, set, sum, whether it is wanted) for each sum of a bucket, and for some
    /// that are not wanted: whole groups leave far fewer branches to mispredict. The label of a
    /// sum is its item.
    template <class Visit>
    static void for_each_sum(const SetJoin join, std::size_t bucket, Word offset, Visit visit) {
        const auto sets_of = [&](std::size_t item) {
            return join.sets + join.starts[bucket ^ join.items[item] >> join_label_shift];
        };
        for (std::size_t item = join.item_count; item-- > 0;) {
            __builtin_prefetch(sets_of(item < lookahead ? 0 : item - lookahead));
            const Word label = Word{item} << join_label_shift;
            const Word word = ((join.items[item] ^ offset) & join_unlabelled) | label;
            const Word unwanted = label | join_unlabelled;
            const Word* sets = sets_of(item);
            Word group[join_group];
            do {
#pragma GCC unroll 8
                for (std::size_t i = 0; i < join_group; ++i) {
                    group[i] = sets[i];
                }
#pragma GCC unroll 8
                for (std::size_t i = 0; i < join_group; ++i) {
                    visit(item, sets + i, (group[i] & join_unlabelled) ^ word, group[i] > unwanted);
                }
                sets += join_group;
            } while (group[join_group - 1] > unwanted);
        }
    }

    static void insert_sums(const SetJoin& join, std::size_t bucket) {
        Word* const table = join.table;
        const auto insert = [table](std::size_t, const Word*, Word sum, bool wanted) {
            table[(1 + Word{static_cast<std::uint16_t>(sum)}) & (0 - Word{wanted})] = sum;
        };
        for_each_sum(join, bucket, 0, insert);
    }

    static void probe_sums(const SetJoin& join, std::size_t bucket, Word target, unsigned tolerance,
                           BitKernels::Match match, void* context) {
        const Word* const slots = join.table + 1;
        const auto probe = [&](std::size_t item, const Word* set, Word sum, bool /*wanted*/) {
            const Word entry = slots[static_cast<std::uint16_t>(sum)];
            const auto differences = static_cast<std::uint32_t>((sum ^ entry) >> join_check_shift);
            const auto count = static_cast<unsigned>(__builtin_popcount(differences));
            if (count <= tolerance) [[unlikely]] {
                match(context, item, static_cast<std::size_t>(set - join.sets), entry);
            }
        };
        for_each_sum(join, bucket, target, probe);
    }
};

} // namespace rslist::detail
