/// @file
/// What a decoding found.
#pragma once

#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace rslist {

/// How the decoding of a word ended.
enum class Status {
    decoded,   ///< One accepted candidate is strictly the best.
    ambiguous, ///< The best accepted candidates are tied.
    failed,    ///< No candidate was accepted.
};

/// The enumerator's name. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Status status) noexcept;

/// What became of one word.
class Result {
public:
    /// A failure.
    Result() = default;
    /// A result with the values that the members below return.
    Result(Status status, Mode mode, std::size_t radius, std::size_t errors,
           std::optional<double> confidence = {}) noexcept
        : status_{status}, mode_{mode}, radius_{radius}, errors_{errors}, confidence_{confidence} {}

    /// Whether the word was decoded.
    explicit operator bool() const noexcept { return status_ == Status::decoded; }
    /// How it ended.
    [[nodiscard]] Status status() const noexcept { return status_; }
    /// The algorithm that settled it. For soft input it is osd if that found the codeword or was
    /// asked for, and else kv, which covers the first step on the hard decisions.
    [[nodiscard]] Mode mode() const noexcept { return mode_; }
    /// The radius in force for hard decisions, given this word's erasures.
    [[nodiscard]] std::size_t radius() const noexcept { return radius_; }
    /// The positions, erased ones aside, at which the best candidate differs from the word or
    /// from its hard decisions. 0 for a failure.
    [[nodiscard]] std::size_t errors() const noexcept { return errors_; }
    /// For soft input that did not fail: the chance that the best candidate was sent.
    [[nodiscard]] std::optional<double> confidence() const noexcept { return confidence_; }

private:
    Status status_ = Status::failed;
    Mode mode_ = Mode::unique;
    std::size_t radius_ = 0;
    std::size_t errors_ = 0;
    std::optional<double> confidence_;
};

/// A codeword near the received word. Symbols are as on the wire.
struct Candidate {
    std::vector<Symbol> message;  ///< k symbols.
    std::vector<Symbol> codeword; ///< n symbols.
    /// Where it differs from the word or its hard decisions, erased positions aside, ascending.
    std::vector<std::size_t> positions;
    /// For soft input: the chance, from 0 to 1, that this one was sent.
    std::optional<double> confidence;
    /// False if the accept callback, the CRC or reject_constant refused it, or if soft input makes
    /// it too like noise.
    bool accepted = true;

    /// Its distance from the word.
    [[nodiscard]] std::size_t errors() const noexcept { return positions.size(); }
};

/// The candidates for one word, closest or likeliest first; ties are in order of their codewords.
class CandidateList {
public:
    /// No candidates.
    CandidateList() = default;
    /// A list with the values that the members below return.
    CandidateList(Result result, std::vector<Candidate> candidates) noexcept
        : result_{result}, candidates_{std::move(candidates)} {}

    /// The verdict on the accepted candidates.
    [[nodiscard]] const Result& result() const noexcept { return result_; }
    /// The first accepted candidate if the word was decoded, else null. It lives with the list.
    [[nodiscard]] const Candidate* best() const noexcept {
        for (const Candidate& candidate : candidates_) {
            if (result_ && candidate.accepted) {
                return &candidate;
            }
        }
        return nullptr;
    }

    /// The list is a range of Candidate.
    [[nodiscard]] auto begin() const noexcept { return candidates_.begin(); }
    /// The end of that range.
    [[nodiscard]] auto end() const noexcept { return candidates_.end(); }
    /// The number of candidates, accepted or not.
    [[nodiscard]] std::size_t size() const noexcept { return candidates_.size(); }
    /// Whether there is none.
    [[nodiscard]] bool empty() const noexcept { return candidates_.empty(); }
    /// `index` must be below size().
    [[nodiscard]] const Candidate& operator[](std::size_t index) const noexcept {
        return candidates_[index];
    }

private:
    Result result_;
    std::vector<Candidate> candidates_;
};

} // namespace rslist
