// Algorithm 1. With R interpolating the points, Q vanishes at them just when its Hasse derivative
// of each order i in Y, taken at Y = R, is 0 modulo the product of (X - x)^(multiplicity - |i|).
#include "algebra/point_set.hpp"
#include "interpolation/conditions.hpp"

#include <map>
#include <numeric>

namespace rslist::detail {
namespace {

/// Indices of points with distinct x, in order of falling multiplicity.
using Layer = std::vector<std::size_t>;

// Section 4.4. The heaviest point at each x joins the first layer, which keeps the others light.
template <class F>
std::vector<Layer> layers_of(const Interpolation<F>& problem) {
    Layer order(problem.x.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return std::pair{problem.x[a], problem.multiplicities[b]} <
               std::pair{problem.x[b], problem.multiplicities[a]};
    });
    std::vector<Layer> layers;
    for (std::size_t i = 0, depth = 0; i < order.size(); ++i) {
        depth = i > 0 && problem.x[order[i]] == problem.x[order[i - 1]] ? depth + 1 : 0;
        layers.resize(std::max(layers.size(), depth + 1));
        layers[depth].push_back(order[i]);
    }
    for (Layer& layer : layers) {
        std::ranges::stable_sort(layer, std::greater{},
                                 [&](std::size_t i) { return problem.multiplicities[i]; });
    }
    return layers;
}

// The modulus for each total order of derivative, from 0.
template <class F>
std::vector<Congruence<F>> congruences_of(const F& field, const PointSet<F>& points,
                                          const std::vector<std::size_t>& multiplicities) {
    std::vector<Congruence<F>> by_order(multiplicities.front());
    Congruence<F> current{{1}, {}};
    Poly<F> factor;
    for (std::size_t order = by_order.size(), count = 0; order-- > 0;) {
        while (count < points.size() && multiplicities[count] > order) {
            ++count;
        }
        const View<F> roots = View<F>{points.points()}.first(count);
        if (factor.size() != count + 1) {
            factor = count == points.size() ? points.vanishing() : from_roots(field, roots);
        }
        current.modulus = multiply(field, current.modulus, factor);
        current.roots.insert(current.roots.end(), roots.begin(), roots.end());
        by_order[order] = current;
    }
    return by_order;
}

// The monomials in R_1 .. R_s modulo one polynomial. Each is computed once.
template <class F>
class InterpolantPowers {
public:
    InterpolantPowers(const Modulus<F>& modulus, const std::vector<Poly<F>>& bases)
        : modulus_{modulus} {
        for (const Poly<F>& base : bases) {
            bases_.push_back(modulus.reduce(base));
        }
        known_[Exponents(bases.size())] = {1};
    }

    const Poly<F>& operator()(Exponents exponents) {
        std::vector<std::size_t> lowered;
        while (!known_.contains(exponents)) {
            lowered.push_back(static_cast<std::size_t>(
                std::max_element(exponents.begin(), exponents.end()) - exponents.begin()));
            --exponents[lowered.back()];
        }
        const Poly<F>* value = &known_[exponents];
        for (; !lowered.empty(); lowered.pop_back()) {
            ++exponents[lowered.back()];
            value = &(known_[exponents] = modulus_.product(*value, bases_[lowered.back()]));
        }
        return *value;
    }

private:
    const Modulus<F>& modulus_;
    std::vector<Poly<F>> bases_;
    std::map<Exponents, Poly<F>> known_;
};

template <class F>
class Reduction {
public:
    Reduction(const F& field, const Interpolation<F>& problem, const OpenUnknowns& open)
        : field_{field}, problem_{problem}, open_{open},
          orders_(exponents_below(problem.y.size(), std::ranges::max(problem.multiplicities))),
          binomials_{field, exponent_bound(open), std::ranges::max(problem.multiplicities)} {}

    Approximation<F> run() && {
        for (const Layer& layer : layers_of(problem_)) {
            add_layer(layer);
        }
        PolyMatrix<F> matrix{open_.unknowns.size(), columns_.size()};
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            for (std::size_t j = 0; j < matrix.rows(); ++j) {
                matrix(j, i) = std::move(columns_[i][j]);
            }
        }
        return {std::move(congruences_), std::move(matrix), open_.bounds};
    }

private:
    void add_layer(const Layer& layer) {
        const PointSet<F> points{field_, gather(problem_.x, layer)};
        std::vector<Poly<F>> interpolants;
        interpolants.reserve(problem_.y.size());
        for (const Elements<F>& y : problem_.y) {
            interpolants.push_back(points.interpolate(gather(y, layer)));
        }
        const auto by_order =
            congruences_of(field_, points, gather(problem_.multiplicities, layer));
        std::vector<Poly<F>> known;
        // A product's quotient is no longer than the interpolant or the known factor in it.
        const std::size_t longest_factor = std::max(layer.size(), problem_.known.degree(0));
        auto order = orders_.begin();
        for (std::size_t total = 0; total < by_order.size(); ++total) {
            const Modulus<F> modulus{field_, by_order[total].modulus,
                                     std::min(by_order[total].degree(), longest_factor)};
            if (total == 0) {
                known = problem_.known.factors(
                    [&](const Poly<F>& group) { return modulus.reduce(group); },
                    [&](const Poly<F>& a, const Poly<F>& b) { return modulus.product(a, b); });
            }
            for (Poly<F>& factor : known) { // Each modulus divides the one before.
                factor = modulus.reduce(std::move(factor));
            }
            InterpolantPowers<F> powers{modulus, interpolants};
            for (; order != orders_.end() && total_degree(*order) == total; ++order) {
                congruences_.push_back(by_order[total]);
                columns_.push_back(derivatives(*order, modulus, powers, known));
            }
        }
    }

    // The paper's F_(order, j) for each unknown j.
    std::vector<Poly<F>> derivatives(const Exponents& order, const Modulus<F>& modulus,
                                     InterpolantPowers<F>& powers,
                                     const std::vector<Poly<F>>& known) const {
        std::vector<Poly<F>> column;
        for (const Unknown* unknown : open_.unknowns) {
            Poly<F>& entry = column.emplace_back();
            if (const Element<F> binomial = binomials_(unknown->exponents, order); binomial != 0) {
                Exponents rest = unknown->exponents;
                std::transform(rest.begin(), rest.end(), order.begin(), rest.begin(), std::minus{});
                entry = scaled(field_, powers(std::move(rest)), binomial);
                if (unknown->known_factor < known.size()) {
                    entry = modulus.product(entry, known[unknown->known_factor]);
                }
            }
        }
        return column;
    }

    const F& field_;
    const Interpolation<F>& problem_;
    const OpenUnknowns& open_;
    std::vector<Exponents> orders_;
    Binomials<F> binomials_;
    std::vector<Congruence<F>> congruences_;
    std::vector<std::vector<Poly<F>>> columns_;
};

} // namespace

template <class F>
Approximation<F> reduce_to_approximation(const F& field, const Interpolation<F>& problem,
                                         const OpenUnknowns& open) {
    return Reduction<F>{field, problem, open}.run();
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, reduce_to_approximation)

} // namespace rslist::detail
