// The loop that encode and decode share: read a batch, work on it, write it in order.
#pragma once

#include "coding/worker.hpp"
#include "io/output.hpp"
#include "words/reader.hpp"

#include <cstddef>
#include <string_view>

namespace rslist::apps {

/// How to run a stream.
struct StreamSettings {
    std::string_view noun; ///< What a record is, for messages.
    std::size_t threads;
    std::size_t record_symbols; ///< In the word or frame, which bounds a record's output.
    double record_seconds;      ///< What a slow record takes, which bounds how long output waits.
    bool show_progress;
    WorkerFactory make_worker;
    /// Sees each product's tally, in order, before its output is written. It may throw.
    std::function<void(const Tally&)> report = [](const Tally&) {};
};

/// Sends every record through a worker to `output`, in order, and closes that. Nothing waits in a
/// buffer while the input does. It throws for a bad record after those before it are written.
void run_stream(RecordReader& reader, Output& output, const StreamSettings& settings);

} // namespace rslist::apps
