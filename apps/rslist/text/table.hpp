// Tables as spreadsheets and scripts save them.
#pragma once

#include "text/lines.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// The cells of a row, without their quotes and the spaces around them.
using Cells = std::vector<std::string>;

/// The finite number in a cell, which may have a decimal comma or a percent sign.
[[nodiscard]] std::optional<double> parse_cell(std::string_view cell);

/// The rows of a table with tabs, commas, semicolons or spaces, or with the separator that a
/// "sep=" line names. It passes over empty rows and # comments.
class TableRows {
public:
    /// The separator is the first that makes cells of which `is_first_row` approves.
    /// `input` must outlive it.
    TableRows(Input& input, std::function<bool(const Cells&)> is_first_row)
        : lines_{input}, is_first_row_{std::move(is_first_row)} {}

    /// The next row, which has a cell that is not empty, or nothing at the end.
    [[nodiscard]] std::optional<Cells> next();
    /// Throws a Failure if the last row's cells outnumber the header's `titles`, in a way that a
    /// decimal comma or a space in a name would explain.
    void refuse_split_cells(const Cells& cells, std::optional<std::size_t> titles) const;
    /// "'file', line 3", for a message about the last row.
    [[nodiscard]] std::string place() const { return lines_.place(); }

private:
    [[nodiscard]] Cells whole_row(std::string row, char separator);
    [[nodiscard]] char separator_in(std::string_view line) const;

    Lines lines_;
    std::function<bool(const Cells&)> is_first_row_;
    std::optional<char> separator_;
};

} // namespace rslist::apps
