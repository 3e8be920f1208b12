#include "text/tokens.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "text/characters.hpp"
#include "text/line_forms.hpp"

#include <algorithm>
#include <cctype>

namespace rslist::apps {
namespace {

bool is_control(char c) {
    return std::iscntrl(static_cast<unsigned char>(c)) != 0;
}

/// Whether `text` has a letter that no number has, as "bytes" and "np.array" do.
bool is_name(std::string_view text) {
    return is_letter(text.front()) &&
           std::ranges::any_of(text, [](char c) { return is_letter(c) && !is_hex_digit(c); });
}

} // namespace

Token Tokens::next() {
    if (!in_line_ && !start_line()) {
        end_input();
        return {Token::Kind::input_end};
    }
    if (const std::string_view symbol = in_dump_ ? dump_->next_symbol() : ""; !symbol.empty()) {
        return {Token::Kind::dumped, symbol};
    }
    while (position_ < line_.size()) {
        const char c = line_[position_];
        if (ends_value(c)) {
            pass_separator(c);
            if (is_closing(c)) {
                return {Token::Kind::row_end};
            }
        } else if (const std::string_view value = take_value(); !value.empty()) {
            return {Token::Kind::value, value};
        }
    }
    in_line_ = false;
    return {depth_ > 0 || in_dump_ ? Token::Kind::wrap : Token::Kind::row_end};
}

void Tokens::reject(std::string_view text, std::string_view expected) const {
    std::string_view advice;
    if (std::ranges::any_of(text, is_control)) {
        advice = "; if the input is binary, check --format";
    } else if (is_name(text) || (values_in_line_ == 1 && !is_digit(text.front()) &&
                                 std::ranges::any_of(line_, is_letter))) {
        advice = "; if the line is a title or header, start it with #";
    }
    fail("{}: {} is not {}{}", lines_.place(), excerpt(text), expected, advice);
}

bool Tokens::start_line() {
    const auto line = lines_.next();
    if (!line) {
        return false;
    }
    position_ = values_in_line_ = commas_since_value_ = 0;
    in_line_ = true;
    in_quotes_ = false;
    try {
        // First, as a dump's text column may look like a comment or a bracket.
        in_dump_ = dump_ && !in_comment_ && dump_->take(*line, depth_ > 0);
        line_ = in_dump_ ? "" : *line;
        blank_comments(line_, in_comment_);
        if (depth_ == 0) {
            read_forms();
        }
    } catch (const Failure& error) {
        fail("{}: {}", lines_.place(), error.what());
    }
    return true;
}

void Tokens::end_input() {
    if (depth_ > 0 || in_comment_) {
        fail("{}: the text ends inside {}", lines_.place(),
             in_comment_ ? "a /* comment" : "brackets");
    }
    if (dump_) {
        within(lines_.place(), [&] { dump_->finish(); });
    }
    refuse_ambiguities();
}

void Tokens::read_forms() {
    drop_declaration(line_);
    spell_out_escapes(line_);
    if (content_ == Content::reals) {
        read_decimal_commas(line_);
    } else if (content_ == Content::list) {
        refuse_grouped_digits(line_);
    }
}

void Tokens::pass_separator(char separator) {
    ++position_;
    if (is_opening(separator)) {
        commas_since_value_ = 0;
        if (++depth_ > input_limits::depth) {
            fail("{}: brackets nest deeper than the limit of {}", lines_.place(),
                 input_limits::depth);
        }
    } else if (is_closing(separator)) {
        commas_since_value_ = 0;
        if (depth_-- == 0) {
            fail("{}: '{}' closes no bracket", lines_.place(), separator);
        }
    } else if (separator == ',' || separator == ';') {
        ++commas_since_value_;
    } else if (separator == '"' || separator == '\'') {
        in_quotes_ = !in_quotes_;
    }
}

/// Empty if what stands here belongs to the array's syntax.
std::string_view Tokens::take_value() {
    const std::string_view rest = std::string_view{line_}.substr(position_);
    const std::string_view value{rest.begin(), std::ranges::find_if(rest, ends_value)};
    position_ += value.size();
    if ((rest.substr(value.size()).starts_with('(') && is_name(value)) ||
        (depth_ > 0 && value.starts_with("dtype="))) {
        return {};
    }
    // Passing over an empty cell would move every later value to the wrong position.
    const bool may_be_indented = content_ != Content::list || depth_ > 0;
    if (values_in_line_ > 0 ? commas_since_value_ > 1
                            : commas_since_value_ > 0 && !may_be_indented) {
        fail("{}: there is an empty cell before {}", lines_.place(), excerpt(value));
    }
    commas_since_value_ = 0;
    ++values_in_line_;
    if (content_ != Content::reals) {
        ambiguities_.note(value, depth_ > 0 && !in_quotes_, lines_);
    }
    pass_own_parentheses(value);
    return value;
}

/// The ones in np.uint8(5) end no row. Without a name before them they are an accountant's minus.
void Tokens::pass_own_parentheses(std::string_view value) {
    const std::string_view before = std::string_view{line_}.substr(0, position_ - value.size());
    if (!before.ends_with('(') || line_[position_] != ')') {
        return;
    }
    if (before.size() == 1 || ends_value(before[before.size() - 2])) {
        fail("{}: {} stands alone in parentheses; drop them, or write a minus sign if it is "
             "negative",
             lines_.place(), excerpt(value));
    }
    pass_separator(')');
}

} // namespace rslist::apps
