// Soft channels with their exact posteriors, and the Koetter-Vardy score condition.
#pragma once

#include "common/words.hpp"

#include <cmath>
#include <numbers>

namespace rslist::testing {

/// For each position, the chance of each symbol.
using Table = std::vector<double>;

/// Between 0 and 1, and neither of them.
inline double uniform_share(Random& random) {
    return (static_cast<double>(random.below(1U << 30U)) + 0.5) * 0x1p-30;
}

inline double gaussian(Random& random) {
    const auto uniform = [&] {
        return (static_cast<double>(random.below(1UL << 52U)) + 0.5) * 0x1p-52;
    };
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

/// Log-likelihood ratios of BPSK at that Eb/N0 in dB.
inline std::vector<float> bpsk(const Code& code, const Word& word, double decibels,
                               Random& random) {
    const double snr = 2 * std::pow(10, decibels / 10) * static_cast<double>(code.dimension()) /
                       static_cast<double>(code.length());
    std::vector<float> ratios;
    for (const Symbol symbol : word) {
        for (unsigned bit = code.field().bits(); bit-- > 0;) {
            const double sent = (symbol >> bit & 1U) == 0 ? 1 : -1;
            ratios.push_back(
                static_cast<float>(2 * (snr * sent + std::sqrt(snr) * gaussian(random))));
        }
    }
    return ratios;
}

inline Table table_of_ratios(const Code& code, const std::vector<float>& ratios) {
    Table table;
    for (auto ratio = ratios.begin(); ratio != ratios.end();) {
        Table row{1};
        for (unsigned bit = 0; bit < code.field().bits(); ++bit) {
            const double zero = 1 / (1 + std::exp(-double{*ratio++}));
            Table longer;
            for (const double chance : row) {
                longer.push_back(chance * zero);
                longer.push_back(chance * (1 - zero));
            }
            row = std::move(longer);
        }
        table.insert(table.end(), row.begin(), row.end());
    }
    return table;
}

/// Tone powers of noncoherent FSK at that Es/N0 (not in dB), with noise of mean power 1.
inline std::vector<float> fsk(const Code& code, const Word& word, double snr, Random& random) {
    std::vector<float> powers;
    for (const Symbol symbol : word) {
        for (Symbol tone = 0; tone < code.field().size(); ++tone) {
            const double in_phase = gaussian(random) + (tone == symbol ? std::sqrt(2 * snr) : 0);
            const double quadrature = gaussian(random);
            powers.push_back(
                static_cast<float>((in_phase * in_phase + quadrature * quadrature) / 2));
        }
    }
    return powers;
}

inline Table table_of_powers(const Code& code, const std::vector<float>& powers, double snr) {
    Table table;
    for (const float power : powers) {
        const double quarter_square = snr * power; // I0(x) as a series in x^2 / 4
        double sum = 0;
        for (double term = 1, i = 1; term > 1e-9 * sum; term *= quarter_square / (i * i), ++i) {
            sum += term;
        }
        table.push_back(sum);
    }
    const auto q = static_cast<std::ptrdiff_t>(code.field().size());
    for (auto row = table.begin(); row != table.end(); row += q) {
        const double total = std::accumulate(row, row + q, 0.0);
        std::for_each(row, row + q, [total](double& chance) { chance /= total; });
    }
    return table;
}

/// Whether more monomials have a weighted degree below the word's score than there are conditions.
inline bool meets_score_condition(const Code& code, const Table& table, const Word& word,
                                  double lambda) {
    std::int64_t conditions = 0;
    std::int64_t score = 0;
    const std::size_t q = code.field().size();
    for (std::size_t i = 0; i < table.size(); ++i) {
        const auto multiplicity = static_cast<std::int64_t>(lambda * table[i]);
        conditions += multiplicity * (multiplicity + 1) / 2;
        score += word[i / q] == i % q ? multiplicity : 0;
    }
    std::int64_t monomials = 0;
    for (; score > 0 && monomials <= conditions;
         score -= static_cast<std::int64_t>(code.dimension()) - 1) {
        monomials += score;
    }
    return monomials > conditions;
}

} // namespace rslist::testing
