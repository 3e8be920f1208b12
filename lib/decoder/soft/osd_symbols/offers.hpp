// The codewords that have been offered for one word, so that none is encoded or offered again.
#pragma once

#include "decoder/soft/osd_symbols/chances.hpp"

#include <algorithm>

namespace rslist::detail {

/// A codeword is known by any k of its points, so each point lists the offers that pass through it.
class PastOffers {
public:
    void clear(std::size_t length) {
        length_ = length;
        words_.clear();
    }

    /// Must come before the rest, and again whenever the points change. The spans are kept.
    void set_points(std::span<const SymbolPoint> fixed, std::span<const SymbolPoint> points) {
        fixed_ = fixed;
        points_ = points;
        through_.clear();
        for (std::size_t offer = 0; offer < size(); ++offer) {
            mark(offer);
        }
    }

    void add(std::span<const Symbol> word) {
        words_.insert(words_.end(), word.begin(), word.end());
        mark(size() - 1);
    }

    /// Whether one passes through the fixed points and those of `lanes`.
    [[nodiscard]] bool contain(std::span<const std::uint8_t> lanes) const {
        for (std::size_t first = 0; first < through_.size(); first += points_.size()) {
            std::uint64_t common = ~std::uint64_t{0};
            for (const std::size_t lane : lanes) {
                common &= through_[first + lane];
            }
            if (common != 0) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::size_t size() const noexcept { return words_.size() / length_; }
    std::span<const Symbol> operator[](std::size_t offer) const {
        return {&words_[offer * length_], length_};
    }

private:
    static constexpr std::size_t group = 64;

    void mark(std::size_t offer) {
        const std::span<const Symbol> word = (*this)[offer];
        const auto on_word = [&](const SymbolPoint& point) {
            return word[point.position] == point.symbol;
        };
        if (std::all_of(fixed_.begin(), fixed_.end(), on_word)) {
            const std::size_t first = offer / group * points_.size();
            through_.resize(first + points_.size());
            for (std::size_t lane = 0; lane < points_.size(); ++lane) {
                through_[first + lane] |= std::uint64_t{on_word(points_[lane])} << offer % group;
            }
        }
    }

    std::size_t length_ = 1;
    std::vector<Symbol> words_;
    std::span<const SymbolPoint> fixed_;
    std::span<const SymbolPoint> points_;
    std::vector<std::uint64_t> through_; ///< For each group of offers and each lane, a bit each.
};

} // namespace rslist::detail
