#include "coding/decode_hints.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rslist::apps {
namespace {

/// Only some records are examined after the first few, lest a channel with no signal take twice as
/// long.
bool is_examined(std::size_t record) {
    constexpr std::size_t period = 16;
    return record < period || (record + 1) % period == 0;
}

SoftInput soft_bits(const DecodeJob& job, std::span<const char> bytes) {
    const SoftType type = soft_type(job.format);
    return {SoftKind::samples, type.format, bytes.data(), bytes.size() / type.bytes};
}

} // namespace

DecodeHints::DecodeHints(const DecodeJob& job) : job_{&job} {
    if (job.quiet) {
        return;
    }
    const bool is_zero = job.positive == Positive::zero;
    if (job.bitwise()) {
        readings_.push_back(
            {job.code, is_zero ? Positive::one : Positive::zero,
             fmt::format("with the other sign; try --positive {}", is_zero ? 1 : 0)});
    }
    if (job.other_basis) {
        const bool dual = !job.code.dual_basis();
        readings_.push_back(
            {job.code.with_dual_basis(dual), job.positive,
             fmt::format("in the {} basis; {}", dual ? "dual" : "conventional", *job.other_basis)});
    }
}

void DecodeHints::watch(const Batch& batch) {
    constexpr std::size_t sample_bytes = std::size_t{1} << 20U;
    for (std::size_t i = 0; job_->bitwise() && !job_->quiet && i < batch.size; ++i) {
        const std::span<const char> bytes = batch.part(i, 1).bytes;
        if (signs_ != Signs::both) {
            const Signs signs = signs_of(soft_bits(*job_, bytes));
            if (signs != Signs::none && signs != signs_) {
                signs_ = signs_ == Signs::none ? signs : Signs::both;
            }
        }
        if (is_examined(batch.first + i)) {
            const auto added = bytes.first(std::min(bytes.size(), sample_bytes - sample_.size()));
            sample_.insert(sample_.end(), added.begin(), added.end());
        }
    }
}

std::vector<std::string> DecodeHints::findings() const {
    if (signs_ == Signs::positive || signs_ == Signs::negative) {
        return {fmt::format("the soft values are {} and no value had the other sign, though 0 and "
                            "1 need opposite signs; {}",
                            signs_ == Signs::positive ? "positive" : "negative",
                            job_->format == Format::u8
                                ? "u8 has its zero at 128"
                                : "subtract the level that lies between the two")};
    }
    const auto offset = sample_.empty() ? std::nullopt : offset_of(soft_bits(*job_, sample_));
    if (offset) {
        return {fmt::format(
            "the soft values have an offset of about {:+.0f}% of the signal's amplitude; {}",
            100 * *offset,
            job_->soft == SoftKind::samples ? "decoding allows for it, but is faster without it"
                                            : "remove it, or give --soft samples")};
    }
    return {};
}

bool DecodeHints::decodes(Reading& reading, const Batch& record) const {
    BatchCodec& codec =
        reading.codec
            ? *reading.codec
            : reading.codec.emplace(reading.code, BatchOptions{.threads = 1, .depth = job_->depth},
                                    job_->options);
    std::vector<Symbol> message(codec.message_length() - record.missing);
    const auto results = Received{*job_, record, reading.positive}.decode_messages(codec, message);
    // A constant word says nothing for this reading: it is a codeword in too many.
    return static_cast<std::size_t>(std::ranges::count_if(results, &Result::operator bool)) >
           codec.constant_words();
}

std::optional<std::string> DecodeHints::second_opinion(const Batch& record) {
    if (!is_examined(record.first)) {
        return std::nullopt;
    }
    for (Reading& reading : readings_) {
        if (decodes(reading, record)) {
            std::string opinion = fmt::format("every word so far has failed, but {} {} decodes {}",
                                              job_->noun(), record.first, reading.advice);
            readings_.clear();
            return opinion;
        }
    }
    return std::nullopt;
}

} // namespace rslist::apps
