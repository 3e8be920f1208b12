#pragma once

#include "algebra/point_set.hpp"
#include "encoder/canonical_code.hpp"
#include "support/aligned.hpp"

#include <memory>

namespace rslist::detail {

/// A generalised Reed-Solomon code: the words c with sum_i u_i * c_i * x_i^j = 0 for j < n - k.
/// Equally, c_i = v_i * f(x_i) with deg f < k, where u_i * v_i = 1 / G'(x_i).
///
/// A short code keeps matrices, and then nothing here allocates. A long one uses fast arithmetic.
template <class F>
class GrsCode {
public:
    using T = Element<F>;

    GrsCode(std::shared_ptr<const F> field, Elements<F> points, Elements<F> check_multipliers,
            std::size_t dimension);

    [[nodiscard]] const F& field() const noexcept { return *field_; }
    [[nodiscard]] const std::shared_ptr<const F>& shared_field() const noexcept { return field_; }
    [[nodiscard]] std::size_t length() const noexcept { return points_.size(); }
    [[nodiscard]] std::size_t dimension() const noexcept { return dimension_; }
    [[nodiscard]] std::size_t redundancy() const noexcept { return length() - dimension_; }
    [[nodiscard]] const Elements<F>& points() const noexcept { return points_.points(); }
    /// u.
    [[nodiscard]] const Elements<F>& check_multipliers() const noexcept { return checks_; }
    /// 1 / v.
    [[nodiscard]] const Elements<F>& inverse_multipliers() const { return multipliers().inverse; }

    /// The codeword of f.
    [[nodiscard]] Elements<F> codeword_of(View<F> f) const;
    /// The k coefficients of f for a codeword.
    [[nodiscard]] Elements<F> polynomial_of(View<F> codeword) const;

    /// Overwrites the last n - k symbols so that `word` is a codeword.
    void fill_parity(T* word) const;
    /// The same for any n - k positions.
    void fill(T* word, std::span<const Index> positions) const;

    /// Writes the n - k sums that vanish on codewords, and pads them with zeros.
    void syndromes(T* out, const T* word) const;
    /// Writes a polynomial's value at every point. `out` has the padded length.
    void evaluate(T* out, View<F> polynomial) const;
    /// out[i] = sum_j a[j] * b[i + j] for i < n. `b` is followed by a vector of zeros.
    void correlate(T* out, std::size_t n, View<F> a, const T* b) const;
    /// Writes the positions.size() + 1 coefficients of the product of X - x over the positions.
    void locator_of(T* out, std::span<const Index> positions, T* scratch) const;

    /// Forney's formula: the errors at `positions` that give these syndromes. The locator is any
    /// multiple of locator_of(positions) by a constant.
    void error_values(T* out, std::span<const Index> positions, View<F> locator, const T* syndromes,
                      T* scratch) const;
    /// The elements of `scratch` that the functions above may use.
    [[nodiscard]] std::size_t scratch_size() const noexcept;

private:
    struct Multipliers {
        Elements<F> direct;
        Elements<F> inverse;
    };

    [[nodiscard]] const Multipliers& multipliers() const;
    void gather_points(T* out, std::span<const Index> positions) const;
    void build_matrices();

    std::shared_ptr<const F> field_;
    PointSet<F> points_;
    Elements<F> checks_;
    std::size_t dimension_;
    Lazy<Multipliers> multipliers_;

    bool has_matrices_;
    std::size_t padded_length_;
    std::size_t padded_redundancy_;
    Aligned<T> check_rows_;  ///< For each position, its share of the syndromes.
    Aligned<T> parity_rows_; ///< For each data position, its share of the parity.
    Aligned<T> power_rows_;  ///< For each j <= n - k, x^j at every point.
};

} // namespace rslist::detail
