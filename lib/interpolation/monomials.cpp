#include "interpolation/monomials.hpp"

#include "support/fail.hpp"

#include <rslist/limits.hpp>

#include <functional>
#include <numeric>
#include <set>
#include <tuple>

namespace rslist::detail {
namespace {

// The monomials of degree at most list_size, by weight and then in lexicographic order. A monomial
// shares out list_size units among slots: one for each variable, and a last one of weight 0 for the
// units that it does not use. The first has them all in the lightest slot, and the others follow by
// moving one unit at a time to a heavier slot.
class MonomialQueue {
public:
    MonomialQueue(std::span<const std::int64_t> weights, std::size_t list_size)
        : weights_(weights.size() + 1), slots_(weights_.size()) {
        std::copy(weights.begin(), weights.end(), weights_.begin());
        std::iota(slots_.rbegin(), slots_.rend(), 0);
        std::ranges::stable_sort(slots_, {}, [&](std::size_t slot) { return weights_[slot]; });
        Entry lightest{weights_[slots_[0]] * list_size, Exponents(slots_.size()), 0};
        lightest.units[slots_[0]] = list_size;
        waiting_.insert(std::move(lightest));
    }

    [[nodiscard]] bool empty() const { return waiting_.empty(); }
    [[nodiscard]] WeightedDegree next_weight() const { return waiting_.begin()->weight; }

    Exponents pop() {
        const Entry entry = std::move(waiting_.extract(waiting_.begin()).value());
        // These two moves reach each monomial once.
        if (entry.units[slots_[0]] > 0) {
            push_move(entry, 0, std::max<std::size_t>(entry.last, 1));
        }
        if (entry.last > 0 && entry.last + 1 < slots_.size()) {
            push_move(entry, entry.last, entry.last + 1);
        }
        return {entry.units.begin(), entry.units.end() - 1};
    }

private:
    struct Entry {
        WeightedDegree weight;
        Exponents units;
        std::size_t last; // The rank of the heaviest slot in use.

        bool operator<(const Entry& other) const {
            return std::tie(weight, units) < std::tie(other.weight, other.units);
        }
    };

    void push_move(Entry entry, std::size_t from, std::size_t to) {
        --entry.units[slots_[from]];
        ++entry.units[slots_[to]];
        entry.weight += weights_[slots_[to]] - weights_[slots_[from]];
        entry.last = to;
        waiting_.insert(std::move(entry));
    }

    std::vector<WeightedDegree> weights_;
    std::vector<std::size_t> slots_; // By rank, from the lightest.
    std::set<Entry> waiting_;
};

std::vector<Unknown> with_tight_bounds(std::vector<Unknown> unknowns, std::size_t equations) {
    std::vector<std::int64_t> bounds(unknowns.size());
    std::transform(unknowns.begin(), unknowns.end(), bounds.begin(), std::mem_fn(&Unknown::bound));
    tighten_bounds(bounds, equations);
    for (std::size_t j = 0; j < bounds.size(); ++j) {
        unknowns[j].bound = bounds[j];
    }
    std::erase_if(unknowns, [](const Unknown& unknown) { return unknown.bound == 0; });
    return unknowns;
}

} // namespace

std::vector<Unknown> useful_monomials(std::span<const std::int64_t> weights, std::size_t list_size,
                                      WeightedDegree degree_bound, std::size_t equations) {
    MonomialQueue queue{weights, list_size};
    const WeightedDegree lightest = queue.next_weight();
    if (lightest < degree_bound && lightest < 0 && list_size >= limits::monomials) {
        fail(ErrorKind::limit, "list_size is ", list_size,
             ": with a negative weight it must be below ", limits::monomials);
    }
    degree_bound = std::min(degree_bound, lightest + equations + 1);
    std::vector<Unknown> unknowns;
    // The coefficients that precede those of the next monomial in the order of weighted degree.
    WeightedDegree preceding = 0;
    for (WeightedDegree weight = lightest; !queue.empty() && queue.next_weight() < degree_bound;) {
        preceding += (queue.next_weight() - weight) * unknowns.size();
        weight = queue.next_weight();
        if (preceding > WeightedDegree{equations} || unknowns.size() > equations) {
            break;
        }
        if (unknowns.size() == limits::monomials) {
            fail(ErrorKind::limit, "list_size, weights and degree_bound allow too many monomials ",
                 "in Y: the limit is ", limits::monomials);
        }
        unknowns.push_back({queue.pop(), static_cast<std::int64_t>(degree_bound - weight)});
    }
    std::ranges::sort(unknowns, {}, &Unknown::exponents);
    return with_tight_bounds(std::move(unknowns), equations);
}

} // namespace rslist::detail
