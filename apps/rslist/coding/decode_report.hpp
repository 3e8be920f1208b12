// What rslist decode says about its words.
#pragma once

#include "coding/decode_job.hpp"

#include <rslist/result.hpp>

#include <string>

namespace rslist::apps {

/// The counts and notes for standard error.
class DecodeReport {
public:
    /// `job` must outlive it.
    explicit DecodeReport(const DecodeJob& job) noexcept : job_{&job} {}

    /// Counts the next word, and names the first few that were not decoded.
    void add(const Result& result);
    /// Counts that many of the decoded words as one symbol over and over.
    void add_constant(std::size_t words) noexcept { constant_ += words; }
    /// Writes the summary.
    void finish() const;
    /// Writes a note, unless the job is quiet.
    void say(std::string_view message) const;

    /// Whether a word has decoded to more than a constant, which shows that the flags are right.
    [[nodiscard]] bool has_signal() const noexcept { return decoded_ > constant_; }
    [[nodiscard]] std::size_t missed() const noexcept { return failed_ + ambiguous_; }

private:
    const DecodeJob* job_;
    std::size_t decoded_ = 0;
    std::size_t constant_ = 0;
    std::size_t failed_ = 0;
    std::size_t ambiguous_ = 0;
    std::size_t errors_ = 0;   ///< Corrected in the decoded words.
    std::size_t narrowed_ = 0; ///< Words whose erasures put the radius asked for out of reach.
};

/// What --json writes for the word with that index.
[[nodiscard]] std::string list_line(const DecodeJob& job, std::size_t index,
                                    const CandidateList& list);

} // namespace rslist::apps
