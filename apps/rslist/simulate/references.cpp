#include "simulate/references.hpp"

#include "apps/common/failure.hpp"
#include "simulate/sweep.hpp"
#include "text/lines.hpp"
#include "text/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace rslist::apps::simulate {
namespace {

using Cells = std::vector<std::string_view>;

constexpr std::size_t max_series = 64;

struct Columns {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::size_t> decoder{};
    std::optional<std::size_t> n{};
    std::optional<std::size_t> k{};
};

Cells cells_of(std::string_view line) {
    Cells cells = split(line, line.find('\t') == std::string_view::npos ? ',' : '\t');
    for (std::string_view& cell : cells) {
        if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"')) {
            cell = cell.substr(1, cell.size() - 2);
        }
    }
    return cells;
}

Columns columns_from(const Cells& header, const Axis& axis) {
    const auto find = [&](std::initializer_list<std::string_view> names) {
        const auto found = std::ranges::find_if(header, [&](std::string_view title) {
            return std::ranges::count(names, lowered(title)) > 0;
        });
        return found == header.end() ? std::nullopt
                                     : std::optional<std::size_t>{found - header.begin()};
    };
    const auto x = find({axis.key, std::string{axis.key} + "_db"});
    const auto y = find({"frame_error_rate", "word_error_rate", "fer"});
    if (!x || !y) {
        fail("the header must name the columns {} and frame_error_rate, between tabs or commas",
             axis.key);
    }
    return {*x, *y, find({"decoder"}), find({"n"}), find({"k"})};
}

std::string_view cell_at(const Cells& cells, std::size_t column) {
    if (column >= cells.size()) {
        fail("column {} is missing", column + 1);
    }
    return cells[column];
}

double number_at(const Cells& cells, std::size_t column) {
    const auto value = parse_real(cell_at(cells, column));
    if (!value || !std::isfinite(*value)) {
        fail("{} in column {} is not a number such as 5.5 or 1e-3", excerpt(cells[column]),
             column + 1);
    }
    return *value;
}

void add_row(const Cells& cells, const Columns& columns, const Code& code,
             std::vector<Series>& series) {
    const auto differs = [&](std::optional<std::size_t> column, std::size_t size) {
        return column && number_at(cells, *column) != static_cast<double>(size);
    };
    if (differs(columns.n, code.length()) || differs(columns.k, code.dimension())) {
        return;
    }
    const ChartPoint point{number_at(cells, columns.x), number_at(cells, columns.y)};
    if (point.y < 0 || point.y > 1) {
        fail("the frame error rate {} is not from 0 to 1", point.y);
    }
    const std::string label = columns.decoder
                                  ? fmt::format("{} (reference)", cell_at(cells, *columns.decoder))
                                  : "reference";
    if (const auto found = std::ranges::find(series, label, &Series::label);
        found != series.end()) {
        found->points.push_back(point);
    } else if (series.size() < max_series) {
        series.push_back({label, SeriesStyle::reference, {point}});
    } else {
        fail("there are more decoders than the limit of {}", max_series);
    }
}

} // namespace

std::vector<Series> read_references(Input& input, const Experiment& experiment) {
    Lines lines{input};
    std::optional<Columns> columns;
    std::vector<Series> series;
    while (const auto line = lines.next()) {
        const std::size_t start = line->find_first_not_of(" \t");
        if (start == std::string_view::npos || (*line)[start] == '#') {
            continue;
        }
        const Cells cells = cells_of(*line);
        within(lines.place(), [&] {
            if (!columns && !parse_real(cells.front())) {
                columns = columns_from(cells, main_axis(experiment));
            } else {
                columns = columns.value_or(Columns{});
                add_row(cells, *columns, experiment.code, series);
            }
        });
    }
    if (series.empty()) {
        fail("{} has no point for n = {} and k = {}", input.name(), experiment.code.length(),
             experiment.code.dimension());
    }
    return series;
}

} // namespace rslist::apps::simulate
