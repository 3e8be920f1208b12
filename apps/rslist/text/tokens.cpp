#include "text/tokens.hpp"

#include "io/failure.hpp"
#include "io/limits.hpp"

#include <algorithm>
#include <cctype>

namespace rslist::command {
namespace {

constexpr std::size_t none = std::string_view::npos;

bool is_opening(char c) {
    return c == '[' || c == '{' || c == '(';
}

bool is_closing(char c) {
    return c == ']' || c == '}' || c == ')';
}

bool is_separator(char c) {
    return c == ' ' || c == ',' || c == '\t' || c == ';' || c == ':' || c == '"' || c == '\'' ||
           c == '\f' || c == '\v';
}

bool ends_value(char c) {
    return is_separator(c) || is_opening(c) || is_closing(c);
}

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char c) {
    return std::isalpha(static_cast<unsigned char>(c)) != 0;
}

bool is_control(char c) {
    return std::iscntrl(static_cast<unsigned char>(c)) != 0;
}

/// Whether `text` has a letter that no number has, as "bytes" and "np.array" do.
bool is_name(std::string_view text) {
    return is_letter(text.front()) && std::ranges::any_of(text, [](char c) {
               return is_letter(c) && std::isxdigit(static_cast<unsigned char>(c)) == 0;
           });
}

bool is_comma_between_digits(std::string_view line, std::size_t at) {
    return line[at] == ',' && at > 0 && at + 1 < line.size() && is_digit(line[at - 1]) &&
           is_digit(line[at + 1]);
}

} // namespace

Token Tokens::next() {
    if (!in_line_ && !start_line()) {
        if (depth_ > 0 || in_comment_) {
            fail("{}: the text ends inside {}", lines_.place(),
                 in_comment_ ? "a /* comment" : "brackets");
        }
        return {Token::Kind::input_end};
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
    return {depth_ > 0 ? Token::Kind::wrap : Token::Kind::row_end};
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
    line_ = *line;
    position_ = values_in_line_ = commas_since_value_ = 0;
    in_line_ = true;
    blank_comments();
    if (depth_ == 0) {
        blank_declaration();
        spell_out_escapes();
        if (commas_ == Commas::may_be_decimal) {
            read_decimal_commas();
        }
    }
    return true;
}

void Tokens::blank_comments() {
    for (std::size_t i = 0; i < line_.size(); ++i) {
        const std::string_view rest = std::string_view{line_}.substr(i);
        if (rest.starts_with(in_comment_ ? "*/" : "/*")) {
            in_comment_ = !in_comment_;
            line_[i] = line_[i + 1] = ' ';
        } else if (in_comment_) {
            line_[i] = ' ';
        } else if (rest.starts_with('#') || rest.starts_with("//")) {
            line_.resize(i);
        }
    }
}

/// Removes "const uint8_t word[14] =" and "word =" from before an array, and the line in which a
/// spreadsheet names its separator.
void Tokens::blank_declaration() {
    const std::size_t equals = line_.find('=');
    const std::size_t first = line_.find_first_not_of(" \t");
    if (equals == none || !(is_letter(line_[first]) || line_[first] == '_')) {
        return;
    }
    const std::string_view left = std::string_view{line_}.substr(first, equals - first);
    const std::size_t following = line_.find_first_not_of(" \t", equals + 1);
    const bool array_follows = following == none || line_.find_first_of("[{(\"'", equals) != none;
    // xxd -i ends its array with "unsigned int name_len = 14;".
    if (left.ends_with("_len ") || left == "sep") {
        line_.clear();
    } else if (array_follows && left.find('(') == none) {
        line_.erase(0, equals + 1);
    }
}

/// Turns a C string or Python bytes of \x escapes into numbers, unless it has other characters.
void Tokens::spell_out_escapes() {
    constexpr std::size_t escape_size = std::string_view{"\\x00"}.size();
    const std::size_t first = line_.find("\\x");
    if (first == none || first == 0 || (line_[first - 1] != '"' && line_[first - 1] != '\'')) {
        return;
    }
    std::string numbers;
    std::size_t end = first;
    for (; end + escape_size < line_.size() && line_.compare(end, 2, "\\x") == 0;
         end += escape_size) {
        numbers += " 0" + line_.substr(end + 1, escape_size - 1);
    }
    if (line_[end] == line_[first - 1]) {
        const std::size_t start = first >= 2 && line_[first - 2] == 'b' ? first - 2 : first;
        line_.replace(start, end - start, numbers);
    }
}

void Tokens::read_decimal_commas() {
    std::size_t values = 0;
    std::size_t commas_in_value = 0;
    bool any = false;
    for (std::size_t i = 0; i < line_.size(); ++i) {
        if (is_comma_between_digits(line_, i)) {
            any = true;
            ++commas_in_value;
        } else if (ends_value(line_[i])) {
            commas_in_value = 0;
        } else if (i == 0 || (ends_value(line_[i - 1]) && commas_in_value == 0)) {
            ++values;
        }
        const bool bare_comma =
            line_[i] == ',' && commas_in_value == 0 && i > 0 && is_digit(line_[i - 1]);
        if (line_[i] == '.' || is_opening(line_[i]) || commas_in_value > 1 || bare_comma) {
            return;
        }
    }
    if (any && values == 1) {
        fail("{}: {} may be two values or have a decimal comma; write a space or a decimal point",
             lines_.place(), excerpt(line_));
    }
    for (std::size_t i = 0; any && i < line_.size(); ++i) {
        if (is_comma_between_digits(line_, i)) {
            line_[i] = '.';
        }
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
    if (values_in_line_ > 0 && commas_since_value_ > 1) {
        fail("{}: there is an empty cell before {}", lines_.place(), excerpt(value));
    }
    commas_since_value_ = 0;
    ++values_in_line_;
    return value;
}

} // namespace rslist::command
