// The derivative of W(X) * Y^j of orders a in X and b in Y is W^[a](x) * C(j, b) * y^(j - b).
// At one point and for one b, the orders a form a chain of Koetter's algorithm.
#include "algebra/point_set.hpp"
#include "approximation/sparse_order.hpp"
#include "interpolation/conditions.hpp"

namespace rslist::detail {
namespace {

/// jet[a][i] is a polynomial's Hasse derivative of order a at point i.
template <class F>
using Jet = std::vector<Elements<F>>;

template <class F>
std::vector<Jet<F>> known_factor_jets(const F& field, const Interpolation<F>& problem,
                                      std::size_t orders) {
    std::size_t longest = 1;
    for (const Poly<F>& group : problem.known.groups()) {
        longest = std::max(longest, group.size());
    }
    const Binomials<F> binomials{field, longest, orders};
    const PointSet<F> points{field, problem.x};
    const auto expand = [&](const Poly<F>& polynomial) {
        Jet<F> jet;
        for (std::size_t a = 0; a < std::min(orders, polynomial.size()); ++a) {
            const auto terms =
                pointwise_product(field, polynomial, binomials.choose(a).first(polynomial.size()));
            jet.push_back(points.evaluate(View<F>{terms}.subspan(a)));
        }
        return jet;
    };
    const auto product = [&](const Jet<F>& left, const Jet<F>& right) {
        Jet<F> jet(std::min(orders, left.size() + right.size() - 1), Elements<F>(points.size()));
        for (std::size_t a = 0; a < left.size(); ++a) {
            for (std::size_t b = 0; b < right.size() && a + b < orders; ++b) {
                field.multiply_add(jet[a + b].data(), left[a].data(), right[b].data(),
                                   points.size());
            }
        }
        return jet;
    };
    return problem.known.factors(expand, product);
}

// powers[v][e] is y_v^e at every point.
template <class F>
std::vector<Jet<F>> powers_of(const F& field, const std::vector<Elements<F>>& y,
                              std::size_t bound) {
    std::vector<Jet<F>> powers;
    for (const Elements<F>& values : y) {
        Jet<F>& row = powers.emplace_back(1, Elements<F>(values.size(), 1));
        while (row.size() < bound) {
            row.push_back(pointwise_product(field, row.back(), values));
        }
    }
    return powers;
}

/// Where the conditions of one order in Y lie: a chain for each point, one order in X a link.
template <class F>
class Chains {
public:
    /// Describes them in the table, from condition `first` on.
    Chains(KoetterTable<F>& table, const Interpolation<F>& problem, std::size_t order_in_y,
           std::size_t first)
        : starts_(problem.x.size() + 1, first) {
        for (std::size_t i = 0; i < problem.x.size(); ++i) {
            const std::size_t length = std::max(problem.multiplicities[i], order_in_y) - order_in_y;
            starts_[i + 1] = starts_[i] + length;
            for (std::size_t a = 0; a < length; ++a) {
                table.describe(starts_[i] + a, problem.x[i], a > 0);
            }
        }
    }

    [[nodiscard]] std::size_t end() const noexcept { return starts_.back(); }

    /// Writes each point's value to its chain, if that reaches the order in X.
    void write(Element<F>* row, std::size_t order_in_x, View<F> values) const {
        const std::size_t* start = starts_.data();
        for (const Element<F> value : values) {
            if (start[0] + order_in_x < start[1]) {
                row[start[0] + order_in_x] = value;
            }
            ++start;
        }
    }

private:
    std::vector<std::size_t> starts_;
};

// An order in Y involves only the unknowns whose binomial is not 0, which in a binary field is few.
template <class F>
std::vector<Exponents> orders_in_y(const Interpolation<F>& problem, const OpenUnknowns& open,
                                   const Binomials<F>& binomials, std::size_t largest) {
    const std::vector<Exponents> orders = exponents_below(problem.y.size(), largest);
    std::vector<ConditionGroup> groups;
    groups.reserve(orders.size());
    for (const Exponents& order : orders) {
        ConditionGroup group{0, std::vector<bool>(open.unknowns.size())};
        const std::size_t total = total_degree(order);
        for (const std::size_t multiplicity : problem.multiplicities) {
            group.conditions += std::max(multiplicity, total) - total;
        }
        for (std::size_t j = 0; j < open.unknowns.size(); ++j) {
            group.involves[j] = binomials(open.unknowns[j]->exponents, order) != 0;
        }
        groups.push_back(std::move(group));
    }
    return gather(orders, sparse_order(groups));
}

} // namespace

template <class F>
KoetterTable<F> tabulate_derivatives(const F& field, const Interpolation<F>& problem,
                                     const OpenUnknowns& open, std::size_t equations) {
    const std::size_t largest = std::ranges::max(problem.multiplicities);
    const std::vector<Jet<F>> known = known_factor_jets(field, problem, largest);
    const std::vector<Jet<F>> powers = powers_of(field, problem.y, exponent_bound(open));
    const Binomials<F> binomials{field, exponent_bound(open), largest};

    KoetterTable<F> table{field, open.bounds, equations, Wanted::minimal_row};
    std::size_t described = 0;
    for (const Exponents& order : orders_in_y(problem, open, binomials, largest)) {
        const std::size_t total = total_degree(order);
        const Chains<F> chains{table, problem, total, described};
        described = chains.end();
        for (std::size_t j = 0; j < open.unknowns.size(); ++j) {
            const Unknown& unknown = *open.unknowns[j];
            Elements<F> in_y(problem.x.size(), binomials(unknown.exponents, order));
            if (in_y.front() == 0) {
                continue;
            }
            for (std::size_t v = 0; v < order.size(); ++v) {
                in_y = pointwise_product(field, in_y, powers[v][unknown.exponents[v] - order[v]]);
            }
            if (unknown.known_factor >= known.size()) {
                chains.write(table.discrepancies(j), 0, in_y);
                continue;
            }
            const Jet<F>& in_x = known[unknown.known_factor];
            for (std::size_t a = 0; a < std::min(in_x.size(), largest - total); ++a) {
                chains.write(table.discrepancies(j), a, pointwise_product(field, in_x[a], in_y));
            }
        }
    }
    return table;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, tabulate_derivatives)

} // namespace rslist::detail
