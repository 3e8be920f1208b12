#pragma once

#include "text/lines.hpp"
#include "text/notation.hpp"

#include <string>
#include <string_view>

namespace rslist::apps {

/// Watches for whole numbers with two readings: [16] as hex, C's {010}, and 1.000. A value that
/// allows only one of the readings settles the doubt for the whole text.
class Ambiguities {
public:
    explicit Ambiguities(const Notation& notation) noexcept : notation_{notation} {}

    /// `in_array` is whether the value stands where a program would have a literal.
    void note(std::string_view value, bool in_array, const Lines& lines);
    /// Throws a Failure for the first value that is still in doubt.
    void refuse() const;

private:
    struct Doubt {
        bool settled = false;
        std::string message{};

        void weigh(bool settles, bool raises, std::string_view value, const Lines& lines,
                   std::string_view readings);
    };

    void note_literal(std::string_view value, const Lines& lines);

    Notation notation_;
    Doubt base_;
    Doubt point_;
};

} // namespace rslist::apps
