#pragma once

#include "coding/decode_job.hpp"
#include "coding/worker.hpp"

namespace rslist::apps {

/// A worker that writes each record's message or lists. `job` must outlive it.
[[nodiscard]] std::unique_ptr<Worker> decode_worker(const DecodeJob& job);

} // namespace rslist::apps
