#pragma once

#include "text/lines.hpp"

#include <cstddef>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Tells from the first record of a text of reals whether each line starts with an index or a time,
/// which would otherwise pass for a value.
class FirstColumn {
public:
    /// Takes note of every number in turn. False for an index, once they are known to be there.
    /// Throws a Failure for an index that shows a missing line.
    [[nodiscard]] bool holds_value(std::string_view text, double value, const Lines& lines);

    /// Decides, the first time that it is called with all the numbers so far, and takes any indices
    /// out of them. Throws a Failure for a column that rises as no signal does, but does not count.
    [[nodiscard]] bool drop_if_index(std::vector<double>& values, const Lines& lines);

private:
    enum class Verdict { undecided, values, indices };

    Verdict verdict_ = Verdict::undecided;
    std::size_t line_ = 0;
    double last_ = 0;
    std::size_t numbers_ = 0;
    std::vector<std::size_t> starts_; ///< Where each line starts among the numbers.
    bool all_digits_ = true;          ///< Whether those numbers have no sign, point or exponent.
};

} // namespace rslist::apps
