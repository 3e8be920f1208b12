// What rslist decode reads, and how it goes to the library.
#pragma once

#include "coding/decode_job.hpp"
#include "coding/paired_reader.hpp"

#include <rslist/batch.hpp>

#include <deque>

namespace rslist::apps {

/// The input and the files that go beside it, as one reader.
class DecodeInput {
public:
    /// Throws a Mismatch if the sizes of the files already show that they do not fit each other.
    DecodeInput(const Arguments& arguments, const DecodeJob& job);

    [[nodiscard]] RecordReader& reader() noexcept { return *reader_; }
    [[nodiscard]] const Input& input() const noexcept { return input_; }
    /// The stored files beside it.
    [[nodiscard]] std::vector<FileIdentity> companions() const;
    /// Whether a Mismatch may yet come, and one file of that pair is stored. The run is then no
    /// live stream, and its output can wait for the end.
    [[nodiscard]] bool worth_waiting() const noexcept { return worth_waiting_; }

private:
    /// `items` is how many the last of companions_ holds, if its size tells.
    void pair_with(Companion companion, std::optional<std::uint64_t> items, const DecodeJob& job);

    Input input_;
    std::deque<Input> companions_;
    std::unique_ptr<RecordReader> reader_;
    bool worth_waiting_ = false;
};

/// A batch as the library takes it. It views the batch's bytes.
struct Received {
    Received(const DecodeJob& job, const Batch& batch, Positive positive);

    ConstSymbolSpan symbols{nullptr, 0, 1};
    std::optional<SoftInput> soft;
    /// Those of --erasures, of the mask and of a text's marks, as positions in the whole batch.
    std::vector<std::size_t> erasures;

    [[nodiscard]] std::vector<CandidateList> list(BatchCodec& codec) const {
        return soft ? codec.list(*soft, erasures) : codec.list(symbols, erasures);
    }
    std::span<const Result> decode_messages(BatchCodec& codec, SymbolSpan messages) const {
        return soft ? codec.decode_messages(*soft, messages, erasures)
                    : codec.decode_messages(symbols, messages, erasures);
    }
};

} // namespace rslist::apps
