#include "text/first_column.hpp"

#include "apps/common/failure.hpp"
#include "text/characters.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

/// Lines that must count, or merely rise, before that is taken for more than chance.
constexpr std::size_t counting_lines = 3;
constexpr std::size_t rising_lines = 12;

} // namespace

bool FirstColumn::holds_value(std::string_view text, double value, const Lines& lines) {
    const bool starts_line = std::exchange(line_, lines.number()) != lines.number();
    if (verdict_ == Verdict::undecided) {
        if (starts_line) {
            starts_.push_back(numbers_);
            all_digits_ = all_digits_ && std::ranges::all_of(text, is_digit);
        }
        ++numbers_;
    } else if (verdict_ == Verdict::indices && starts_line) {
        // The count may start again with each word.
        if (value != last_ + 1 && value != 0 && value != 1) {
            fail("{}: the index {} does not follow {}; a line is missing, or is there twice",
                 lines.place(), excerpt(text), last_);
        }
        last_ = value;
        return false;
    }
    return true;
}

bool FirstColumn::drop_if_index(std::vector<double>& values, const Lines& lines) {
    if (verdict_ != Verdict::undecided) {
        return false;
    }
    verdict_ = Verdict::values;
    const std::vector<std::size_t> starts = std::move(starts_);
    const std::size_t rows = starts.size();
    std::size_t counts = 0;
    std::size_t rises = 0;
    for (std::size_t row = 1; row < rows; ++row) {
        const double step = values[starts[row]] - values[starts[row - 1]];
        const bool has_more = starts[row] - starts[row - 1] > 1;
        counts += has_more && step == 1 ? 1 : 0;
        rises += has_more && step > 0 ? 1 : 0;
    }
    const bool counts_from_start = rows >= counting_lines && values.front() <= 1;
    if (all_digits_ && counts + 1 == rows && (counts_from_start || rows >= rising_lines)) {
        verdict_ = Verdict::indices;
        last_ = values[starts.back()];
        std::size_t kept = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[kept] = values[i];
            kept += std::ranges::binary_search(starts, i) ? 0 : 1;
        }
        values.resize(kept);
        return true;
    }
    // A header of numbers, a gap or a new start breaks the rise here and there.
    if (rises >= rising_lines && rises + 1 + rows / rising_lines >= rows) {
        fail("{}: the first number of each line rises from {} to {}, as an index or a time does; "
             "remove that column, and any header",
             lines.place(), values.front(), values[starts.back()]);
    }
    return false;
}

} // namespace rslist::apps
