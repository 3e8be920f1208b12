// Codes and evidence for ordered statistics on symbols, and a search that checks each offer.
#pragma once

#include "common/random.hpp"
#include "decoder/soft/osd_symbols/osd_symbols.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>

namespace rslist::testing::symbol_searches {

using namespace detail;

using Codewords = std::vector<Word>;

/// Random points, with 0 among them, and random multipliers.
template <class F>
GrsCode<F> random_grs(const Field& field, std::size_t n, std::size_t k, Random& random) {
    auto points = random.distinct<Element<F>>(n, field.size());
    if (std::count(points.begin(), points.end(), 0) == 0) {
        points[random.below(n)] = 0;
    }
    auto checks = random.symbols<Element<F>>(n, field.size() - 1);
    for (auto& check : checks) {
        ++check;
    }
    return {std::make_shared<const F>(field), points, checks, k};
}

template <class Check>
void with_random_grs(const Field& field, std::size_t n, std::size_t k, Random& random,
                     Check check) {
    BOOST_TEST_CONTEXT(describe(field) << ", n = " << n << ", k = " << k) {
        with_field_type(field, [&]<class F>(std::type_identity<F> /*type*/) {
            check(random_grs<F>(field, n, k, random));
        });
    }
}

template <class F>
Word with_parity(const GrsCode<F>& code, const Word& data) {
    Elements<F> word(data.begin(), data.end());
    word.resize(code.length());
    code.fill_parity(word.data());
    return {word.begin(), word.end()};
}

template <class F>
Word random_codeword(const GrsCode<F>& code, Random& random) {
    return with_parity(code, random.symbols(code.dimension(), code.field().size()));
}

inline double uniform(Random& random) {
    return (static_cast<double>(random.below(1U << 30U)) + 0.5) / (1U << 30U);
}

/// Rows in proportion to weight(position, symbol).
template <class Weight>
Evidence rows_of(std::size_t n, Symbol q, Weight weight) {
    Evidence evidence;
    evidence.form = Evidence::Form::rows;
    evidence.alphabet = q;
    std::vector<double> row(q);
    for (std::size_t position = 0; position < n; ++position) {
        for (Symbol symbol = 0; symbol < q; ++symbol) {
            row[symbol] = weight(position, symbol);
        }
        const double sum = std::accumulate(row.begin(), row.end(), 0.0);
        for (const double value : row) {
            evidence.values.push_back(static_cast<float>(value / sum));
        }
        evidence.decisions.push_back(std::max_element(row.begin(), row.end()) - row.begin());
    }
    return evidence;
}

/// The exact chances for orthogonal tones with Rayleigh fading, at that signal-to-noise ratio.
inline Evidence faded_tones(const Word& sent, Symbol q, double ratio, Random& random) {
    return rows_of(sent.size(), q, [&](std::size_t position, Symbol symbol) {
        const double power =
            -std::log(uniform(random)) * (symbol == sent[position] ? 1 + ratio : 1);
        return std::exp(std::min(power * ratio / (1 + ratio), 600.0));
    });
}

/// `doubtful` errors that are marked so, and `sure` errors that are likelier than any right symbol.
inline Evidence marked_symbols(const Word& sent, Symbol q, std::size_t doubtful, std::size_t sure,
                               Random& random) {
    Evidence evidence;
    evidence.form = Evidence::Form::symbols;
    evidence.alphabet = q;
    evidence.decisions = sent;
    evidence.values.assign(sent.size(), 0.8F);
    std::size_t errors = 0;
    for (const std::size_t position : random.distinct(doubtful + sure, sent.size())) {
        evidence.decisions[position] = (sent[position] + 1 + random.below(q - 1)) % q;
        evidence.values[position] = errors++ < sure ? 0.85F : 0.4F;
    }
    return evidence;
}

/// All that is offered up to `effort`, or up to `wanted`. Checks what holds for every offer.
template <class F>
Codewords offers_of(OsdSymbols<F>& search, const GrsCode<F>& code, const Evidence& evidence,
                    unsigned effort, const Word& wanted = {}) {
    Codewords offers;
    const auto offer = [&](std::span<const Symbol> word) {
        BOOST_REQUIRE(offers.empty() || offers.back() != wanted);
        return offers.emplace_back(word.begin(), word.end()) == wanted;
    };
    search.start(evidence);
    for (const OsdSymbolsStage& stage :
         osd_symbols_stages(code.field().description(), code.length(), code.dimension(),
                            evidence.form != Evidence::Form::symbols)) {
        const bool taken = stage.effort <= effort && search.run(stage, offer);
        BOOST_REQUIRE_EQUAL(taken, !offers.empty() && offers.back() == wanted);
        if (taken) {
            break;
        }
    }
    for (const Word& word : offers) {
        BOOST_REQUIRE(word == with_parity(code, word));
    }
    BOOST_REQUIRE_EQUAL(std::set(offers.begin(), offers.end()).size(), offers.size());
    return offers;
}

template <class F>
bool finds(const GrsCode<F>& code, const Evidence& evidence, unsigned effort, const Word& sent) {
    OsdSymbols<F> search{code};
    const Codewords offers = offers_of(search, code, evidence, effort, sent);
    return !offers.empty() && offers.back() == sent;
}

} // namespace rslist::testing::symbol_searches
