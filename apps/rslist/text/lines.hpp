// The one place where bytes become text.
#pragma once

#include "io/input.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace rslist::apps {

/// The lines of a text in UTF-8, UTF-16 or UTF-32, with any line ending. They come out as UTF-8,
/// without byte-order marks, and with typographic spaces, minus signs and quotes made plain.
/// The fence of a Markdown code block is a blank line.
class Lines {
public:
    /// `input` must outlive it.
    explicit Lines(Input& input) noexcept : input_{&input} {}

    /// The next line, valid until the next call, or nothing at the end.
    /// Throws a Failure for binary data, and for a line past the limit.
    [[nodiscard]] std::optional<std::string_view> next();
    /// Whether next() would return without waiting for input.
    [[nodiscard]] bool ready();

    /// The number of the last line that was returned, from 1.
    [[nodiscard]] std::size_t number() const noexcept { return number_; }
    /// "'file', line 3", for a message about that line.
    [[nodiscard]] std::string place() const;

private:
    void detect_encoding();
    [[nodiscard]] char32_t unit_at(std::size_t offset) const noexcept;
    bool find_line_end();
    void decode(std::size_t bytes);

    Input* input_;
    std::size_t unit_bytes_ = 0; ///< 0 until the encoding is known.
    bool big_endian_ = false;
    std::size_t scanned_ = 0; ///< Bytes of the window that hold no line end.
    bool after_return_ = false;
    std::size_t number_ = 0;
    std::string line_;
};

} // namespace rslist::apps
