// From the parameters of a folded or Parvaresh-Vardy code, through their rules, to the code.
#include "encoder/block_code.hpp"
#include "encoder/parameters.hpp"
#include "support/quantities.hpp"
#include "support/symbol_io.hpp"

#include <rslist/limits.hpp>

namespace rslist::detail {
namespace {

void require_variables(std::size_t variables) {
    if (variables < 1 || variables > limits::variables) {
        fail(variables < 1 ? ErrorKind::argument : ErrorKind::limit, "variables s = ", variables,
             " must be from 1 to ", limits::variables);
    }
}

void require_rules(const FoldedParameters& parameters) {
    require_dimensions(parameters.n, parameters.k);
    if (parameters.fold == 0 || parameters.n % parameters.fold != 0) {
        fail(ErrorKind::argument, "the fold ", parameters.fold, " must divide n = ", parameters.n);
    }
    if (parameters.variables > parameters.fold) {
        fail(ErrorKind::argument, "variables s = ", parameters.variables,
             " must be at most the fold, ", parameters.fold);
    }
    require_variables(parameters.variables);
}

void require_modulus(const Field& field, std::span<const Symbol> modulus, std::size_t k) {
    if (modulus.size() != k + 1) {
        fail(ErrorKind::argument, "the modulus has ", count_text(modulus.size(), "coefficient"),
             ": it must have degree k = ", k, ", so ", k + 1, " from degree 0");
    }
    for (std::size_t i = 0; i < modulus.size(); ++i) {
        require_symbol(modulus[i], i, field, "modulus");
    }
    if (modulus.back() != 1) {
        fail(ErrorKind::argument, "the modulus must be monic: its last coefficient is ",
             modulus.back(), ", not 1");
    }
    const bool irreducible = with_field(field, [&]<class F>(const F& built) {
        return is_irreducible(built, Poly<F>(modulus.begin(), modulus.end()));
    });
    if (!irreducible) {
        fail(ErrorKind::argument, "the modulus is reducible over ", field.name(),
             ": it must be irreducible");
    }
}

void require_rules(const ParvareshVardyParameters& parameters) {
    const Field& field = parameters.field;
    require_dimensions(parameters.points.size(), parameters.k);
    require_points(field, parameters.points);
    require_variables(parameters.variables);
    require_dimensions(parameters.points.size() * parameters.variables, parameters.k);
    if (parameters.exponent < 2) {
        fail(ErrorKind::argument, "the exponent h = ", parameters.exponent,
             " is too small: it must be above the list size, which is at least 1");
    }
    if (const std::size_t most = limits::parvaresh_vardy_bits / field.bits(); parameters.k > most) {
        fail(ErrorKind::limit, "k = ", parameters.k, " is past the limit of ", most,
             " for a Parvaresh-Vardy code over ", field.name());
    }
    if (!parameters.modulus.empty()) {
        require_modulus(field, parameters.modulus, parameters.k);
    }
}

template <class F>
CanonicalCode::Pointer make_code(const FoldedParameters& parameters) {
    auto field = std::make_shared<const F>(parameters.field);
    const Element<F> alpha = alpha_of(*field, parameters.alpha);
    const Elements<F> points =
        distinct_powers(*field, alpha, parameters.n, message("alpha = ", alpha));
    // Two codewords share at most k - 1 symbols.
    const std::size_t shared_blocks = (parameters.k - 1) / parameters.fold;
    const CodeShape shape{.family = Family::folded,
                          .field = parameters.field,
                          .length = parameters.n,
                          .dimension = parameters.k,
                          .block_size = parameters.fold,
                          .distance = parameters.n / parameters.fold - shared_blocks};
    return std::make_shared<FoldedCode<F>>(shape, BlockDesign{parameters.variables},
                                           std::move(field), points);
}

template <class F>
CanonicalCode::Pointer make_code(const ParvareshVardyParameters& parameters) {
    auto field = std::make_shared<const F>(parameters.field);
    const Elements<F> points(parameters.points.begin(), parameters.points.end());
    const Poly<F> modulus = parameters.modulus.empty()
                                ? default_irreducible(*field, parameters.k)
                                : Poly<F>(parameters.modulus.begin(), parameters.modulus.end());
    const CodeShape shape{.family = Family::parvaresh_vardy,
                          .field = parameters.field,
                          .length = points.size() * parameters.variables,
                          .dimension = parameters.k,
                          .block_size = parameters.variables,
                          .distance = points.size() - parameters.k + 1};
    return std::make_shared<ParvareshVardyCode<F>>(
        shape, BlockDesign{parameters.variables, parameters.exponent}, std::move(field), points,
        modulus);
}

template <class Parameters>
CanonicalCode::Pointer checked_code(const Parameters& parameters) {
    require_rules(parameters);
    return with_field_type(parameters.field, [&]<class F>(std::type_identity<F> /*type*/) {
        return make_code<F>(parameters);
    });
}

} // namespace

CanonicalCode::Pointer canonical_code(const FoldedParameters& parameters) {
    return checked_code(parameters);
}

CanonicalCode::Pointer canonical_code(const ParvareshVardyParameters& parameters) {
    return checked_code(parameters);
}

} // namespace rslist::detail
