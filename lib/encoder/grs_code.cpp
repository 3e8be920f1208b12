#include "encoder/grs_code.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

// Larger matrices would fall out of the cache, and be slow to build.
constexpr std::size_t largest_matrix_bytes = std::size_t{1} << 19U;

} // namespace

template <class F>
GrsCode<F>::GrsCode(std::shared_ptr<const F> field, Elements<F> points,
                    Elements<F> check_multipliers, std::size_t dimension)
    : field_{std::move(field)}, points_{*field_, std::move(points)}, checks_{std::move(
                                                                         check_multipliers)},
      dimension_{dimension}, has_matrices_{length() * field_->padded(redundancy() + 1) *
                                               sizeof(T) <=
                                           largest_matrix_bytes},
      padded_length_{field_->padded(length())}, padded_redundancy_{field_->padded(redundancy())} {
    if (has_matrices_) {
        build_matrices();
    }
}

template <class F>
void GrsCode<F>::build_matrices() {
    const F& field = *field_;
    const std::size_t checks = redundancy();
    const Elements<F>& x = points();

    power_rows_ = Aligned<T>{(checks + 1) * padded_length_};
    check_rows_ = Aligned<T>{length() * padded_redundancy_};
    std::fill_n(power_rows_.data(), length(), 1);
    for (std::size_t j = 0; j < checks; ++j) {
        const T* const powers = &power_rows_[j * padded_length_];
        field.multiply_add(&power_rows_[(j + 1) * padded_length_], powers, x.data(), length());
        for (std::size_t i = 0; i < length(); ++i) {
            check_rows_[i * padded_redundancy_ + j] = field.multiply(checks_[i], powers[i]);
        }
    }

    // A Cauchy matrix: with P vanishing on the parity points, data i adds
    // u_i * P(x_i) / ((x_p - x_i) * P'(x_p) * u_p) to parity p.
    const PointSet<F> parity{field, {x.data() + dimension_, x.data() + length()}};
    const Elements<F> vanishing = points_.evaluate(parity.vanishing());
    Elements<F> column_factors(checks_.data() + dimension_, checks_.data() + length());
    invert_each(field, column_factors);
    column_factors = pointwise_product(field, column_factors, parity.lagrange_weights());
    parity_rows_ = Aligned<T>{dimension_ * padded_redundancy_};
    Elements<F> gaps(checks);
    for (std::size_t i = 0; i < dimension_; ++i) {
        for (std::size_t p = 0; p < checks; ++p) {
            gaps[p] = field.subtract(parity.points()[p], x[i]);
        }
        invert_each(field, gaps);
        field.scale(gaps.data(), gaps.data(), field.multiply(checks_[i], vanishing[i]), checks);
        field.multiply_add(parity_rows_.data() + i * padded_redundancy_, gaps.data(),
                           column_factors.data(), checks);
    }
}

template <class F>
auto GrsCode<F>::multipliers() const -> const Multipliers& {
    return multipliers_.get([this] {
        Elements<F> direct = checks_;
        invert_each(*field_, direct);
        direct = pointwise_product(*field_, direct, points_.lagrange_weights());
        Elements<F> inverse = direct;
        invert_each(*field_, inverse);
        return Multipliers{std::move(direct), std::move(inverse)};
    });
}

template <class F>
void GrsCode<F>::gather_points(T* out, std::span<const Index> positions) const {
    std::ranges::transform(positions, out, [this](Index position) { return points()[position]; });
}

template <class F>
Elements<F> GrsCode<F>::codeword_of(View<F> f) const {
    return pointwise_product(*field_, points_.evaluate(f), multipliers().direct);
}

template <class F>
Elements<F> GrsCode<F>::polynomial_of(View<F> codeword) const {
    Elements<F> f =
        points_.interpolate(pointwise_product(*field_, codeword, inverse_multipliers()));
    f.resize(dimension_);
    return f;
}

template <class F>
void GrsCode<F>::fill_parity(T* word) const {
    if (has_matrices_) {
        std::fill_n(word + dimension_, redundancy(), 0);
        field_->combine(word + dimension_, redundancy(), word, dimension_, parity_rows_.data(),
                        static_cast<std::ptrdiff_t>(padded_redundancy_));
        return;
    }
    std::vector<Index> positions(redundancy());
    std::iota(positions.begin(), positions.end(), static_cast<Index>(dimension_));
    fill(word, positions);
}

template <class F>
void GrsCode<F>::fill(T* word, std::span<const Index> positions) const {
    for (const Index position : positions) {
        word[position] = 0;
    }
    Elements<F> sums(padded_redundancy_);
    syndromes(sums.data(), word);
    Elements<F> errors(positions.size());
    Elements<F> scratch(scratch_size());
    error_values(errors.data(), positions, from_roots(*field_, gather(points(), positions)),
                 sums.data(), scratch.data());
    for (std::size_t i = 0; i < positions.size(); ++i) {
        word[positions[i]] = field_->negate(errors[i]);
    }
}

template <class F>
void GrsCode<F>::syndromes(T* out, const T* word) const {
    std::fill_n(out, padded_redundancy_, 0);
    if (has_matrices_) {
        field_->combine(out, padded_redundancy_, word, length(), check_rows_.data(),
                        static_cast<std::ptrdiff_t>(padded_redundancy_));
    } else {
        const auto terms = pointwise_product(*field_, View<F>{word, length()}, checks_);
        std::ranges::copy(points_.power_sums(terms, redundancy()), out);
    }
}

template <class F>
void GrsCode<F>::evaluate(T* out, View<F> polynomial) const {
    if (has_matrices_ && polynomial.size() <= redundancy() + 1) {
        std::fill_n(out, padded_length_, 0);
        field_->combine(out, padded_length_, polynomial.data(), polynomial.size(),
                        power_rows_.data(), static_cast<std::ptrdiff_t>(padded_length_));
    } else {
        std::ranges::copy(points_.evaluate(polynomial), out);
    }
}

template <class F>
void GrsCode<F>::correlate(T* out, std::size_t n, View<F> a, const T* b) const {
    std::fill_n(out, n, 0);
    if (has_matrices_) {
        field_->combine(out, n, a.data(), a.size(), b, 1);
    } else if (n > 0 && !a.empty()) {
        const std::size_t first = a.size() - 1;
        const Poly<F> flipped(a.rbegin(), a.rend());
        std::ranges::copy(multiply(*field_, flipped, View<F>{b, first + n}, {first, first + n}),
                          out);
    }
}

template <class F>
void GrsCode<F>::locator_of(T* out, std::span<const Index> positions, T* scratch) const {
    gather_points(scratch, positions);
    const View<F> roots{scratch, positions.size()};
    if (has_matrices_) {
        expand_roots(*field_, out, roots);
    } else {
        std::ranges::copy(from_roots(*field_, roots), out);
    }
}

template <class F>
std::size_t GrsCode<F>::scratch_size() const noexcept {
    return 2 * padded_length_ + 4 * padded_redundancy_ + field_->lanes();
}

// The syndromes are the series in 1 / X of the sum of u_i * e_i / (X - x_i). Times the locator it
// is the evaluator, and u_i * e_i is the residue at x_i. This form also holds at x_i = 0.
template <class F>
void GrsCode<F>::error_values(T* out, std::span<const Index> positions, View<F> locator,
                              const T* syndromes, T* scratch) const {
    const F& field = *field_;
    const std::size_t count = positions.size();
    T* const numerators = scratch;
    T* const denominators = numerators + padded_length_;
    T* const evaluator = denominators + padded_length_;
    T* const derivative = evaluator + padded_redundancy_;
    T* const shifted = derivative + padded_redundancy_;
    std::fill_n(std::copy_n(locator.data() + 1, count, shifted), field.padded(count), 0);
    correlate(evaluator, count, {syndromes, count}, shifted);
    differentiate(field, derivative, locator);

    if (has_matrices_) {
        // The matrix gives every point at once, which is the faster way while they are few vectors.
        // The wider a vector is, the more of it the other way leaves idle.
        const std::size_t most_vectors = field.lanes() * sizeof(T) / 3;
        const bool everywhere = padded_length_ <= most_vectors * field.lanes();
        if (everywhere) {
            evaluate(numerators, {evaluator, count});
            evaluate(denominators, {derivative, count});
        } else {
            gather_points(out, positions);
            field.evaluate(numerators, out, count, evaluator, count);
            field.evaluate(denominators, out, count, derivative, count);
        }
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t at = everywhere ? positions[i] : i;
            out[i] = field.divide(numerators[at],
                                  field.multiply(denominators[at], checks_[positions[i]]));
        }
        return;
    }
    const PointSet<F> roots{field, gather(points(), positions)};
    Elements<F> divisors = roots.evaluate({derivative, count});
    for (std::size_t i = 0; i < count; ++i) {
        divisors[i] = field.multiply(divisors[i], checks_[positions[i]]);
    }
    invert_each(field, divisors);
    std::ranges::copy(pointwise_product(field, roots.evaluate({evaluator, count}), divisors), out);
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, GrsCode)

} // namespace rslist::detail
