#include "roots/extension_roots.hpp"

#include "algebra/irreducible.hpp"
#include "algebra/ntl_modulus.hpp"
#include "support/checkpoint.hpp"

#include <rslist/limits.hpp>

#include <NTL/GF2EXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/mat_GF2.h>

#include <cmath>

namespace rslist::detail {
namespace {

// Each of the next two classes makes F[X]/E NTL's extension field while it lives.

template <class F>
class PrimeExtension {
public:
    using Polynomial = NTL::zz_pEX;

    PrimeExtension(const F& field, const Poly<F>& modulus)
        : prime_{field.size()}, push_{ntl_polynomial(modulus)} {}

    static NTL::zz_pE to_ntl(const Poly<F>& residue) {
        return NTL::conv<NTL::zz_pE>(ntl_polynomial(residue));
    }
    static Poly<F> from_ntl(const NTL::zz_pE& element) {
        Poly<F> residue;
        for (const NTL::zz_p& coefficient : NTL::rep(element).rep) {
            residue.push_back(static_cast<Element<F>>(NTL::rep(coefficient)));
        }
        return residue;
    }

private:
    NtlModulus prime_;
    NTL::zz_pEPush push_;
};

// NTL has no tower over GF(2^m), so this is GF(2)[T] modulo the minimal polynomial of an element
// T = X + c that generates F[X]/E. There is one, as each maximal subfield holds X + c for at most
// 2^(m/p) values of c, with a different prime p | m for each.
template <class F>
class BinaryExtension {
public:
    using Polynomial = NTL::GF2EX;

    BinaryExtension(const F& field, const Poly<F>& modulus)
        : symbol_bits_{field.description().bits()}, bits_{symbol_bits_ *
                                                          static_cast<long>(modulus.size() - 1)} {
        std::optional<NTL::GF2X> minimal;
        for (Element<F> c = 0; !minimal; ++c) {
            minimal = try_generator(field, modulus, {c, 1});
        }
        NTL::GF2E::init(*minimal);
    }

    [[nodiscard]] NTL::GF2E to_ntl(const Poly<F>& residue) const {
        return NTL::conv<NTL::GF2E>(in_powers(residue));
    }
    [[nodiscard]] Poly<F> from_ntl(const NTL::GF2E& element) const {
        const NTL::vec_GF2 bits = NTL::VectorCopy(NTL::rep(element), bits_) * powers_;
        Poly<F> residue(bits_ / symbol_bits_);
        for (long i = 0; i < bits_; ++i) {
            residue[i / symbol_bits_] |= NTL::rep(bits[i]) << i % symbol_bits_;
        }
        return residue;
    }

private:
    // Takes the generator's powers as the basis, and returns its minimal polynomial if they are
    // one.
    std::optional<NTL::GF2X> try_generator(const F& field, const Poly<F>& modulus,
                                           const Poly<F>& generator) {
        powers_.SetDims(bits_, bits_);
        Poly<F> power{1};
        for (long i = 0; i < bits_; ++i) {
            powers_[i] = bits_of(power);
            power = multiply(field, power, generator);
            long_divide(field, power, modulus);
        }
        NTL::GF2 determinant;
        NTL::inv(determinant, inverse_, powers_);
        if (NTL::rep(determinant) == 0) {
            return std::nullopt;
        }
        return in_powers(power) + NTL::GF2X{NTL::INIT_MONO, bits_};
    }

    [[nodiscard]] NTL::vec_GF2 bits_of(const Poly<F>& residue) const {
        NTL::vec_GF2 bits{NTL::INIT_SIZE, bits_};
        for (long i = 0; i < symbol_bits_ * std::ssize(residue); ++i) {
            bits.put(i, residue[i / symbol_bits_] >> i % symbol_bits_ & 1);
        }
        return bits;
    }
    [[nodiscard]] NTL::GF2X in_powers(const Poly<F>& residue) const {
        return NTL::conv<NTL::GF2X>(bits_of(residue) * inverse_);
    }

    NTL::GF2EPush push_;
    long symbol_bits_;
    long bits_;
    NTL::mat_GF2 powers_;
    NTL::mat_GF2 inverse_;
};

// NTL's PowerXMod, with checkpoints.
template <class Polynomial>
Polynomial power_of_x(const NTL::ZZ& exponent, const Polynomial& polynomial) {
    const typename Polynomial::modulus_type modulus{polynomial};
    Polynomial power{NTL::INIT_MONO, 0};
    for (long bit = NTL::NumBits(exponent); bit-- > 0;) {
        checkpoint();
        NTL::SqrMod(power, power, modulus);
        if (NTL::bit(exponent, bit) != 0) {
            NTL::MulByXMod(power, power, polynomial);
        }
    }
    return power;
}

// The product of the distinct linear factors, which is all that FindRoots may be given.
template <class Polynomial>
Polynomial linear_factors(Polynomial polynomial) {
    NTL::MakeMonic(polynomial);
    if (NTL::deg(polynomial) < 2) {
        return polynomial;
    }
    const Polynomial frobenius = power_of_x(Polynomial::coeff_type::cardinality(), polynomial);
    return NTL::GCD(frobenius - Polynomial{NTL::INIT_MONO, 1}, polynomial);
}

// Fitted to NTL's times, modulo a polynomial whose coefficients hold that many symbols in all.
double squaring_seconds(const Field& field, double symbols) {
    constexpr double binary_unit = 2e-9;
    constexpr double binary_growth = 1.3;
    constexpr double prime_unit = 35e-9;
    constexpr double prime_unit_a_bit = 1.2e-9;
    if (field.is_binary()) {
        return binary_unit * std::pow(symbols * field.bits(), binary_growth);
    }
    return (prime_unit + prime_unit_a_bit * field.bits()) * symbols * std::log2(2 * symbols);
}

} // namespace

template <class F>
std::vector<Poly<F>> extension_roots(const F& field, const Poly<F>& modulus,
                                     std::span<const Poly<F>> coefficients) {
    using Extension = std::conditional_t<F::is_binary, BinaryExtension<F>, PrimeExtension<F>>;
    const NTL::RandomStreamPush keep_random_stream;
    const Extension extension{field, modulus};
    typename Extension::Polynomial polynomial;
    for (std::size_t i = coefficients.size(); i-- > 0;) {
        if (!coefficients[i].empty()) {
            NTL::SetCoeff(polynomial, static_cast<long>(i), extension.to_ntl(coefficients[i]));
        }
    }
    std::vector<Poly<F>> roots;
    for (const auto& root : NTL::FindRoots(linear_factors(polynomial))) {
        roots.push_back(extension.from_ntl(root));
    }
    return roots;
}

// Nearly all of it is the squarings that raise Y to the size of the extension.
std::optional<Cost> extension_roots_cost(const Field& field, double k, double degree) {
    // NTL multiplies by Kronecker substitution, and aborts on an FFT past 2^25 points.
    const double symbols = k * degree;
    if (symbols > limits::parvaresh_vardy_symbols) {
        return std::nullopt;
    }
    constexpr double overhead = 2e-4;
    constexpr double bytes_a_symbol = 500;
    const double squarings = k * field.bits();
    const double squaring = squaring_seconds(field, symbols);
    return Cost{overhead + squarings * squaring, bytes_a_symbol * symbols};
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, extension_roots)

} // namespace rslist::detail
