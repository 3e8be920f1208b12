#include "algebra/prime_field.hpp"

#include "algebra/number_theory.hpp"

#include <NTL/ZZ.h>

#include <bit>

namespace rslist::detail {
namespace {

// Koetter's algorithm inverts once a condition, so small fields keep a table.
constexpr std::uint64_t largest_inverse_table = std::uint64_t{1} << 17U;

template <class T>
std::vector<std::uint32_t> bit_reversed_powers(const PrimeField<T>& field, T root,
                                               unsigned log_size) {
    const std::size_t blocks = std::size_t{1} << (log_size - 1);
    std::vector<T> powers(blocks);
    powers[0] = 1;
    for (std::size_t known = 1; known < blocks; known *= 2) {
        field.scale(&powers[known], powers.data(), power(field, root, blocks / (2 * known)), known);
    }
    std::vector<std::uint32_t> prepared(2 * blocks + max_vector_bytes);
    for (std::size_t j = 0; j < blocks; ++j) {
        prepared[2 * j] = static_cast<std::uint32_t>(powers[j]);
        prepared[2 * j + 1] =
            static_cast<std::uint32_t>((std::uint64_t{powers[j]} << 32U) / field.size());
    }
    return prepared;
}

} // namespace

template <class T>
PrimeField<T>::PrimeField(const Field& description)
    : VectorField<T>{description}, prime_{static_cast<T>(description.size())} {
    this->mutable_constants().modulus = prime_;
    this->mutable_constants().reciprocal = ~std::uint64_t{0} / prime_;
    if (prime_ <= largest_inverse_table) {
        inverses_.assign(prime_, 1);
        for (T a = 2; a < prime_; ++a) {
            inverses_[a] = multiply(prime_ - prime_ / a, inverses_[prime_ % a]);
        }
    }
}

template <class T>
T PrimeField<T>::invert(T a) const {
    return static_cast<T>(NTL::InvMod(static_cast<long>(a), static_cast<long>(prime_)));
}

template <class T>
unsigned PrimeField<T>::max_ntt_log_size() const noexcept {
    return prime_ < ntt_prime_bound
               ? std::min<unsigned>(std::countr_zero(prime_ - 1), longest_ntt_log_size)
               : 0;
}

template <class T>
const NttTwiddles& PrimeField<T>::ntt_twiddles() const {
    return twiddles_.get([this] {
        const unsigned log_size = max_ntt_log_size();
        const T root = power(*this, least_generator<T>(*this, prime_), (prime_ - 1) >> log_size);
        return NttTwiddles{bit_reversed_powers(*this, root, log_size),
                           bit_reversed_powers(*this, inverse(root), log_size)};
    });
}

template class PrimeField<std::uint32_t>;
template class PrimeField<std::uint64_t>;

} // namespace rslist::detail
