#pragma once

#include <rslist/result.hpp>
#include <rslist/rslist.h>

#include <cstddef>
#include <span>
#include <vector>

namespace rslist::c {

/// What a codec's last decoding or list found, in the C interface's structs.
class LastResults {
public:
    /// With room for that many results and changed positions, so that keeping them cannot fail.
    LastResults(std::size_t words, std::size_t changes);

    /// Forgets everything, and keeps the memory.
    void clear() noexcept;
    /// Takes a decoding's results, after clear(). Returns the verdict on the frame.
    rslist_status keep(std::span<const Result> results, Positions changed);
    /// The same for lists, whose symbols it packs to `width` bytes.
    rslist_status keep(const std::vector<CandidateList>& lists, std::size_t width);

    /// Null past the last word.
    [[nodiscard]] const rslist_result* result(std::size_t word) const noexcept;
    /// Null past the last word or its last candidate.
    [[nodiscard]] const rslist_candidate* candidate(std::size_t word,
                                                    std::size_t index) const noexcept;
    /// The positions that the decoding changed.
    [[nodiscard]] Positions changed() const noexcept { return changed_; }

private:
    /// A candidate and the arrays that it points into, which stay put when it moves.
    struct Stored {
        std::vector<std::byte> message;
        std::vector<std::byte> codeword;
        std::vector<std::size_t> positions;
        rslist_candidate view;
    };

    [[nodiscard]] rslist_status verdict() const noexcept;

    std::vector<rslist_result> results_;
    std::vector<std::vector<Stored>> candidates_;
    std::vector<std::size_t> changed_;
};

} // namespace rslist::c
