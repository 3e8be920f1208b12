// The one place where lines become values, for words, soft values and lists.
#pragma once

#include "text/ambiguities.hpp"
#include "text/dump.hpp"
#include "text/lines.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace rslist::apps {

/// A value, or a place where a word may end.
struct Token {
    enum class Kind {
        value,     ///< Not yet known to be a number.
        dumped,    ///< A symbol of a dump, as "0x1f" or "?". A word may end after any of them.
        wrap,      ///< The end of a line inside brackets or in a dump.
        row_end,   ///< A closing bracket, or the end of any other line.
        input_end, ///< Nothing follows.
    };

    Kind kind;
    std::string_view text{}; ///< Of a value or symbol, valid until the next token.
};

/// What a text holds, which decides the forms that could be misread.
enum class Content {
    symbols, ///< Rows of a known length, which gives away a value too many or too few.
    reals,   ///< They may have decimal commas.
    list,    ///< Any number of whole numbers.
};

/// Splits text at spaces, commas, semicolons, colons and quotes. It passes over comments (#, //
/// and /* */) and over the declaration and brackets of a pasted C or Python array.
class Tokens {
public:
    /// `input` must outlive it.
    Tokens(Input& input, Content content) noexcept : lines_{input}, content_{content} {}
    /// For symbols, which may also come as a dump.
    Tokens(Input& input, const Notation& notation)
        : lines_{input}, content_{Content::symbols}, ambiguities_{notation}, dump_{notation} {}

    /// The next token. Throws a Failure for unbalanced brackets and for an empty cell.
    [[nodiscard]] Token next();
    /// Whether next() would return without waiting for input.
    [[nodiscard]] bool ready() { return in_line_ || lines_.ready(); }

    /// The line of the last token.
    [[nodiscard]] const Lines& lines() const noexcept { return lines_; }
    /// Throws a Failure for the value `text`, which is not `expected`. It says so if the line
    /// looks like a title or like binary data.
    [[noreturn]] void reject(std::string_view text, std::string_view expected) const;
    /// Throws a Failure if a value so far has two readings. The end of a list does so itself.
    void refuse_ambiguities() const { ambiguities_.refuse(); }

private:
    bool start_line();
    void end_input();
    void read_forms();
    void pass_separator(char separator);
    std::string_view take_value();
    void pass_own_parentheses(std::string_view value);

    Lines lines_;
    Content content_;
    Ambiguities ambiguities_{Notation{}};
    std::optional<Dump> dump_;
    std::string line_;
    std::size_t position_ = 0;
    bool in_line_ = false;
    bool in_dump_ = false;
    bool in_quotes_ = false;
    bool in_comment_ = false;
    std::size_t depth_ = 0;
    std::size_t values_in_line_ = 0;
    std::size_t commas_since_value_ = 0;
};

} // namespace rslist::apps
