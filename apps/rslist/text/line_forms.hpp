// What programs and spreadsheets put in a line besides its values. Each function edits or checks
// one line, and throws a Failure where a form could be misread.
#pragma once

#include <string>
#include <string_view>

namespace rslist::apps {

/// Blanks #, // and /* */ comments. `in_comment` carries the last kind from line to line.
void blank_comments(std::string& line, bool& in_comment);

/// Removes "const uint8_t word[14] =" or "word =" from before an array, and the line in which a
/// spreadsheet names its separator.
void drop_declaration(std::string& line);

/// Turns a C string or Python bytes of \x escapes into numbers, unless it has other characters.
void spell_out_escapes(std::string& line);

/// Turns decimal commas into points, on a line whose values are separated by something else.
void read_decimal_commas(std::string& line);

/// Refuses a cell such as "1,000" or "12 345", which would be read as two numbers.
void refuse_grouped_digits(std::string_view line);

} // namespace rslist::apps
