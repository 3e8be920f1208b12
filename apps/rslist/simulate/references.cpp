#include "simulate/references.hpp"

#include "apps/common/failure.hpp"
#include "simulate/sweep.hpp"
#include "text/characters.hpp"
#include "text/numbers.hpp"
#include "text/table.hpp"

#include <algorithm>
#include <optional>

namespace rslist::apps::simulate {
namespace {

constexpr std::size_t max_series = 64;

struct Columns {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::size_t> decoder{};
    std::optional<std::size_t> n{};
    std::optional<std::size_t> k{};
    std::optional<std::size_t> titles{}; ///< How many the header has.
};

/// A title without its case, spaces and punctuation, so that "Eb/N0 (dB)" is "ebn0_db".
std::string bare_title(std::string_view title) {
    std::string bare = lowered(title);
    std::erase_if(bare, [](char c) { return !is_letter(c) && !is_digit(c); });
    return bare;
}

std::optional<Columns> columns_from(const Cells& header, const Axis& axis) {
    const auto find = [&](std::initializer_list<std::string_view> names) {
        const auto found = std::ranges::find_if(header, [&](std::string_view title) {
            return std::ranges::count(names, bare_title(title)) > 0;
        });
        return found == header.end() ? std::nullopt
                                     : std::optional<std::size_t>{found - header.begin()};
    };
    const auto x = find({bare_title(axis.key), bare_title(axis.key) + "db"});
    const auto y = find({"frameerrorrate", "worderrorrate", "fer"});
    if (!x || !y) {
        return std::nullopt;
    }
    return Columns{*x, *y, find({"decoder"}), find({"n"}), find({"k"}), header.size()};
}

std::string_view cell_at(const Cells& cells, std::size_t column) {
    if (column >= cells.size()) {
        fail("column {} is missing", column + 1);
    }
    return cells[column];
}

double number_at(const Cells& cells, std::size_t column) {
    const auto value = parse_cell(cell_at(cells, column));
    if (!value) {
        fail("{} in column {} is not a number such as 5.5 or 1e-3", excerpt(cells[column]),
             column + 1);
    }
    return *value;
}

/// A length is whole, so a comma or point in it would be a thousands separator.
bool differs(const Cells& cells, std::optional<std::size_t> column, std::size_t size) {
    if (!column) {
        return false;
    }
    const auto value = parse_integer(cell_at(cells, *column));
    if (!value) {
        fail("{} in column {} is not a whole number such as 1023", excerpt(cells[*column]),
             *column + 1);
    }
    return *value != size;
}

void add_row(const Cells& cells, const Columns& columns, const Code& code,
             std::vector<Series>& series) {
    if (differs(cells, columns.n, code.length()) || differs(cells, columns.k, code.dimension())) {
        return;
    }
    const ChartPoint point{number_at(cells, columns.x), number_at(cells, columns.y)};
    if (point.y < 0 || point.y > 1) {
        fail("the frame error rate {} is not from 0 to 1", point.y);
    }
    const std::string label = columns.decoder
                                  ? fmt::format("{} (reference)", cell_at(cells, *columns.decoder))
                                  : "reference";
    if (const auto found = std::ranges::find(
            series, lowered(label), [](const Series& each) { return lowered(each.label); });
        found != series.end()) {
        found->points.push_back(point);
    } else if (series.size() < max_series) {
        series.push_back({label, SeriesStyle::reference, {point}});
    } else {
        fail("there are more decoders than the limit of {}", max_series);
    }
}

/// Whether the cells are a header, or else two numbers.
bool starts_table(const Cells& cells, const Axis& axis) {
    const bool numbers = cells.size() >= 2 && parse_cell(cells[0]) && parse_cell(cells[1]);
    return numbers || columns_from(cells, axis);
}

} // namespace

std::vector<Series> read_references(Input& input, const Experiment& experiment) {
    const Axis axis = main_axis(experiment);
    TableRows rows{input, [&](const Cells& cells) { return starts_table(cells, axis); }};
    std::optional<Columns> columns;
    std::vector<Series> series;
    while (const auto cells = rows.next()) {
        within(rows.place(), [&] {
            // Joined files have a header each.
            if (const auto header = columns_from(*cells, axis)) {
                columns = header;
                return;
            }
            if (!columns && !parse_cell(cells->front())) {
                fail("the header must name the columns {} and frame_error_rate; if the line is a "
                     "title, start it with #",
                     axis.key);
            }
            columns = columns.value_or(Columns{});
            rows.refuse_split_cells(*cells, columns->titles);
            add_row(*cells, *columns, experiment.code, series);
        });
    }
    if (series.empty()) {
        fail("{} has no point for n = {} and k = {}", input.name(), experiment.code.length(),
             experiment.code.dimension());
    }
    return series;
}

} // namespace rslist::apps::simulate
