#pragma once

#include "algebra/polynomial_matrix.hpp"

#include <algorithm>
#include <functional>

namespace rslist::detail {

/// K[t] / (a primitive polynomial), for a small field K and an algorithm that needs more elements.
///
/// An element is 0, or 1 + its logarithm to the base t, and sums use Zech's logarithms. It has the
/// part of the field concept (fields.hpp) that linear algebra needs.
class ExtensionField {
public:
    using Element = std::uint32_t;

    /// The least proper extension with `least_size` elements or more. Its tables have an entry for
    /// each. `base` must outlive it.
    template <class F>
    ExtensionField(const F& base, std::uint64_t least_size);

    [[nodiscard]] std::uint64_t size() const noexcept { return std::uint64_t{order_} + 1; }
    /// An element of K, here.
    [[nodiscard]] Element embed(Symbol base_element) const noexcept {
        return from_digits_[base_element];
    }
    /// The coefficient of t^0: a map onto K that is linear over K and undoes embed.
    [[nodiscard]] Symbol project(Element a) const noexcept { return digits_[a * degree_]; }

    [[nodiscard]] Element add(Element a, Element b) const noexcept {
        if (a == 0 || b == 0) {
            return a + b;
        }
        return multiply(a, one_plus_[b >= a ? b - a : order_ + b - a]);
    }
    [[nodiscard]] Element negate(Element a) const noexcept { return multiply(a, minus_one_); }
    [[nodiscard]] Element multiply(Element a, Element b) const noexcept {
        const Element sum = a + b - 1;
        return a == 0 || b == 0 ? 0 : sum - (sum > order_ ? order_ : 0);
    }
    /// `a` must not be 0.
    [[nodiscard]] Element inverse(Element a) const noexcept { return a == 1 ? 1 : order_ + 2 - a; }

    static std::size_t lanes() noexcept { return 1; }
    static std::size_t padded(std::size_t n) noexcept { return n; }
    void scale(Element* out, const Element* in, Element c, std::size_t n) const noexcept {
        std::transform(in, in + n, out, [&](Element a) { return multiply(a, c); });
    }
    void axpy(Element* out, const Element* in, Element c, std::size_t n) const noexcept {
        std::transform(in, in + n, out, out,
                       [&](Element a, Element sum) { return add(sum, multiply(a, c)); });
    }
    void eliminate(Element* const* rows, const Element* c, std::size_t count, const Element* pivot,
                   std::size_t begin, std::size_t end) const noexcept {
        for (std::size_t i = 0; i < count; ++i) {
            axpy(rows[i] + begin, pivot + begin, c[i], end - begin);
        }
    }

    /// A window of each entry of a * b, by one product over K (Kronecker's substitution).
    friend PolyMatrix<ExtensionField> multiply(const ExtensionField& field,
                                               const PolyMatrix<ExtensionField>& a,
                                               const PolyMatrix<ExtensionField>& b, Window window) {
        return field.matrix_product_(field, a, b, window);
    }

private:
    using Matrix = PolyMatrix<ExtensionField>;

    template <class F>
    bool list_powers(const F& base, std::uint64_t candidate);
    template <class F>
    void index_powers(const F& base);
    template <class Digit>
    [[nodiscard]] std::size_t number_of(const Digit* digits, std::size_t count) const noexcept {
        std::size_t number = 0;
        while (count-- > 0) {
            number = number * base_size_ + digits[count];
        }
        return number;
    }
    [[nodiscard]] std::size_t stride() const noexcept { return 2 * degree_ - 1; }
    template <class F>
    [[nodiscard]] PolyMatrix<F> spread(const Matrix& matrix) const;
    template <class F>
    [[nodiscard]] Matrix fold(PolyMatrix<F> matrix) const;

    std::uint64_t base_size_;
    std::size_t degree_ = 1;
    Element order_ = 0; ///< Of t.
    Element minus_one_ = 0;
    std::vector<std::uint16_t> digits_; ///< The coefficients of t^0, t^1, .. of each element.
    std::vector<Element> from_digits_;  ///< By the number that the digits spell.
    std::vector<Element> one_plus_;     ///< 1 + t^i.
    std::function<Matrix(const ExtensionField&, const Matrix&, const Matrix&, Window)>
        matrix_product_;
};

/// The largest K: its least extension has 2^22 elements.
inline constexpr std::uint64_t largest_extended_field = 2048;

/// Expands `X(F, name)` for each field type and for the extension.
#define RSLIST_FOR_EACH_FIELD_OR_EXTENSION(X, name)                                                \
    RSLIST_FOR_EACH_FIELD(X, name) X(ExtensionField, name)

} // namespace rslist::detail
