#include "interpolation/validation.hpp"

#include "support/fail.hpp"
#include "support/quantities.hpp"

#include <rslist/limits.hpp>

#include <cmath>

namespace rslist::detail {
namespace {

// In these checks, the pieces of `member` spell its name.
template <class... Name>
void require_symbols(const Field& field, std::span<const Symbol> symbols, const Name&... member) {
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        if (symbols[i] >= field.size()) {
            fail(ErrorKind::value, member..., "[", i, "] is ", symbols[i], ": an element of ",
                 field.name(), " must be from 0 to ", field.size() - 1);
        }
    }
}

template <class... Name>
void require_entries(std::size_t length, std::size_t expected, std::string_view rule,
                     const Name&... member) {
    if (length != expected) {
        fail(ErrorKind::length, member..., " has length ", length, ": it must have length ",
             expected, ", ", rule);
    }
}

void require_count(std::string_view member, std::size_t count, std::size_t limit) {
    if (count > limit) {
        fail(ErrorKind::limit, member, " has length ", count, ": the limit is ", limit);
    }
}

void validate_multiplicity(std::size_t multiplicity, std::size_t index) {
    if (multiplicity == 0 || multiplicity > limits::multiplicity) {
        fail(multiplicity == 0 ? ErrorKind::argument : ErrorKind::limit, "multiplicities[", index,
             "] is ", multiplicity, ": it must be from 1 to ", limits::multiplicity);
    }
}

// Returns its degree.
std::size_t validate_modulus(const Field& field, const Polynomial& padded, std::size_t index) {
    const auto modulus = significant(padded);
    require_symbols(field, modulus, "moduli[", index, "]");
    if (modulus.size() < 2) {
        fail(ErrorKind::argument, "moduli[", index,
             "] is a constant: its degree must be at least 1");
    }
    if (modulus.back() != 1) {
        fail(ErrorKind::argument, "moduli[", index, "] has the leading coefficient ",
             modulus.back(), ": it must be monic, with coefficients listed from degree 0");
    }
    return modulus.size() - 1;
}

void validate_congruence(const Field& field, const ApproximationProblem& problem, std::size_t i) {
    const std::size_t degree = validate_modulus(field, problem.moduli[i], i);
    require_entries(problem.matrix[i].size(), problem.degree_bounds.size(),
                    "one polynomial for each of degree_bounds", "matrix[", i, "]");
    for (std::size_t j = 0; j < problem.matrix[i].size(); ++j) {
        const auto entry = significant(problem.matrix[i][j]);
        require_symbols(field, entry, "matrix[", i, "][", j, "]");
        if (entry.size() > degree) {
            fail(ErrorKind::argument, "matrix[", i, "][", j, "] has degree ", entry.size() - 1,
                 ": it must be below ", degree, ", the degree of moduli[", i, "]");
        }
    }
}

} // namespace

std::span<const Symbol> significant(const Polynomial& polynomial) {
    std::span<const Symbol> coefficients{polynomial};
    while (!coefficients.empty() && coefficients.back() == 0) {
        coefficients = coefficients.first(coefficients.size() - 1);
    }
    return coefficients;
}

void validate(const SolverOptions& options) {
    if (options.solver < Solver::automatic || options.solver > Solver::koetter) {
        fail(ErrorKind::argument, "solver is ", static_cast<int>(options.solver),
             ": it must be one of the enumerators of Solver");
    }
    if (std::isnan(options.max_seconds) || options.max_seconds <= 0) {
        fail(ErrorKind::argument, "max_seconds is ", options.max_seconds, ": it must be positive");
    }
}

void validate(const Field& field, const InterpolationProblem& problem) {
    if (problem.weights.empty()) {
        fail(ErrorKind::length, "weights is empty: it must hold one weight for each variable Y, "
                                "and there must be at least one");
    }
    require_count("weights", problem.weights.size(), limits::variables);
    require_count("points", problem.points.size(), limits::length);
    require_entries(problem.multiplicities.size(), problem.points.size(), "one for each of points",
                    "multiplicities");
    for (std::size_t i = 0; i < problem.points.size(); ++i) {
        require_entries(problem.points[i].size(), problem.weights.size() + 1,
                        "an x and then one y for each of weights", "points[", i, "]");
        require_symbols(field, problem.points[i], "points[", i, "]");
        validate_multiplicity(problem.multiplicities[i], i);
    }
}

void validate(const Field& field, const ApproximationProblem& problem) {
    if (problem.degree_bounds.empty()) {
        fail(ErrorKind::length, "degree_bounds is empty: it must hold one bound for each unknown "
                                "polynomial, and there must be at least one");
    }
    require_count("degree_bounds", problem.degree_bounds.size(), limits::monomials);
    require_count("moduli", problem.moduli.size(), limits::monomials);
    for (std::size_t j = 0; j < problem.degree_bounds.size(); ++j) {
        if (problem.degree_bounds[j] < 1) {
            fail(ErrorKind::argument, "degree_bounds[", j, "] is ", problem.degree_bounds[j],
                 ": it must be at least 1");
        }
    }
    require_entries(problem.matrix.size(), problem.moduli.size(), "one row for each of moduli",
                    "matrix");
    for (std::size_t i = 0; i < problem.moduli.size(); ++i) {
        validate_congruence(field, problem, i);
    }
}

void require_affordable(const SolverOptions& options, Solver solver, const ProblemShape& shape,
                        const Cost& cost) {
    const auto refuse = [&](const auto&... need) {
        fail(ErrorKind::limit, "the problem is too large: with ",
             count_text(static_cast<std::uint64_t>(shape.equations), "equation"), " in ",
             count_text(static_cast<std::uint64_t>(shape.unknowns), "unknown polynomial"),
             ", the solver ", name(solver), " needs about ", need...);
    };
    if (cost.memory > static_cast<double>(options.max_memory)) {
        refuse(memory_text(cost.memory), " of memory, and max_memory is ", options.max_memory, " (",
               memory_text(static_cast<double>(options.max_memory)), ")");
    }
    if (cost.seconds > options.max_seconds) {
        refuse(time_text(cost.seconds), ", and max_seconds is ", options.max_seconds, " (",
               time_text(options.max_seconds), ")");
    }
}

} // namespace rslist::detail
