#include "text/table.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "text/characters.hpp"
#include "text/numbers.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::apps {
namespace {

/// Consumes a cell in quotes, in which "" is a quote and a separator is text. Nothing if the
/// quote is not closed.
std::optional<std::string> take_quoted(std::string_view& rest) {
    std::string cell;
    for (std::size_t i = 1; i < rest.size(); ++i) {
        if (rest.substr(i).starts_with(R"("")")) {
            ++i;
        } else if (rest[i] == '"') {
            rest.remove_prefix(i + 1);
            return cell;
        }
        cell += rest[i];
    }
    return std::nullopt;
}

/// None if a quote is not closed.
Cells cells_of(std::string_view line, char separator) {
    Cells cells;
    for (line = separator == ' ' ? trimmed(line) : line;;) {
        line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
        const auto quoted = line.starts_with('"') ? take_quoted(line) : std::string{};
        if (!quoted) {
            return {};
        }
        const std::size_t end = line.find(separator);
        cells.emplace_back(trimmed(*quoted + std::string{line.substr(0, end)}));
        if (end == std::string_view::npos) {
            return cells;
        }
        line.remove_prefix(end + 1);
    }
}

} // namespace

std::optional<double> parse_cell(std::string_view cell) {
    const bool percent = cell.ends_with('%');
    std::string number{trimmed(cell.substr(0, cell.size() - (percent ? 1 : 0)))};
    std::ranges::replace(number, ',', '.');
    const auto value = parse_real(number);
    if (!value || !std::isfinite(*value)) {
        return std::nullopt;
    }
    return percent ? *value / 100 : *value;
}

std::optional<Cells> TableRows::next() {
    constexpr std::string_view declaration = "sep=";
    while (const auto line = lines_.next()) {
        const std::string_view text = trimmed(*line);
        const std::string_view unquoted = line->substr(line->starts_with('"') ? 1 : 0);
        if (unquoted.size() > declaration.size() &&
            lowered(unquoted.substr(0, declaration.size())) == declaration) {
            separator_ = unquoted[declaration.size()];
        } else if (text.find_first_not_of(" \t,;\"") != std::string_view::npos &&
                   !text.starts_with('#') && !text.starts_with("\"#")) {
            separator_ = separator_in(*line);
            return whole_row(std::string{*line}, *separator_);
        }
    }
    return std::nullopt;
}

/// A cell in quotes may go on in the next lines, which are joined with a space.
Cells TableRows::whole_row(std::string row, char separator) {
    constexpr std::size_t most_lines = 100;
    const std::string start = place();
    for (std::size_t lines = 1;; ++lines) {
        if (auto cells = cells_of(row, separator); !cells.empty()) {
            return cells;
        }
        const auto line =
            lines < most_lines && row.size() < input_limits::line ? lines_.next() : std::nullopt;
        if (!line) {
            fail("{}: a quote is not closed", start);
        }
        row.append(" ").append(*line);
    }
}

/// Rows that were added by hand, or from another file, may have another separator than the first.
char TableRows::separator_in(std::string_view line) const {
    const auto splits = [&](char separator) { return cells_of(line, separator).size() != 1; };
    if (separator_ && splits(*separator_)) {
        return *separator_;
    }
    for (const char separator : {'\t', ',', ';', ' '}) {
        if (is_first_row_(cells_of(line, separator))) {
            return separator;
        }
    }
    for (const char separator : {'\t', ';', ','}) {
        if (splits(separator)) {
            return separator;
        }
    }
    return separator_.value_or(' ');
}

void TableRows::refuse_split_cells(const Cells& cells, std::optional<std::size_t> titles) const {
    if (!titles || cells.size() <= *titles || cells[*titles].empty()) {
        return;
    }
    if (separator_ == ' ' || (separator_ == ',' && is_digit(cells[*titles].front()))) {
        fail("{} is past the header's {}; put quotes around a cell that holds a {}",
             excerpt(cells[*titles]), counted(*titles, "column"),
             separator_ == ' ' ? "space" : "comma");
    }
}

} // namespace rslist::apps
