#pragma once

#include "coding/decode_job.hpp"
#include "coding/tally.hpp"

namespace rslist::apps {

/// What rslist decode says on standard error.
class DecodeReport {
public:
    /// `job` must outlive it.
    DecodeReport(const DecodeJob& job, bool quiet) noexcept : job_{&job}, quiet_{quiet} {}

    /// Adds the next words, and names the first few of all that were not decoded.
    void add(const Tally& tally);
    /// Writes the summary.
    void finish() const;

    /// The counts so far.
    [[nodiscard]] const Tally& total() const noexcept { return total_; }

private:
    void name_miss(const Tally::Miss& miss) const;
    void say(std::string_view message) const;

    const DecodeJob* job_;
    bool quiet_;
    Tally total_;
};

} // namespace rslist::apps
