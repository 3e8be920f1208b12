#pragma once

#include "words/reader.hpp"

namespace rslist::command {

/// Records that need no parsing. A batch lies in the input's own window.
class BinaryReader final : public RecordReader {
public:
    /// `rule` says what a record holds, for the message about a partial one.
    BinaryReader(Input& input, Format format, std::size_t record_bytes, std::string rule);

    Batch next(std::size_t bytes) override;
    [[nodiscard]] std::optional<Suspicion> suspicion() const override { return suspicion_; }

private:
    void inspect_first_bytes();

    Input* input_;
    Format format_;
    std::size_t record_bytes_;
    std::string rule_;
    bool started_ = false;
    std::optional<Suspicion> suspicion_;
};

} // namespace rslist::command
