// Codewords, channels, and the lists that a decoder must find.
#pragma once

#include "common/corpus.hpp"
#include "common/random.hpp"

#include <set>

namespace rslist::testing {

inline Word encoded(const Code& code, const Word& message) {
    Word word(code.length());
    Encoder{code}.encode(message, word);
    return word;
}

inline Word random_codeword(const Code& code, Random& random) {
    return encoded(code, random.symbols(code.dimension(), code.field().size()));
}

/// `word` with every one of `positions` changed.
inline Word corrupted(Word word, Positions positions, const Field& field, Random& random) {
    for (const std::size_t position : positions) {
        word[position] = (word[position] + 1 + random.below(field.size() - 1)) % field.size();
    }
    return word;
}

inline Word with_errors(const Word& word, std::size_t errors, const Field& field, Random& random) {
    return corrupted(word, random.distinct(errors, word.size()), field, random);
}

/// The codewords of a list, sorted, and with any repeats kept.
inline std::vector<Word> codewords_of(const CandidateList& list) {
    std::vector<Word> codewords;
    for (const Candidate& candidate : list) {
        codewords.push_back(candidate.codeword);
    }
    std::sort(codewords.begin(), codewords.end());
    return codewords;
}

/// The codeword that agrees with `word` at k positions, by Lagrange's formula.
template <class F>
Word codeword_through(const F& field, const EvaluationParameters& code, const Word& word,
                      const std::vector<std::size_t>& positions) {
    using T = detail::Element<F>;
    const auto x = [&](std::size_t i) { return static_cast<T>(code.points[i]); };
    const auto v = [&](std::size_t i) {
        return static_cast<T>(code.multipliers.empty() ? 1 : code.multipliers[i]);
    };
    Word codeword(word.size());
    for (const std::size_t i : positions) {
        const auto basis = [&](std::size_t at) {
            T product = v(at);
            for (const std::size_t j : positions) {
                product = j == i ? product : field.multiply(product, field.subtract(x(at), x(j)));
            }
            return product;
        };
        const T weight = field.divide(static_cast<T>(word[i]), basis(i));
        for (std::size_t at = 0; at < word.size(); ++at) {
            codeword[at] =
                field.add(static_cast<T>(codeword[at]), field.multiply(weight, basis(at)));
        }
    }
    return codeword;
}

/// Every codeword that agrees with `word` in k positions that are not erased, by its distance.
inline std::vector<std::set<Word>> brute_force(const EvaluationParameters& code, const Word& word,
                                               Positions erasures) {
    std::vector<std::size_t> known;
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (std::find(erasures.begin(), erasures.end(), i) == erasures.end()) {
            known.push_back(i);
        }
    }
    std::vector<std::set<Word>> by_distance(known.size() - code.k + 1);
    std::vector<char> chosen(known.size());
    std::fill_n(chosen.begin(), code.k, 1);
    detail::with_field(code.field, [&](const auto& field) {
        do {
            std::vector<std::size_t> positions;
            for (std::size_t i = 0; i < known.size(); ++i) {
                if (chosen[i] != 0) {
                    positions.push_back(known[i]);
                }
            }
            Word codeword = codeword_through(field, code, word, positions);
            const auto distance = std::count_if(
                known.begin(), known.end(), [&](std::size_t i) { return codeword[i] != word[i]; });
            by_distance[distance].insert(std::move(codeword));
        } while (std::prev_permutation(chosen.begin(), chosen.end()));
    });
    return by_distance;
}

/// Whether `call` throws an Error of that kind whose message holds `text`.
template <class Call>
bool refuses(ErrorKind kind, std::string_view text, Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error.kind() == kind &&
               std::string_view{error.what()}.find(text) != std::string::npos;
    }
    return false;
}

} // namespace rslist::testing
