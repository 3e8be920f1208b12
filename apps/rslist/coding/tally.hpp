#pragma once

#include <rslist/result.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace rslist::apps {

/// What became of a run of words.
struct Tally {
    /// A word that was not decoded.
    struct Miss {
        std::size_t word;
        Status status;
    };

    /// Enough to find the trouble, and too few to flood a log.
    static constexpr std::size_t misses_kept = 10;

    std::size_t decoded = 0;
    std::size_t ambiguous = 0;
    std::size_t failed = 0;
    std::size_t errors = 0;   ///< Corrected in the decoded words.
    std::size_t narrowed = 0; ///< Words whose erasures put the radius asked for out of reach.
    std::vector<Miss> misses; ///< The first few.
    /// A word that failed, and decodes if the sign of its soft values is changed.
    std::optional<std::size_t> decodes_with_other_sign;

    /// Counts the word with that index.
    void count(std::size_t word, const Result& result) {
        if (result) {
            ++decoded;
            errors += result.errors();
            return;
        }
        ++(result.status() == Status::ambiguous ? ambiguous : failed);
        if (misses.size() < misses_kept) {
            misses.push_back({word, result.status()});
        }
    }

    /// The words that were not decoded.
    [[nodiscard]] std::size_t missed() const noexcept { return ambiguous + failed; }
};

} // namespace rslist::apps
