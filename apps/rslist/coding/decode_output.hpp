#pragma once

#include "coding/decode_input.hpp"

#include <rslist/frame.hpp>

namespace rslist::apps {

/// The symbols that rslist decode writes, as --write and --on-failure ask.
class DecodeOutput {
public:
    /// `job` must outlive it.
    explicit DecodeOutput(const DecodeJob& job) noexcept : job_{&job} {}

    /// Makes one call on `codec`, and returns its results.
    std::span<const Result> decode(BatchCodec& codec, const Batch& batch, const Received& received);

    /// What to write for that batch.
    [[nodiscard]] std::span<char> bytes() noexcept { return bytes_; }
    /// The symbols in each whole record of it.
    [[nodiscard]] std::size_t record_length() const noexcept {
        return job_->depth *
               (job_->written == Written::words ? job_->code.length() : job_->code.dimension());
    }

private:
    std::span<const Result> decode_words(BatchCodec& codec, const Batch& batch,
                                         const Received& received);
    void fill_in_decisions(const Batch& record, std::span<const Result> results, SymbolSpan frame);
    void drop_or_zero_failures(std::span<const Result> results);

    const DecodeJob* job_;
    std::vector<char> bytes_;
    std::optional<FrameCodec> decider_; ///< Made when hard decisions are first needed.
};

} // namespace rslist::apps
