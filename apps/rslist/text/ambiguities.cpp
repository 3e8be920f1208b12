#include "text/ambiguities.hpp"

#include "apps/common/failure.hpp"
#include "text/characters.hpp"
#include "text/numbers.hpp"

#include <algorithm>

namespace rslist::apps {

void Ambiguities::note(std::string_view value, bool in_array, const Lines& lines) {
    if (in_array && !base_.settled) {
        note_literal(value, lines);
    }
    constexpr std::string_view thousands = ".000";
    if (!notation_.hex && value.ends_with(thousands)) {
        constexpr std::uint64_t thousand = 1000;
        const std::string_view head = value.substr(0, value.size() - thousands.size());
        const std::uint64_t count = parse_integer(head).value_or(0);
        const bool may_be_thousands =
            count > 0 && count < thousand && count * thousand <= notation_.largest;
        point_.weigh(!may_be_thousands, may_be_thousands, value, lines,
                     "may have a decimal point or a thousands separator; write it without");
    }
}

void Ambiguities::refuse() const {
    for (const Doubt* doubt : {&base_, &point_}) {
        if (!doubt->settled && !doubt->message.empty()) {
            throw Failure{doubt->message};
        }
    }
}

void Ambiguities::note_literal(std::string_view value, const Lines& lines) {
    const bool has_sign = value.starts_with('-') || value.starts_with('+');
    const std::string_view digits =
        value.substr(0, value.find_first_of("uUlL")).substr(has_sign ? 1 : 0);
    const bool only_digits = std::ranges::all_of(digits, is_digit);
    const bool padded = only_digits && digits.size() > 1 && digits.starts_with('0');
    // One digit means the same in every base.
    const bool base_matters =
        only_digits && digits.size() > 1 && digits.find_first_not_of('0') < digits.size() - 1;
    if (notation_.hex) {
        const bool has_letter = !only_digits && std::ranges::all_of(digits, is_hex_digit);
        const bool has_hex_width =
            digits.size() == notation_.hex_digits || digits.size() == 2 * notation_.symbol_bytes;
        const bool is_run = only_digits && digits.size() > std::to_string(notation_.largest).size();
        base_.weigh(has_letter || (padded && has_hex_width) || is_run, base_matters, value, lines,
                    "is not hexadecimal in an array of C or Python; give --format dec, or write "
                    "0x before each value if they are hexadecimal");
    } else {
        base_.weigh(padded && digits.find_first_of("89") != std::string_view::npos,
                    padded && base_matters, value, lines,
                    "is octal in an array of C, but may be meant as decimal; write it in decimal "
                    "without the leading 0");
    }
}

void Ambiguities::Doubt::weigh(bool settles, bool raises, std::string_view value,
                               const Lines& lines, std::string_view readings) {
    settled = settled || settles;
    if (raises && !settled && message.empty()) {
        message = fmt::format("{}: {} {}", lines.place(), excerpt(value), readings);
    }
}

} // namespace rslist::apps
