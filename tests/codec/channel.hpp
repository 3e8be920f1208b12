// Frames and what a channel makes of them, for the tests of framing and of the C interface.
#pragma once

#include "common/words.hpp"

#include <rslist/rslist.hpp>

#include <string_view>
#include <vector>

namespace rslist::testing {

using Bytes = std::vector<std::uint8_t>;
using Indices = std::vector<std::size_t>;

/// RS(14,10) over 0x11d with first root 0, and one of its codewords.
inline Code small_code() {
    return Code::cyclic({.field = Field::binary(8, 0x11d), .n = 14, .k = 10, .first_root = 0});
}
inline const Bytes small_word{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0xf0, 0x9f, 0x84, 0xea};

/// `word` with every symbol at `positions` changed.
template <class T>
std::vector<T> corrupted(std::vector<T> word, const Indices& positions, std::uint64_t field_size,
                         Random& random) {
    for (const std::size_t position : positions) {
        const std::uint64_t shift = 1 + random.below(field_size - 1);
        word[position] = static_cast<T>((word[position] + shift) % field_size);
    }
    return word;
}

/// The definition of interleaving: the parts take turns, `run` elements at a time.
template <class T>
std::vector<T> interleaved(const std::vector<std::vector<T>>& parts, std::size_t run = 1) {
    std::vector<T> whole;
    for (std::size_t start = 0; start < parts[0].size(); start += run) {
        for (const std::vector<T>& part : parts) {
            whole.insert(whole.end(), &part[start], &part[start] + run);
        }
    }
    return whole;
}

/// Log-likelihood ratios whose signs give `received`, weak where a bit differs from `sent`.
template <class T>
std::vector<float> telling_llr(const std::vector<T>& sent, const std::vector<T>& received,
                               unsigned bits) {
    std::vector<float> llr;
    for (std::size_t i = 0; i < sent.size(); ++i) {
        for (unsigned bit = bits; bit-- > 0;) {
            const float strength = ((sent[i] ^ received[i]) >> bit) % 2 == 0 ? 12 : 1;
            llr.push_back((received[i] >> bit) % 2 == 0 ? strength : -strength);
        }
    }
    return llr;
}

/// Whether `call` throws an Error of that kind whose message holds `text`.
template <class Call>
bool refuses(const Call& call, ErrorKind kind, std::string_view text) {
    try {
        static_cast<void>(call());
    } catch (const Error& error) {
        return error.kind() == kind &&
               std::string_view{error.what()}.find(text) != std::string_view::npos;
    }
    return false;
}

inline bool same(const Result& a, const Result& b) {
    return a.status() == b.status() && a.errors() == b.errors() && a.radius() == b.radius() &&
           a.confidence() == b.confidence();
}

inline bool same(const CandidateList& a, const CandidateList& b) {
    return same(a.result(), b.result()) &&
           std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& x, const auto& y) {
               return x.codeword == y.codeword && x.positions == y.positions;
           });
}

/// Whether two ranges of results or of lists agree.
template <class A, class B>
bool all_same(const A& a, const B& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const auto& x, const auto& y) { return same(x, y); });
}

} // namespace rslist::testing
