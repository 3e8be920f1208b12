#include "roots/field_roots.hpp"

#include "algebra/ntl_modulus.hpp"
#include "algebra/polynomial.hpp"

#include <NTL/lzz_pXFactoring.h>

#include <numeric>
#include <optional>

namespace rslist::detail {
namespace {

// Up to this size, trying every element on the kernels beats factoring.
constexpr std::uint64_t largest_scanned_field = std::uint64_t{1} << 17U;

// The a for which the polynomial is a multiple of (Y - a)^degree, if there is one. A repeated root
// of Q meets this case at every term of its series.
template <class F>
std::optional<Element<F>> only_root(const F& field, View<F> polynomial) {
    const std::size_t degree = polynomial.size() - 1;
    const std::uint64_t characteristic = F::is_binary ? 2 : field.size();
    std::size_t frobenius = 1;
    while (degree / frobenius % characteristic == 0) {
        frobenius *= characteristic;
    }
    // The next coefficient of (Y^f - a^f)^(degree / f) is -a^f * degree / f.
    Element<F> root = field.negate(
        field.divide(polynomial[degree - frobenius],
                     field.multiply(polynomial.back(), field.from_integer(degree / frobenius))));
    for (; F::is_binary && frobenius > 1; frobenius /= 2) {
        root = power(field, root, field.size() / 2);
    }
    Poly<F> expected(polynomial.size());
    expand_roots(field, expected.data(), Elements<F>(degree, root));
    if (std::ranges::equal(scaled(field, expected, polynomial.back()), polynomial)) {
        return root;
    }
    return std::nullopt;
}

template <class F>
Elements<F> scan(const F& field, View<F> polynomial) {
    const std::size_t batch = std::min<std::uint64_t>(field.size(), 1024);
    Elements<F> points(batch);
    Elements<F> values(batch);
    std::vector<std::uint32_t> zeros(batch);
    Elements<F> roots;
    for (std::uint64_t first = 0; first < field.size(); first += batch) {
        const std::size_t count = std::min<std::uint64_t>(batch, field.size() - first);
        std::iota(points.begin(), points.end(), static_cast<Element<F>>(first));
        field.evaluate(values.data(), points.data(), count, polynomial.data(), polynomial.size());
        const std::size_t found = field.find_zeros(zeros.data(), values.data(), count);
        for (std::size_t i = 0; i < found; ++i) {
            roots.push_back(points[zeros[i]]);
        }
    }
    return roots;
}

template <class F>
Elements<F> factor(const F& field, View<F> polynomial) {
    const NtlModulus modulus{field.size()};
    const NTL::RandomStreamPush keep_random_stream;
    NTL::zz_pX monic = ntl_polynomial(polynomial);
    NTL::MakeMonic(monic);
    // FindRoots needs distinct linear factors, which is what Y^p - Y has.
    const NTL::zz_pX frobenius = NTL::PowerXMod(NTL::ZZ{static_cast<long>(field.size())}, monic);
    const NTL::zz_pX split = NTL::GCD(frobenius - NTL::zz_pX{NTL::INIT_MONO, 1}, monic);
    Elements<F> roots;
    for (const NTL::zz_p& root : NTL::FindRoots(split)) {
        roots.push_back(static_cast<Element<F>>(NTL::rep(root)));
    }
    std::sort(roots.begin(), roots.end());
    return roots;
}

} // namespace

template <class F>
Elements<F> field_roots(const F& field, View<F> polynomial) {
    if (polynomial.size() < 2) {
        return {};
    }
    if (const auto root = only_root(field, polynomial)) {
        return {*root};
    }
    if constexpr (!F::is_binary) {
        if (field.size() > largest_scanned_field) {
            return factor(field, polynomial);
        }
    }
    return scan(field, polynomial);
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, field_roots)

} // namespace rslist::detail
