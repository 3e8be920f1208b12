// The four field types. Every algorithm is one template over them. A field `F` has:
//   Element, size(), is_binary
//   add, subtract, negate, multiply, divide, inverse, from_integer    on elements
//   the operations of VectorField                                     on arrays
// An element is its Symbol, narrowed.
#pragma once

#include "algebra/binary_field.hpp"
#include "algebra/prime_field.hpp"

#include <span>
#include <type_traits>
#include <vector>

namespace rslist::detail {

using ByteField = BinaryField<std::uint8_t>;
using WordField = BinaryField<std::uint16_t>;
using NarrowPrimeField = PrimeField<std::uint32_t>;
using WidePrimeField = PrimeField<std::uint64_t>;

/// Expands `X(F, ...)` for each field type, to instantiate a template once in its source file.
#define RSLIST_FOR_EACH_FIELD(X, ...)                                                              \
    X(ByteField __VA_OPT__(, __VA_ARGS__))                                                         \
    X(WordField __VA_OPT__(, __VA_ARGS__))                                                         \
    X(NarrowPrimeField __VA_OPT__(, __VA_ARGS__))                                                  \
    X(WidePrimeField __VA_OPT__(, __VA_ARGS__))

/// The usual choices of X. A function with overloads needs one that spells out its signature.
#define RSLIST_INSTANTIATE_CLASS(F, name) template class name<F>;
#define RSLIST_INSTANTIATE_FUNCTION(F, name) template decltype(name<F>) name<F>;

template <class F>
using Element = typename F::Element;
/// Elements, or a polynomial's coefficients from degree 0.
template <class F>
using Elements = std::vector<Element<F>>;
template <class F>
using View = std::span<const Element<F>>;

/// Calls visit(std::type_identity<F>{}) with the type that computes in `field`.
template <class Visit>
decltype(auto) with_field_type(const Field& field, Visit visit) {
    if (field.is_binary()) {
        return field.symbol_bytes() == 1 ? visit(std::type_identity<ByteField>{})
                                         : visit(std::type_identity<WordField>{});
    }
    return field.size() < narrow_prime_bound ? visit(std::type_identity<NarrowPrimeField>{})
                                             : visit(std::type_identity<WidePrimeField>{});
}

/// Builds the field and calls visit(field) with it.
template <class Visit>
decltype(auto) with_field(const Field& field, Visit visit) {
    return with_field_type(field, [&]<class F>(std::type_identity<F> /*type*/) {
        const F built{field};
        return visit(built);
    });
}

} // namespace rslist::detail
