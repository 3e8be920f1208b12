#pragma once

#include "kernels/table.hpp"

#include <rslist/field.hpp>

#include <cstddef>
#include <cstdint>
#include <tuple>

namespace rslist::detail {

/// The operations on vectors that every field has. kernels/table.hpp states their contracts.
/// A field is immutable, and threads share it.
template <class T>
class VectorField {
public:
    using Element = T;

    VectorField(const VectorField&) = delete;
    VectorField& operator=(const VectorField&) = delete;

    [[nodiscard]] const Field& description() const noexcept { return description_; }
    [[nodiscard]] std::uint64_t size() const noexcept { return description_.size(); }
    [[nodiscard]] const FieldConstants& constants() const noexcept { return constants_; }
    [[nodiscard]] double multiply_add_ns() const noexcept { return kernels_.multiply_add_ns; }
    [[nodiscard]] std::size_t lanes() const noexcept { return kernels_.lanes; }
    /// `n` rounded up to whole vectors.
    [[nodiscard]] std::size_t padded(std::size_t n) const noexcept {
        return (n + lanes() - 1) & ~(lanes() - 1);
    }

    void scale(T* out, const T* in, T c, std::size_t n) const {
        kernels_.scale(constants_, out, in, c, n);
    }
    void axpy(T* out, const T* in, T c, std::size_t n) const {
        kernels_.axpy(constants_, out, in, c, n);
    }
    void multiply_add(T* out, const T* a, const T* b, std::size_t n) const {
        kernels_.multiply_add(constants_, out, a, b, n);
    }
    void combine(T* out, std::size_t n, const T* c, std::size_t count, const T* rows,
                 std::ptrdiff_t stride) const {
        kernels_.combine(constants_, out, n, c, count, rows, stride);
    }
    void evaluate(T* out, const T* points, std::size_t n, const T* coefficients,
                  std::size_t count) const {
        kernels_.evaluate(constants_, out, points, n, coefficients, count);
    }
    void power_sums(T* out, std::size_t count, T* weights, const T* points, std::size_t n) const {
        kernels_.power_sums(constants_, out, count, weights, points, n);
    }
    std::size_t find_zeros(std::uint32_t* indices, const T* values, std::size_t n) const {
        return kernels_.find_zeros(indices, values, n);
    }
    std::size_t berlekamp_massey(T* current, T* previous, std::size_t n, std::size_t steps) const {
        return kernels_.berlekamp_massey(constants_, current, previous, n, steps);
    }
    void eliminate(T* const* rows, const T* c, std::size_t count, const T* pivot, std::size_t begin,
                   std::size_t end) const {
        kernels_.eliminate(constants_, rows, c, count, pivot, begin, end);
    }
    void eliminate_into(T* const* out, const T* const* rows, const T* c, std::size_t count,
                        const T* pivot, std::size_t n) const {
        kernels_.eliminate_into(constants_, out, rows, c, count, pivot, n);
    }
    void step_conditions(const KoetterStep<T>& step, const T* nodes, std::size_t node_stride,
                         const T* links, std::size_t n) const {
        kernels_.step_conditions(constants_, step, nodes, node_stride, links, n);
    }
    void step_coefficients(const KoetterStep<T>& step, std::size_t shift, std::size_t n) const {
        kernels_.step_coefficients(constants_, step, shift, n);
    }
    void step_transposed(const KoetterStep<T>& step, std::size_t n) const {
        kernels_.step_transposed(constants_, step, n);
    }
    std::size_t scan_pencil(const T* a, const T* b, std::size_t n, std::size_t from, std::size_t to,
                            std::size_t zeros) const {
        return kernels_.scan_pencil(constants_, a, b, n, from, to, zeros);
    }

protected:
    explicit VectorField(const Field& description)
        : description_{description}, kernels_{kernels_in(kernel_set(description.kernel()))} {}
    ~VectorField() = default;

    /// For the derived field's constructor to fill in.
    FieldConstants& mutable_constants() noexcept { return constants_; }

private:
    static const FieldKernels<T>& kernels_in(const KernelSet& set) {
        return std::get<const FieldKernels<T>&>(
            std::tie(set.bytes, set.words, set.narrow_prime, set.wide_prime));
    }

    Field description_;
    FieldKernels<T> kernels_;
    FieldConstants constants_;
};

/// base^exponent in any ring with `multiply`. 0^0 is 1.
template <class Ring, class T>
constexpr T power(const Ring& ring, T base, std::uint64_t exponent) {
    T result = 1;
    for (; exponent != 0; exponent >>= 1U) {
        if ((exponent & 1U) != 0) {
            result = ring.multiply(result, base);
        }
        base = ring.multiply(base, base);
    }
    return result;
}

} // namespace rslist::detail
