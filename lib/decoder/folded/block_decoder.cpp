// Both families interpolate through the points (x, y_1, .., y_s), where y_1 is the received value
// of f(x) and the others are the symbols that follow it. They differ in how they read Q's roots.
#include "decoder/folded/block_decoder.hpp"

#include "decoder/folded/pruning.hpp"
#include "decoder/hard/curve_fitting.hpp"
#include "interpolation/conditions.hpp"
#include "roots/extension_roots.hpp"

namespace rslist::detail {
namespace {

// The coefficients of Q modulo E, after dividing out the largest power of E that divides Q.
template <class F>
std::vector<Poly<F>> first_residues(const F& field, std::vector<Poly<F>> q,
                                    const Poly<F>& modulus) {
    std::vector<Poly<F>> residues(q.size());
    while (std::ranges::all_of(residues, [](const Poly<F>& residue) { return residue.empty(); })) {
        for (std::size_t j = 0; j < q.size(); ++j) {
            residues[j] = std::move(q[j]);
            q[j] = long_divide(field, residues[j], modulus);
        }
    }
    return residues;
}

template <class F>
class BlockDecoder {
public:
    BlockDecoder(const Code& code, const BlockWord<F>& word, const BlockPlan& plan,
                 std::uint64_t seed, Stopwatch stopwatch)
        : word_{word}, code_{word.code()}, field_{code_.field()}, plan_{plan.plan},
          variables_{plan.variables}, points_in_block_{points_in_block(code, variables_)},
          agreement_{word.known().size() - plan_.radius}, degree_bound_{plan_.multiplicity *
                                                                        agreement_ *
                                                                        points_in_block_},
          choice_{plan_.solver, seed}, stopwatch_{stopwatch} {}

    // Those of the list, and perhaps some others.
    [[nodiscard]] std::vector<Poly<F>> messages() const {
        Interpolation<F> problem = points();
        if (variables_ == 1) {
            return guruswami_sudan(problem);
        }
        problem.unknowns = unknowns();
        std::vector<Poly<F>> q = solve(field_, problem, choice_, stopwatch_).value();
        return stopwatch_(&StageTimes::roots, [&] {
            return plan_.mode == Mode::folded ? folded(problem.unknowns, std::move(q))
                                              : parvaresh_vardy(problem.unknowns, std::move(q));
        });
    }

private:
    [[nodiscard]] std::size_t dimension() const { return code_.shape().dimension; }

    [[nodiscard]] Interpolation<F> points() const {
        Interpolation<F> problem{.y = std::vector<Elements<F>>(variables_)};
        for (const std::size_t block : word_.known()) {
            const std::size_t first = block * word_.block_size();
            for (std::size_t i = first; i < first + points_in_block_; ++i) {
                problem.x.push_back(code_.points().points()[i / code_.stride()]);
                for (std::size_t v = 0; v < variables_; ++v) {
                    problem.y[v].push_back(word_.symbols()[i + v]);
                }
            }
        }
        problem.multiplicities.assign(problem.x.size(), plan_.multiplicity);
        return problem;
    }

    [[nodiscard]] std::vector<Unknown> unknowns() const {
        std::vector<Unknown> result;
        for (Exponents& exponents : exponents_below(variables_, plan_.list_size + 1)) {
            const std::size_t bound = degree_bound_ - total_degree(exponents) * (dimension() - 1);
            result.push_back({std::move(exponents), static_cast<std::int64_t>(bound)});
        }
        return result;
    }

    [[nodiscard]] std::vector<Poly<F>> guruswami_sudan(const Interpolation<F>& problem) const {
        WeightedPoints<F> anchors;
        WeightedPoints<F> others;
        for (std::size_t i = 0; i < problem.x.size(); ++i) {
            (i < dimension() ? anchors : others)
                .add(problem.x[i], problem.y.front()[i], plan_.multiplicity);
        }
        return fit_polynomials(field_, anchors, std::move(others), plan_.list_size, degree_bound_,
                               choice_, stopwatch_);
    }

    [[nodiscard]] std::vector<Poly<F>> folded(const std::vector<Unknown>& unknowns,
                                              std::vector<Poly<F>> q) const {
        std::vector<Poly<F>> equation(q.size());
        for (std::size_t j = 0; j < q.size(); ++j) {
            // Y_i goes to place i, and the constant term to 0.
            const Exponents& exponents = unknowns[j].exponents;
            const auto variable = std::ranges::find(exponents, 1);
            equation[variable == exponents.end() ? 0 : variable - exponents.begin() + 1] =
                std::move(q[j]);
        }
        const View<F> powers = View<F>{code_.points().points()}.first(dimension());
        std::optional<AffineSpace<F>> space = folded_roots(field_, std::move(equation), powers);
        return space ? prune(word_, std::move(*space), agreement_) : std::vector<Poly<F>>{};
    }

    // Modulo E, f is a root of Q(X, Y, Y^h, Y^(h^2), ...).
    [[nodiscard]] std::vector<Poly<F>> parvaresh_vardy(const std::vector<Unknown>& unknowns,
                                                       std::vector<Poly<F>> q) const {
        const Poly<F>& modulus = static_cast<const ParvareshVardyCode<F>&>(code_).modulus();
        std::vector<Poly<F>> residues = first_residues(field_, std::move(q), modulus);
        std::vector<Poly<F>> substituted;
        for (std::size_t j = 0; j < residues.size(); ++j) {
            std::size_t degree = 0;
            for (std::size_t v = variables_; v-- > 0;) {
                degree = degree * code_.design().exponent + unknowns[j].exponents[v];
            }
            substituted.resize(std::max(substituted.size(), degree + 1));
            substituted[degree] = std::move(residues[j]);
        }
        return extension_roots<F>(field_, modulus, substituted);
    }

    const BlockWord<F>& word_;
    const BlockCode<F>& code_;
    const F& field_;
    const Plan& plan_;
    std::size_t variables_;
    std::size_t points_in_block_;
    std::size_t agreement_; // In blocks.
    std::size_t degree_bound_;
    SolverChoice choice_;
    Stopwatch stopwatch_;
};

} // namespace

template <class F>
std::vector<Codeword> list_blocks(const Code& code, const BlockWord<F>& word, const BlockPlan& plan,
                                  std::uint64_t seed, Stopwatch stopwatch) {
    const std::vector<Poly<F>> messages =
        BlockDecoder<F>{code, word, plan, seed, stopwatch}.messages();
    return stopwatch(&StageTimes::candidates,
                     [&] { return word.within(plan.plan.radius, messages); });
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, list_blocks)

} // namespace rslist::detail
