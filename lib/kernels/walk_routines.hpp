// A walk among information sets, for any kind of lanes. walk_table.hpp has the contracts.
//
// An exchange has a point in each lane. A vote has a line in each lane, so that it needs only
// products by constants and comparisons: no table of the field, and no sum across lanes.
#pragma once

#include "kernels/binary_lanes.hpp"
#include "kernels/prime_lanes.hpp"

namespace rslist::detail {

template <class Lanes>
struct WalkRoutines {
    using T = typename Lanes::Element;
    using Vector = typename Lanes::Vector;
    using Constants = const FieldConstants&;
    static constexpr std::size_t lanes = Lanes::lanes;

    static void exchange(Constants constants, WalkLanes<T>& state, std::size_t leaving,
                         std::size_t entering, const T* inverse_gaps) {
        const Lanes field{constants};
        const WalkLanes<T> walk = state; // A copy, which stores to bytes cannot alias.
        const Vector leaving_x = Lanes::splat(walk.x[leaving]);
        const Vector leaving_w = Lanes::splat(walk.w[leaving]);
        const Vector entering_x = Lanes::splat(walk.x[entering]);
        const auto times_leaving = field.factor(walk.x[leaving]);
        const auto times_entering = field.factor(walk.x[entering]);
        // (y - f(x)) / Z(x), where Z has lost the member that leaves and f is unchanged.
        const auto without_leaving = [&](Vector x, Vector w, Vector wx) {
            const Vector at_leaving = field.subtract(w, leaving_w) & Vector(x == leaving_x);
            return field.add(field.subtract(wx, field.scale(w, times_leaving)), at_leaving);
        };
        const Vector change = without_leaving(entering_x, Lanes::splat(walk.w[entering]),
                                              Lanes::splat(walk.wx[entering]));
        for (std::size_t i = 0; i < walk.count; i += lanes) {
            const Vector x = Lanes::load(walk.x + i);
            const Vector rest = field.subtract(
                without_leaving(x, Lanes::load(walk.w + i), Lanes::load(walk.wx + i)), change);
            const Vector w = field.multiply(rest, Lanes::load(inverse_gaps + i));
            Lanes::store(walk.w + i, w);
            // w * (x - entering_x) is `rest`, which saves a second product of two vectors.
            Lanes::store(walk.wx + i,
                         field.add(rest & Vector(x != entering_x), field.scale(w, times_entering)));
        }
        state.leading = field.add(Lanes::splat(walk.leading), change)[0];
    }

    static std::size_t vote(Constants constants, const WalkLanes<T>& walk, const WalkBallot& ballot,
                            std::uint32_t* hits) {
        const Lanes field{constants};
        Pairs pairs;
        list_pairs(field, walk, ballot, pairs);
        // A vote is shared - wx * (x_r + x_s) + w * x_r * x_s.
        T shared[most_walk_lanes];
        for (std::size_t i = 0; i < walk.count; i += lanes) {
            const Vector sum = field.add(Lanes::load(walk.wx + i), Lanes::splat(walk.leading));
            Lanes::store(shared + i, field.multiply(sum, Lanes::load(walk.x + i)));
        }
        std::uint32_t* end = hits;
        Vector votes[tile][most_walk_lanes + walk_pivot_group];
        for (std::size_t line = 0; line < ballot.lines; line += tile * lanes) {
            cast_votes(field, walk, ballot, shared, pairs, line, votes);
            for (std::size_t v = 0; v < tile && line + v * lanes < ballot.lines; ++v) {
                for (std::size_t first = 0; first < ballot.pivots; first += walk_pivot_group) {
                    end = count_votes(ballot, votes[v], line + v * lanes, first, end);
                }
            }
        }
        return static_cast<std::size_t>(end - hits);
    }

private:
    /// The vectors of lines that share the loading of a factor.
    static constexpr std::size_t tile = lanes < walk_block ? 2 : 1;

    /// x_r + x_s and x_r * x_s for each line.
    struct Pairs {
        static constexpr std::size_t room = most_walk_lines + 2 * walk_block;
        T sums[room];
        T products[room];
    };

    static void list_pairs(const Lanes& field, const WalkLanes<T>& walk, const WalkBallot& ballot,
                           Pairs& pairs) {
        static_assert(walk_block * (walk_block - 1) / 2 >= most_walk_lines);
        T x[walk_block] = {walk.x[ballot.members[0]]};
        std::size_t members = 1;
        for (; members * (members - 1) / 2 < ballot.lines; ++members) {
            x[members] = walk.x[ballot.members[members]];
        }
        // Each run of lines overwrites the spare lanes of the one before it.
        std::size_t line = 0;
        for (std::size_t s = 1; s < members; line += s++) {
            const auto times_s = field.factor(x[s]);
            for (std::size_t r = 0; r < s; r += lanes) {
                const Vector x_r = Lanes::load(x + r);
                Lanes::store(pairs.sums + line + r, field.add(x_r, Lanes::splat(x[s])));
                Lanes::store(pairs.products + line + r, field.scale(x_r, times_s));
            }
        }
        for (std::size_t v = 0; v < tile; ++v) {
            Lanes::store(pairs.sums + line + v * lanes, Vector{});
            Lanes::store(pairs.products + line + v * lanes, Vector{});
        }
    }

    template <class Votes>
    static void cast_votes(const Lanes& field, const WalkLanes<T> walk, const WalkBallot ballot,
                           const T* shared, const Pairs& pairs, std::size_t line, Votes& votes) {
        Vector sums[tile];
        Vector products[tile];
#pragma GCC unroll 2
        for (std::size_t v = 0; v < tile; ++v) {
            sums[v] = Lanes::load(pairs.sums + line + v * lanes);
            products[v] = Lanes::load(pairs.products + line + v * lanes);
#pragma GCC unroll 8
            for (std::size_t j = 0; j < walk_pivot_group; ++j) {
                votes[v][ballot.voter_count + j] = Vector{};
            }
        }
        for (std::size_t j = 0; j < ballot.voter_count; ++j) {
            const std::size_t voter = ballot.voters[j];
            const auto times_wx = field.factor(walk.wx[voter]);
            const auto times_w = field.factor(walk.w[voter]);
            const Vector rest = Lanes::splat(shared[voter]);
#pragma GCC unroll 2
            for (std::size_t v = 0; v < tile; ++v) {
                votes[v][j] = field.add(field.subtract(rest, field.scale(sums[v], times_wx)),
                                        field.scale(products[v], times_w));
            }
        }
    }

    /// For one vector of lines, and the group of pivots that starts at `first`.
    static std::uint32_t* count_votes(const WalkBallot& ballot, const Vector* votes,
                                      std::size_t line, std::size_t first, std::uint32_t* hits) {
        const Vector* const pivots = votes + first;
        const std::size_t voters = ballot.voter_count - first;
        Vector counts[walk_pivot_group] = {};
#pragma GCC unroll 8
        for (std::size_t j = 1; j < walk_pivot_group; ++j) {
            if (j >= voters) {
                continue;
            }
#pragma GCC unroll 8
            for (std::size_t p = 0; p < j; ++p) {
                counts[p] -= Vector(pivots[p] == pivots[j]);
            }
        }
        for (std::size_t j = walk_pivot_group; j < voters; ++j) {
#pragma GCC unroll 8
            for (std::size_t p = 0; p < walk_pivot_group; ++p) {
                counts[p] -= Vector(pivots[p] == pivots[j]);
            }
        }
        Vector most{};
#pragma GCC unroll 8
        for (const Vector count : counts) {
            most = count > most ? count : most;
        }
        if (lanes_with(most, ballot.least_votes) != 0) {
#pragma GCC unroll 8
            for (std::size_t p = 0; p < walk_pivot_group; ++p) {
                hits = report(ballot, lanes_with(counts[p], ballot.least_votes), line, first + p,
                              hits);
            }
        }
        return hits;
    }

    static std::uint64_t lanes_with(Vector counts, std::size_t least) {
        const Vector enough = Lanes::splat(static_cast<T>(least));
        return Lanes::Set::template zero_mask<T>((counts < enough ? counts : enough) ^ enough);
    }

    static std::uint32_t* report(const WalkBallot& ballot, std::uint64_t mask,
                                 std::size_t first_line, std::size_t pivot, std::uint32_t* hits) {
        for (; mask != 0; mask &= mask - 1) {
            const std::size_t line =
                first_line + __builtin_ctzll(mask) / Lanes::Set::template mask_stride<T>;
            if (line < ballot.lines && pivot < ballot.pivots) {
                *hits++ = static_cast<std::uint32_t>(line * most_walk_lanes + pivot);
            }
        }
        return hits;
    }
};

template <class Lanes>
constexpr WalkKernels<typename Lanes::Element> make_walk_kernels() {
    return {WalkRoutines<Lanes>::exchange, WalkRoutines<Lanes>::vote};
}

template <class Isa>
constexpr WalkKernelSet make_walk_kernel_set() {
    return {.bytes = make_walk_kernels<BinaryLanes<Isa, std::uint8_t>>(),
            .words = make_walk_kernels<BinaryLanes<Isa, std::uint16_t>>(),
            .narrow_prime = make_walk_kernels<NarrowPrimeLanes<Isa>>(),
            .wide_prime = make_walk_kernels<WidePrimeLanes<Isa>>()};
}

} // namespace rslist::detail
