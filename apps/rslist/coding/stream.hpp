// The loop that encode and decode share: read what has arrived, code it, write it.
#pragma once

#include "io/output.hpp"
#include "words/reader.hpp"

#include <rslist/batch.hpp>

#include <functional>
#include <string_view>

namespace rslist::apps {

/// Takes records from a reader, through a codec, to an output. Those three must outlive it.
struct Stream {
    RecordReader* reader;
    const BatchCodec* codec;
    Output* output;
    std::string_view noun; ///< What a record is, for messages.
    bool quiet;

    /// Hands every record to `process`, in order, and closes the output. `process` makes one call
    /// on the codec, and only then counts and writes. Nothing waits in a buffer while the input
    /// does. It throws for a bad record after those before it have been processed.
    void run(const std::function<void(const Batch&)>& process) const;

    /// Throws a Failure for a short last record that cannot be a shortened one, for that `reason`.
    [[noreturn]] void refuse_short(const Batch& record, std::string_view reason) const;
    /// Such as "word 7 (line 9)", for record `index` of the batch.
    [[nodiscard]] std::string place(const Batch& batch, std::size_t index) const;

    /// Writes records of `length` symbols, which lie end to end in `bytes`, as bin, hex or dec.
    void write(std::span<char> bytes, std::size_t length, Format format, const Field& field) const;
};

} // namespace rslist::apps
