// Codes with blocks, and words that are hard for them.
#pragma once

#include "common/words.hpp"
#include "decoder/folded/block_word.hpp"
#include "wire/layout.hpp"

namespace rslist::testing {

inline constexpr std::array every_solver{Solver::automatic, Solver::koetter, Solver::approximant,
                                         Solver::hankel, Solver::toeplitz};

/// A Parvaresh-Vardy code on the points 0 .. n - 1.
inline ParvareshVardyParameters on_first_points(const Field& field, std::size_t n, std::size_t k,
                                                std::size_t exponent, std::size_t variables) {
    Word points(n);
    std::iota(points.begin(), points.end(), 0);
    return {.field = field, .k = k, .points = points, .exponent = exponent, .variables = variables};
}

inline void copy_block(const Code& code, const Word& from, std::size_t block, Word& to) {
    std::copy_n(&from[block * code.block_size()], code.block_size(),
                &to[block * code.block_size()]);
}

/// `word` with every symbol of those blocks changed.
inline Word with_bad_blocks(const Code& code, Word word, Positions blocks, Random& random) {
    std::vector<std::size_t> symbols;
    for (const std::size_t block : blocks) {
        for (std::size_t i = 0; i < code.block_size(); ++i) {
            symbols.push_back(block * code.block_size() + i);
        }
    }
    return corrupted(std::move(word), symbols, code.field(), random);
}

/// The blocks, in random order, are dealt out to the codewords in turn.
inline Word spliced(const Code& code, const std::vector<Word>& codewords, Random& random) {
    Word word(code.length());
    std::size_t turn = 0;
    for (const std::size_t block : random.distinct(code.positions(), code.positions())) {
        copy_block(code, codewords[turn++ % codewords.size()], block, word);
    }
    return word;
}

/// The blocks that differ and are not erased.
inline std::vector<std::size_t> differing_blocks(const Code& code, const Word& a, const Word& b,
                                                 Positions erasures = {}) {
    std::vector<std::size_t> blocks;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const std::size_t block = i / code.block_size();
        if (a[i] != b[i] && (blocks.empty() || blocks.back() != block) &&
            std::ranges::find(erasures, block) == erasures.end()) {
            blocks.push_back(block);
        }
    }
    return blocks;
}

/// Every list of k symbols.
inline std::vector<Word> every_message(const Field& field, std::size_t k) {
    std::vector<Word> messages{{}};
    while (k-- > 0) {
        std::vector<Word> longer;
        for (const Word& message : messages) {
            for (Symbol symbol = 0; symbol < field.size(); ++symbol) {
                longer.emplace_back(message).push_back(symbol);
            }
        }
        messages = std::move(longer);
    }
    return messages;
}

inline std::vector<Word> every_codeword(const Code& code) {
    std::vector<Word> codewords;
    for (const Word& message : every_message(code.field(), code.dimension())) {
        codewords.push_back(encoded(code, message));
    }
    std::ranges::sort(codewords);
    return codewords;
}

/// The word as the decoder of these codes sees it.
template <class F>
detail::BlockWord<F> block_word(const Code& code, const Word& word, Positions erasures) {
    const detail::Elements<F> elements(word.begin(), word.end());
    const std::set<detail::Index> erased(erasures.begin(), erasures.end());
    return {static_cast<const detail::BlockCode<F>&>(code.model().canonical()), elements.data(),
            std::vector(erased.begin(), erased.end())};
}

} // namespace rslist::testing
