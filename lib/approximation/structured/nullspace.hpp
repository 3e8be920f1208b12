// Proposition 7 of the paper: the right nullspace of a Toeplitz-like matrix of any shape and rank.
#pragma once

#include "approximation/structured/toeplitz_like.hpp"

namespace rslist::detail {

/// The solver's working memory, in copies of one side of the generator.
inline constexpr std::size_t generator_copies = 16;

template <class F>
struct Nullspace {
    std::size_t dimension = 0;
    Vectors<F> vectors{}; ///< Independent: as many as were wanted, or a basis if that is fewer.
};

/// Las Vegas: the dimension is exact and the vectors are null whatever the seed.
template <class F>
Nullspace<F> nullspace(const F& field, const ToeplitzLike<F>& a, std::size_t wanted,
                       std::uint64_t seed);

/// The same, computed in an extension of the matrix's field. `nullspace` does so where it must.
template <class F>
Nullspace<F> nullspace_through(const ExtensionField& extension, const ToeplitzLike<F>& a,
                               std::size_t wanted, std::uint64_t seed);

/// The least size of the extension that serves a matrix with that many leaves along its diagonal,
/// or 0 if the field itself does.
std::uint64_t extension_size(std::uint64_t field_size, std::uint64_t leaves);

} // namespace rslist::detail
