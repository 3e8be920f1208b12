#include "lattice.hpp"

#include "words.hpp"

#include <NTL/lzz_pX.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

using NTL::zz_p;
using NTL::zz_pX;

/// A polynomial in Y, from degree 0: one row of the lattice.
using Bivariate = std::vector<zz_pX>;

struct Shape {
    long multiplicity;
    long list_size;
    long weight; ///< Of Y.
    long degree_bound;
};

/// The last term of the greatest weighted degree.
struct Pivot {
    long column = -1;
    long degree = -1;
};

Pivot pivot(const Bivariate& row, long weight) {
    Pivot best;
    for (long j = 0; j < std::ssize(row); ++j) {
        if (deg(row[j]) >= 0 && deg(row[j]) + j * weight >= best.degree) {
            best = {j, deg(row[j]) + j * weight};
        }
    }
    return best;
}

/// G^(m-j) (Y - R)^j for j < m, then Y^(j-m) (Y - R)^m up to j = l.
std::vector<Bivariate> banded_basis(const zz_pX& g, const zz_pX& r, const Shape& shape) {
    std::vector<Bivariate> basis;
    Bivariate band(shape.list_size + 1);
    set(band[0]);
    for (long j = 0; j <= shape.list_size; ++j) {
        const bool vanishes_alone = j >= shape.multiplicity;
        const zz_pX factor = power(g, vanishes_alone ? 0 : shape.multiplicity - j);
        for (zz_pX& entry : basis.emplace_back(band)) {
            entry *= factor;
        }
        std::rotate(band.begin(), band.end() - 1, band.end());
        for (long i = 0; i < shape.list_size && !vanishes_alone; ++i) {
            band[i] -= r * band[i + 1];
        }
    }
    return basis;
}

/// Cancels the leading term of row[column] with a multiple of `other`.
void cancel(Bivariate& row, const Bivariate& other, long column) {
    const long shift = deg(row[column]) - deg(other[column]);
    const long p = zz_p::modulus();
    const long factor = rep(LeadCoeff(row[column]) / LeadCoeff(other[column]));
    const NTL::mulmod_precon_t prepared = NTL::PrepMulModPrecon(factor, p);
    for (std::size_t j = 0; j < row.size(); ++j) {
        const long length = other[j].rep.length();
        if (deg(row[j]) < shift + length - 1) {
            const long old_length = row[j].rep.length();
            row[j].rep.SetLength(shift + length);
            std::fill(row[j].rep.begin() + old_length, row[j].rep.end(), zz_p{});
        }
        for (long i = 0; i < length; ++i) {
            long& value = row[j].rep[shift + i].LoopHole();
            value =
                NTL::SubMod(value, NTL::MulModPrecon(rep(other[j].rep[i]), factor, p, prepared), p);
        }
        row[j].normalize();
    }
}

/// A row of least weighted degree, from the weak Popov form, in which no two rows share a pivot.
Bivariate shortest_row(std::vector<Bivariate> basis, long weight) {
    std::vector<Bivariate> reduced(basis.size());
    for (Bivariate& row : basis) {
        long column = pivot(row, weight).column;
        for (; !reduced[column].empty(); column = pivot(row, weight).column) {
            if (deg(row[column]) < deg(reduced[column][column])) {
                row.swap(reduced[column]);
            }
            cancel(row, reduced[column], column);
        }
        reduced[column] = std::move(row);
    }
    return *std::ranges::min_element(
        reduced, {}, [&](const Bivariate& row) { return pivot(row, weight).degree; });
}

/// Q has multiplicity m at every point when G^(m-j) divides the coefficient of Y^j in Q(X, Y + R).
bool is_solution(Bivariate q, const zz_pX& g, const zz_pX& r, const Shape& shape) {
    const Pivot lead = pivot(q, shape.weight);
    bool valid = lead.column >= 0 && lead.degree < shape.degree_bound;
    const zz_pX modulus = power(g, shape.multiplicity);
    for (long j = 0; j < shape.multiplicity; ++j) {
        for (long i = shape.list_size; i > j; --i) {
            q[i - 1] = (q[i - 1] + r * q[i]) % modulus;
        }
        valid &= divide(q[j], power(g, shape.multiplicity - j)) != 0;
    }
    return valid;
}

NTL::vec_zz_p elements(std::span<const Symbol> symbols) {
    NTL::vec_zz_p result;
    for (const Symbol symbol : symbols) {
        result.append(zz_p{static_cast<long>(symbol)});
    }
    return result;
}

void interpolate_word(std::span<const Symbol> points, std::span<const Symbol> word,
                      const Shape& shape, JobTimer& timer) {
    const NTL::zz_pPush modulus{fermat_prime};
    const zz_pX g = BuildFromRoots(elements(points));
    const zz_pX r = NTL::interpolate(elements(points), elements(word));
    Bivariate q;
    timer.time([&] { q = shortest_row(banded_basis(g, r, shape), shape.weight); });
    if (!is_solution(q, g, r, shape)) {
        throw std::runtime_error{"the reduced lattice holds no solution"};
    }
}

} // namespace

Job unit_p(std::size_t length, std::uint64_t seed) {
    const NTL::zz_pContext context{fermat_prime};
    const NTL::zz_pPush modulus{context};
    Random random{seed};
    const auto draw = [&] {
        std::vector<Symbol> coefficients(length);
        std::ranges::generate(coefficients, [&] { return random.other_than(0, fermat_prime); });
        return NTL::conv<zz_pX>(elements(coefficients));
    };
    return [context, a = draw(), b = draw(), product = zz_pX{}](std::size_t count,
                                                                JobTimer& timer) mutable {
        const NTL::zz_pPush pushed{context};
        for (std::size_t i = 0; i < count; ++i) {
            timer.time([&] { mul(product, a, b); });
        }
    };
}

Job lattice_interpolation(const Workload& workload, std::uint64_t seed) {
    std::vector<Symbol> points(workload.n);
    std::iota(points.begin(), points.end(), 0);
    const Code code = workload.over(fermat_prime).on_consecutive_points();
    const Plan chosen = plan(code, workload.options(Mode::gs));
    const Shape shape{static_cast<long>(chosen.multiplicity), static_cast<long>(chosen.list_size),
                      static_cast<long>(workload.k - 1),
                      static_cast<long>(chosen.multiplicity * (workload.n - workload.errors))};
    return [points, shape, words = Words<Symbol>{code, workload.errors, seed}](
               std::size_t count, JobTimer& timer) mutable {
        words.draw(count);
        for (std::size_t i = 0; i < count; ++i) {
            interpolate_word(points, words.received(i), shape, timer);
        }
    };
}

} // namespace rslist::apps::bench
