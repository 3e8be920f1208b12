#pragma once

#include "words/reader.hpp"

#include <exception>

namespace rslist::apps {

/// Gathers into batches the records that a parser finishes one by one.
class ParsingReader : public RecordReader {
public:
    Batch next(std::size_t bytes) final;

protected:
    /// Adds a finished record to the batch.
    template <class Value>
    void deliver(const std::vector<Value>& record, std::optional<Annotation> annotation = {}) {
        const std::span<const char> added{reinterpret_cast<const char*>(record.data()),
                                          record.size() * sizeof(Value)};
        bytes_.insert(bytes_.end(), added.begin(), added.end());
        if (annotation) {
            annotations_.push_back(std::move(*annotation));
        }
        ++size_;
    }

private:
    /// Parses a little more, and delivers at most one record. False at the end.
    virtual bool step() = 0;
    /// Whether step() would return without waiting for input.
    virtual bool ready() = 0;

    std::size_t size_ = 0;
    std::vector<char> bytes_;
    std::vector<Annotation> annotations_;
    std::exception_ptr held_error_;
};

} // namespace rslist::apps
