#include "decoder/hard/key_equation.hpp"

#include "approximation/approximant.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

// Berlekamp-Massey is quadratic, and past this many terms an order basis is faster.
template <class F>
constexpr std::size_t longest_iterative = sizeof(Element<F>) == 8 ? 256 : 768;

template <class F>
std::size_t register_size(const F& field, std::size_t terms) {
    return field.padded(2 * std::min(terms, longest_iterative<F>) + 1) + field.lanes();
}

} // namespace

template <class F>
KeyEquation<F>::KeyEquation(const F& field, std::size_t longest)
    : field_{field}, current_{register_size(field, longest)}, previous_{
                                                                  register_size(field, longest)} {
    first_.reserve(longest + 1);
}

// A register holds C(z) * (S(z) + z^2N) / z^step for a connection polynomial C. After N steps that
// leaves C itself from index N on.
template <class F>
void KeyEquation<F>::solve(View<F> sequence) {
    terms_ = sequence.size();
    if (terms_ > longest_iterative<F>) {
        solve_by_halving(sequence);
        return;
    }
    const std::size_t size = register_size(field_, terms_);
    for (Element<F>* const start : {current_.data(), previous_.data()}) {
        std::fill(std::copy(sequence.begin(), sequence.end(), start), start + size, 0);
        start[2 * terms_] = 1;
    }
    const std::size_t length =
        field_.berlekamp_massey(current_.data(), previous_.data(), size - field_.lanes(), terms_);
    first_.resize(length + 1);
    std::reverse_copy(&current_[terms_], &current_[terms_ + length + 1], first_.data());
}

// The denominators D are those with D * S = R modulo X^N and deg R < deg D.
template <class F>
void KeyEquation<F>::solve_by_halving(View<F> sequence) {
    const std::size_t ample = terms_ + 3;
    Basis<F> basis =
        order_basis(field_, {{1}, {sequence.rbegin(), sequence.rend()}}, terms_, {ample - 1, ample},
                    Wanted::all_rows, approximant_leaf_size(field_, 4));
    second_ = std::move(basis.rows(0, 1));
    first_ = std::move(basis.rows(1, 1));
}

template <class F>
Poly<F> KeyEquation<F>::second() const {
    if (terms_ > longest_iterative<F>) {
        return second_;
    }
    Poly<F> second(terms_ - degree() + 1);
    std::reverse_copy(&previous_[terms_], &previous_[terms_ + second.size()], second.data());
    trim(second);
    return second;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, KeyEquation)

} // namespace rslist::detail
