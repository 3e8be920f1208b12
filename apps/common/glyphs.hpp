#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// One character of a UTF-8 text, or one byte that is none.
struct Glyph {
    std::string shown;   ///< Safe to print: "?" for a control character or a stray byte.
    std::size_t bytes;   ///< Its size in the text.
    std::size_t columns; ///< Its width on a terminal: 0, 1 or 2, and at most `bytes`.
};

/// The characters of any bytes.
[[nodiscard]] std::vector<Glyph> glyphs(std::string_view text);

} // namespace rslist::apps
