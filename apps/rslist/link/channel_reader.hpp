#pragma once

#include "apps/rslist/link/channel_format.hpp"
#include "words/reader.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rslist::apps {

/// Reads a stream of channel symbols as soft values.
class ChannelReader {
public:
    /// `input` must outlive it. With `pairs`, an npy array may have two columns.
    ChannelReader(Input& input, ChannelFormat format, bool pairs);

    /// Waits for one value, and adds those that have already arrived, up to about `count`. They are
    /// valid until the next call, and none mean the end. A malformed value throws a Failure, but
    /// only after every value before it has been returned.
    [[nodiscard]] SoftInput next(std::size_t count);

    /// What about the input so far suggests that it has another format, as sentences.
    [[nodiscard]] std::vector<std::string> doubts() const;
    /// The bytes of a last value that the end of the input cut off.
    [[nodiscard]] std::size_t left_over() const noexcept { return left_over_; }

private:
    SoftInput hard_values(std::span<const char> bytes);
    void watch_signs(const SoftInput& values);

    const Input* input_;
    ChannelFormat format_;
    std::unique_ptr<RecordReader> reader_;
    std::vector<std::int8_t> levels_; ///< Of hard symbols.
    std::uint64_t bytes_read_ = 0;
    std::optional<std::string> fault_; ///< For the next call to throw.
    std::size_t left_over_ = 0;
    Signs signs_ = Signs::none;
};

} // namespace rslist::apps
