#pragma once

#include "coding/tally.hpp"

#include <rslist/symbols.hpp>

#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <span>
#include <string>

namespace rslist::apps {

/// One record of a Batch.
struct Record {
    std::size_t index; ///< In the whole input, from 0.
    std::span<char> bytes;
    Positions erased; ///< The positions that its text marks.
};

/// What a run of records has become.
struct Product {
    std::string output;
    Tally tally;
    std::exception_ptr error; ///< From the record after the last one in `output`.
};

/// Turns records into output. Each thread has its own.
class Worker {
public:
    virtual ~Worker() = default;

    /// Adds one record to `product`. It throws for a bad record, and then adds no output.
    virtual void process(const Record& record, Product& product) = 0;
};

/// Makes a Worker. Threads may call it at once.
using WorkerFactory = std::function<std::unique_ptr<Worker>()>;

} // namespace rslist::apps
