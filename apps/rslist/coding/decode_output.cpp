#include "coding/decode_output.hpp"

#include <rslist/error.hpp>

#include <algorithm>
#include <cstring>

namespace rslist::apps {
namespace {

bool all_decoded(std::span<const Result> results) {
    return std::ranges::all_of(results, &Result::operator bool);
}

} // namespace

std::span<const Result> DecodeOutput::decode(BatchCodec& codec, const Batch& batch,
                                             const Received& received) {
    const Field& field = job_->code.field();
    bytes_.resize((batch.size * record_length() - batch.missing) * field.symbol_bytes());
    const auto results = job_->written == Written::words
                             ? decode_words(codec, batch, received)
                             : received.decode_messages(codec, as_symbols(bytes_, field));
    if (job_->on_failure != OnFailure::keep) {
        drop_or_zero_failures(results);
    }
    return results;
}

std::span<const Result> DecodeOutput::decode_words(BatchCodec& codec, const Batch& batch,
                                                   const Received& received) {
    const SymbolSpan frames = as_symbols(bytes_, job_->code.field());
    if (job_->reads_symbols()) {
        std::ranges::copy(batch.bytes, bytes_.begin());
    }
    const auto results = received.soft ? codec.decode(*received.soft, frames, received.erasures)
                                       : codec.decode(frames, received.erasures);
    if (job_->reads_symbols() || job_->on_failure != OnFailure::keep) {
        return results;
    }
    for (std::size_t i = 0; i < batch.size; ++i) {
        if (const auto own = results.subspan(i * job_->depth, job_->depth); !all_decoded(own)) {
            fill_in_decisions(batch.part(i, 1), own,
                              frames.subspan(i * job_->length(), job_->length() - batch.missing));
        }
    }
    return results;
}

void DecodeOutput::fill_in_decisions(const Batch& record, std::span<const Result> results,
                                     SymbolSpan frame) {
    FrameCodec& decider =
        decider_ ? *decider_
                 : decider_.emplace(job_->code, job_->depth, DecoderOptions{.short_frames = true});
    const Received received{*job_, record, job_->positive};
    std::vector<Symbol> decisions(frame.size());
    try {
        decider.hard_decisions(received.soft.value(), decisions);
    } catch (const Error&) {
        // The frame has been through the decoder, so the bad values are at erased positions.
        const std::size_t each = record.bytes.size() / frame.size();
        for (const std::size_t place : received.erasures) {
            std::ranges::fill(record.bytes.subspan(place * each, each), 0);
        }
        decider.hard_decisions(received.soft.value(), decisions);
    }
    for (std::size_t place = 0; place < frame.size(); ++place) {
        if (!results[place % job_->depth]) {
            set_symbol(frame, place, decisions[place]);
        }
    }
}

void DecodeOutput::drop_or_zero_failures(std::span<const Result> results) {
    const std::size_t records = results.size() / job_->depth;
    const std::size_t each = bytes_.size() / records;
    std::size_t end = 0;
    for (std::size_t i = 0; i < records; ++i) {
        if (all_decoded(results.subspan(i * job_->depth, job_->depth))) {
            std::memmove(&bytes_[end], &bytes_[i * each], each);
            end += each;
        } else if (job_->on_failure == OnFailure::zero) {
            std::memset(&bytes_[end], 0, each);
            end += each;
        }
    }
    bytes_.resize(end);
}

} // namespace rslist::apps
