// Leading blocks are inverted and eliminated until the Schur complement is zero or fits a leaf.
// Every step is an identity, and a compressed generator shows for certain whether the complement
// is zero. So the rank is checked, not guessed, and "no solution" is as sure as a solution.
//
// Chance decides only how far a step gets. Random triangular Toeplitz factors (Kaltofen and
// Saunders) make each leading block up to the rank invertible, but for a chance of about 1 / q. The
// leaves pivot, so only the blocks that end with a leaf matter. Where one is singular and the check
// fails, the complement is tried again with new factors.
#include "approximation/structured/nullspace.hpp"

#include "approximation/structured/inverse.hpp"

#include <random>

namespace rslist::detail {
namespace {

template <class F>
Nullspace<F> whole_space(std::size_t dimension, std::size_t wanted) {
    Nullspace<F> space{dimension};
    for (std::size_t j = 0; j < std::min(dimension, wanted); ++j) {
        space.vectors.push_back(unit_vector<F>(j));
    }
    return space;
}

template <class F>
Nullspace<F> leaf_nullspace(const F& field, const ToeplitzLike<F>& a, std::size_t wanted) {
    DenseMatrix<F> dense = to_dense(field, a);
    const std::vector<std::size_t> pivots = dense.reduce(a.columns);
    Nullspace<F> space{a.columns - pivots.size()};
    for (std::size_t j = 0, rank = 0; j < a.columns && space.vectors.size() < wanted; ++j) {
        if (rank < pivots.size() && pivots[rank] == j) {
            ++rank;
            continue;
        }
        Poly<F>& vector = space.vectors.emplace_back(unit_vector<F>(j));
        for (std::size_t i = 0; i < rank; ++i) {
            vector[pivots[i]] = field.negate(dense[i][j]);
        }
    }
    return space;
}

template <class F>
class NullspaceSolver {
public:
    NullspaceSolver(const F& field, std::size_t wanted, std::uint64_t seed)
        : field_{field}, wanted_{wanted}, random_{seed} {}

    Nullspace<F> solve(ToeplitzLike<F> a, bool preconditioned) {
        if (std::max(a.rows, a.columns) <= dense_leaf_size<F>(a.left.size())) {
            return leaf_nullspace(field_, a, wanted_);
        }
        a = compressed(field_, a);
        if (a.left.empty()) {
            return whole_space<F>(a.columns, wanted_);
        }
        return preconditioned ? eliminate(a) : precondition(std::move(a));
    }

private:
    Poly<F> random_unit_row(std::size_t length) {
        Poly<F> row(length, 1);
        std::generate(row.begin() + 1, row.end(),
                      [this] { return static_cast<Element<F>>(random_() % field_.size()); });
        return row;
    }

    // The nullspace of A is L times that of U A L.
    Nullspace<F> precondition(ToeplitzLike<F> a) {
        const ToeplitzLike<F> lower{a.columns, a.columns, {random_unit_row(a.columns)}, {{1}}};
        a = upper_triangular_times(field_, random_unit_row(a.rows), a);
        a = transposed(upper_triangular_times(field_, lower.left[0], transposed(std::move(a))));
        Nullspace<F> space = solve(std::move(a), true);
        space.vectors = times(field_, lower, space.vectors);
        return space;
    }

    Nullspace<F> eliminate(const ToeplitzLike<F>& a) {
        const std::size_t square = std::min(a.rows, a.columns);
        const std::size_t size =
            square <= dense_leaf_size<F>(a.left.size()) ? square : first_half(square);
        const LeadingInverse<F> inverse = invert_leading(field_, a, size);
        Nullspace<F> space = solve(schur_complement(field_, a, inverse), inverse.size == size);
        space.vectors = back_substitute(field_, a, inverse, space.vectors);
        return space;
    }

    const F& field_;
    std::size_t wanted_;
    std::mt19937_64 random_;
};

template <class Target, class T, class Map>
Vectors<Target> mapped(const std::vector<std::vector<T>>& vectors, Map map) {
    Vectors<Target> images;
    for (const std::vector<T>& vector : vectors) {
        std::transform(vector.begin(), vector.end(), images.emplace_back(vector.size()).begin(),
                       [&](T entry) { return static_cast<Element<Target>>(map(entry)); });
    }
    return images;
}

} // namespace

// A has its entries in the base field, so the projection of a null vector is null. In reduced
// echelon form the pivots survive the projection, so the vectors stay independent.
template <class F>
Nullspace<F> nullspace_through(const ExtensionField& extension, const ToeplitzLike<F>& a,
                               std::size_t wanted, std::uint64_t seed) {
    const auto embed = [&](Symbol entry) { return extension.embed(entry); };
    const auto project = [&](ExtensionField::Element entry) { return extension.project(entry); };
    const Nullspace<ExtensionField> space = NullspaceSolver{extension, wanted, seed}.solve(
        {a.rows, a.columns, mapped<ExtensionField>(a.left, embed),
         mapped<ExtensionField>(a.right, embed)},
        false);
    DenseMatrix<ExtensionField> basis{extension, space.vectors, a.columns};
    const std::size_t count = basis.reduce(a.columns).size();
    return {space.dimension, mapped<F>(basis.top_rows(count), project)};
}

// About leaves / q retries are to be expected. A few cost less than the slower arithmetic of an
// extension, but each makes the generator longer.
std::uint64_t extension_size(std::uint64_t field_size, std::uint64_t leaves) {
    constexpr std::uint64_t tolerable_retries = 8;
    constexpr std::uint64_t elements_a_leaf = 2;
    if (field_size > leaves / tolerable_retries || field_size > largest_extended_field) {
        return 0;
    }
    return elements_a_leaf * std::min(leaves, largest_extended_field);
}

template <class F>
Nullspace<F> nullspace(const F& field, const ToeplitzLike<F>& a, std::size_t wanted,
                       std::uint64_t seed) {
    const std::size_t leaves = std::min(a.rows, a.columns) / dense_leaf_size<F>(a.left.size());
    if (const std::uint64_t size = extension_size(field.size(), leaves); size != 0) {
        return nullspace_through(ExtensionField{field, size}, a, wanted, seed);
    }
    return NullspaceSolver{field, wanted, seed}.solve(a, false);
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, nullspace_through)
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, nullspace)

} // namespace rslist::detail
