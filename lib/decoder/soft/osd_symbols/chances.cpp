#include "decoder/soft/osd_symbols/chances.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace rslist::detail {
namespace {

/// A second choice must be this much likelier than a symbol of a flat row.
constexpr float least_alternative = 1.01F;
/// The margin takes one row of a word to be meaningless, but at most this share of them.
constexpr double most_meaningless_share = 0.02;

/// A total order, so that every standard library sorts alike.
constexpr auto likelier_point = [](const SymbolPoint& a, const SymbolPoint& b) {
    return std::tie(b.chance, a.position, a.symbol) < std::tie(a.chance, b.position, b.symbol);
};

} // namespace

void SymbolChances::start(const Evidence& evidence, std::size_t dimension) {
    given_ = &evidence;
    dimension_ = dimension;
    if (evidence.form == Evidence::Form::bits) {
        expand_bits(evidence);
        given_ = nullptr;
    }
}

void SymbolChances::expand_bits(const Evidence& bits) {
    own_.form = Evidence::Form::rows;
    own_.alphabet = bits.alphabet;
    own_.decisions = bits.decisions;
    own_.values.resize(bits.length() * bits.alphabet);
    std::vector<Symbol> errors{0};
    for (const Symbol flip : bits.flips) {
        for (std::size_t i = 0, known = errors.size(); i < known; ++i) {
            errors.push_back(errors[i] ^ flip);
        }
    }
    // Keeps the products clear of subnormal numbers, which are slow.
    constexpr float surest_bit = 40;
    std::vector<double> chances(errors.size());
    for (std::size_t position = 0; position < bits.length(); ++position) {
        chances[0] = 1;
        std::size_t known = 1;
        for (const float size : bits.at(position)) {
            const double wrong = 1 / (1 + std::exp(double{std::min(size, surest_bit)}));
            for (std::size_t i = 0; i < known; ++i) {
                chances[known + i] = chances[i] * wrong;
                chances[i] *= 1 - wrong;
            }
            known *= 2;
        }
        float* const row = &own_.values[position * bits.alphabet];
        for (std::size_t i = 0; i < known; ++i) {
            row[bits.decisions[position] ^ errors[i]] = static_cast<float>(chances[i]);
        }
    }
}

float SymbolChances::chance(std::size_t position, Symbol symbol) const {
    const Evidence& word = evidence();
    if (word.form == Evidence::Form::rows) {
        return word.values[position * word.alphabet + symbol];
    }
    const float right = word.values[position];
    return symbol == word.decisions[position] ? right
                                              : (1 - right) / static_cast<float>(word.alphabet - 1);
}

void SymbolChances::choose(std::size_t fixed, std::size_t most,
                           std::vector<SymbolPoint>& fixed_points,
                           std::vector<SymbolPoint>& points) const {
    const Evidence& word = evidence();
    points.clear();
    for (std::uint32_t position = 0; position < word.length(); ++position) {
        const Symbol decision = word.decisions[position];
        points.push_back({chance(position, decision), position, decision});
    }
    std::sort(points.begin(), points.end(), likelier_point);
    const auto first_free = points.begin() + static_cast<std::ptrdiff_t>(fixed);
    fixed_points.assign(points.begin(), first_free);
    points.erase(points.begin(), first_free);
    points.resize(std::min(points.size(), most));
    if (word.form == Evidence::Form::rows) {
        add_alternatives(std::min(points.size(), dimension_ - fixed + 1), most, points);
    }
}

// The first `required` points stay, however many alternatives are likelier.
void SymbolChances::add_alternatives(std::size_t required, std::size_t most,
                                     std::vector<SymbolPoint>& points) const {
    const Evidence& word = evidence();
    const std::size_t decisions = points.size();
    float cut = least_alternative / static_cast<float>(word.alphabet);
    std::vector<SymbolPoint> others(points.begin() + static_cast<std::ptrdiff_t>(required),
                                    points.end());
    const std::size_t room = most - required;
    const auto trim = [&] {
        if (others.size() > room) {
            const auto end = others.begin() + static_cast<std::ptrdiff_t>(room);
            std::nth_element(others.begin(), end, others.end(), likelier_point);
            cut = std::max(cut, end->chance);
            others.erase(end, others.end());
        }
    };
    // The doubtful positions come first, as their alternatives raise the cut soonest.
    for (std::size_t i = decisions; i-- > 0;) {
        const SymbolPoint decision = points[i];
        const std::span<const float> row = word.at(decision.position);
        for (Symbol symbol = 0; symbol < row.size(); ++symbol) {
            if (row[symbol] > cut && symbol != decision.symbol) {
                others.push_back({row[symbol], decision.position, symbol});
            }
        }
        if (others.size() > most + room / 2) {
            trim();
        }
    }
    trim();
    points.resize(required);
    points.insert(points.end(), others.begin(), others.end());
    std::sort(points.begin(), points.end(), likelier_point);
}

double SymbolChances::margin(std::span<const Symbol> word) const {
    const auto q = static_cast<double>(evidence().alphabet);
    const double flat = std::min(most_meaningless_share, 1 / static_cast<double>(word.size()));
    const double scale = (1 - flat) * q;
    // Each factor is between 1 / n and 2^60, so a product of this many stays in range.
    constexpr std::size_t factors = 16;
    double sum = -static_cast<double>(dimension_) * std::log(q);
    for (std::size_t first = 0; first < word.size(); first += factors) {
        double product = 1;
        for (std::size_t i = first; i < std::min(word.size(), first + factors); ++i) {
            product *= scale * chance(i, word[i]) + flat;
        }
        sum += std::log(product);
    }
    return sum;
}

void SymbolChances::discount(std::span<const Symbol> word) {
    if (given_ != nullptr) {
        own_ = *given_;
        given_ = nullptr;
    }
    const std::size_t q = own_.alphabet;
    const float flat = 1 / static_cast<float>(q);
    for (std::size_t position = 0; position < word.size(); ++position) {
        if (chance(position, word[position]) <= flat) {
            continue;
        }
        if (own_.form == Evidence::Form::symbols) {
            own_.values[position] = flat;
            continue;
        }
        const std::span<float> row{&own_.values[position * q], q};
        row[word[position]] = 0;
        const double rest = std::accumulate(row.begin(), row.end(), 0.0);
        for (float& value : row) {
            value = rest > 0 ? static_cast<float>(value / rest * (1 - flat)) : flat;
        }
        row[word[position]] = flat;
        own_.decisions[position] =
            static_cast<Symbol>(std::max_element(row.begin(), row.end()) - row.begin());
    }
}

} // namespace rslist::detail
