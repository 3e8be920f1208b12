#include "text/line_forms.hpp"

#include "apps/common/failure.hpp"
#include "text/characters.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

constexpr std::size_t none = std::string_view::npos;

/// Such a cell looks like a comment, and would take the rest of its row with it.
void refuse_spreadsheet_error(std::string_view comment) {
    for (const std::string_view error :
         {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) {
        if (comment.starts_with(error)) {
            fail("{} is a spreadsheet's error, not a value", excerpt(error));
        }
    }
}

bool is_comma_between_digits(std::string_view line, std::size_t at) {
    return line[at] == ',' && at > 0 && at + 1 < line.size() && is_digit(line[at - 1]) &&
           is_digit(line[at + 1]);
}

/// Whether `cell` is one to three digits, and then groups of three after a comma or a space.
bool is_grouped(std::string_view cell) {
    constexpr std::size_t group = std::string_view{",000"}.size();
    if (cell.size() <= group || cell.size() % group == 0 || cell.starts_with('0')) {
        return false;
    }
    for (std::size_t i = 0; i < cell.size(); ++i) {
        const bool between_groups = (cell.size() - i) % group == 0;
        if (between_groups ? cell[i] != ',' && cell[i] != ' ' : !is_digit(cell[i])) {
            return false;
        }
    }
    return true;
}

} // namespace

void blank_comments(std::string& line, bool& in_comment) {
    for (std::size_t i = 0; i < line.size(); ++i) {
        const std::string_view rest = std::string_view{line}.substr(i);
        if (rest.starts_with(in_comment ? "*/" : "/*")) {
            in_comment = !in_comment;
            line[i] = line[i + 1] = ' ';
        } else if (in_comment) {
            line[i] = ' ';
        } else if (rest.starts_with('#') || rest.starts_with("//")) {
            refuse_spreadsheet_error(rest);
            line.resize(i);
        }
    }
}

void drop_declaration(std::string& line) {
    const std::size_t equals = line.find('=');
    const std::size_t first = line.find_first_not_of(" \t");
    if (equals == none || !(is_letter(line[first]) || line[first] == '_')) {
        return;
    }
    const std::string_view left = std::string_view{line}.substr(first, equals - first);
    const std::size_t following = line.find_first_not_of(" \t", equals + 1);
    const bool array_follows = following == none || line.find_first_of("[{(\"'", equals) != none;
    // xxd -i ends its array with "unsigned int name_len = 14;".
    if (left.ends_with("_len ") || left == "sep") {
        line.clear();
    } else if (array_follows && left.find('(') == none) {
        line.erase(0, equals + 1);
    }
}

void spell_out_escapes(std::string& line) {
    constexpr std::size_t escape_size = std::string_view{"\\x00"}.size();
    const std::size_t first = line.find("\\x");
    if (first == none || first == 0 || (line[first - 1] != '"' && line[first - 1] != '\'')) {
        return;
    }
    std::string numbers;
    std::size_t end = first;
    for (; end + escape_size < line.size() && line.compare(end, 2, "\\x") == 0;
         end += escape_size) {
        numbers += " 0" + line.substr(end + 1, escape_size - 1);
    }
    if (line[end] == line[first - 1]) {
        const std::size_t start = first >= 2 && line[first - 2] == 'b' ? first - 2 : first;
        line.replace(start, end - start, numbers);
    }
}

void read_decimal_commas(std::string& line) {
    std::size_t values = 0;
    std::size_t commas_in_value = 0;
    bool any = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (is_comma_between_digits(line, i)) {
            any = true;
            ++commas_in_value;
        } else if (ends_value(line[i])) {
            commas_in_value = 0;
        } else if (i == 0 || (ends_value(line[i - 1]) && commas_in_value == 0)) {
            ++values;
        }
        const bool bare_comma =
            line[i] == ',' && commas_in_value == 0 && i > 0 && is_digit(line[i - 1]);
        if (line[i] == '.' || is_opening(line[i]) || commas_in_value > 1 || bare_comma) {
            return;
        }
    }
    if (any && values == 1) {
        fail("{} may be two values or have a decimal comma; write a space or a decimal point",
             excerpt(line));
    }
    for (std::size_t i = 0; any && i < line.size(); ++i) {
        if (is_comma_between_digits(line, i)) {
            line[i] = '.';
        }
    }
}

void refuse_grouped_digits(std::string_view line) {
    for (std::size_t start = 0; start < line.size();) {
        const auto ends_cell = [](char c) { return c == ';' || c == '\t' || c == '"'; };
        const std::string_view rest = line.substr(start);
        const std::string_view cell{rest.begin(), std::ranges::find_if(rest, ends_cell)};
        // A line that is just 100,200 is a list, but no list has a number such as 000 or 024.
        if (is_grouped(cell) &&
            (cell != line || cell.find(",0") != none || cell.find(" 0") != none)) {
            fail("{} may be one number with a thousands separator; write it without, or put its "
                 "numbers in cells of their own",
                 excerpt(cell));
        }
        start += cell.size() + 1;
    }
}

} // namespace rslist::apps
