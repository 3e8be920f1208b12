#pragma once

#include "algebra/product_tree.hpp"

#include <vector>

namespace rslist::detail {

/// Points (x, 0) with distinct x, whose conditions are solved in advance. Q vanishes at them just
/// when each Q_j is a multiple of W_j, the product of (X - x)^(m - j) over the points with
/// multiplicity m > j (section 4.2). Points (x, infinity) are the same with Y reversed (4.3).
template <class F>
class KnownZeros {
public:
    KnownZeros() = default;
    KnownZeros(const F& field, View<F> x, std::span<const std::size_t> multiplicities) {
        std::vector<Elements<F>> grouped;
        for (std::size_t i = 0; i < x.size(); ++i) {
            grouped.resize(std::max(grouped.size(), multiplicities[i] + 1));
            grouped[multiplicities[i]].push_back(x[i]);
        }
        for (const Elements<F>& roots : grouped) {
            groups_.push_back(from_roots(field, roots));
        }
    }

    /// groups()[m] is the product of X - x over the points of multiplicity m, from 0 on.
    [[nodiscard]] const std::vector<Poly<F>>& groups() const noexcept { return groups_; }

    /// The degree of W_j.
    [[nodiscard]] std::size_t degree(std::size_t j) const noexcept {
        std::size_t total = 0;
        for (std::size_t m = j + 1; m < groups_.size(); ++m) {
            total += (m - j) * (groups_[m].size() - 1);
        }
        return total;
    }

    /// The images of W_0, W_1, ... in some ring, up to the last that is not 1.
    template <class Embed, class Multiply>
    [[nodiscard]] auto factors(Embed embed, Multiply product) const {
        std::vector<decltype(embed(groups_[0]))> result(groups_.empty() ? 0 : groups_.size() - 1);
        if (!result.empty()) {
            auto above = result.back() = embed(groups_.back());
            for (std::size_t j = result.size() - 1; j-- > 0;) {
                if (groups_[j + 1].size() > 1) {
                    above = product(above, embed(groups_[j + 1]));
                }
                result[j] = product(result[j + 1], above);
            }
        }
        return result;
    }

private:
    std::vector<Poly<F>> groups_;
};

} // namespace rslist::detail
