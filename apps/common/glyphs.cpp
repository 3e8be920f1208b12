#include "apps/common/glyphs.hpp"

#include <clocale>
#include <cwchar>
#include <memory>

namespace rslist::apps {
namespace {

/// These would reorder the rest of a line.
bool overrides_direction(wchar_t character) {
    return (character >= 0x202a && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

Glyph first_glyph(std::string_view text) {
    std::mbstate_t state{};
    wchar_t character = 0;
    const std::size_t bytes = std::mbrtowc(&character, text.data(), text.size(), &state);
    if (bytes == 0 || bytes > text.size()) {
        return {"?", 1, 1};
    }
    const int columns = wcwidth(character);
    if (columns < 0 || overrides_direction(character)) {
        return {"?", bytes, 1};
    }
    return {std::string{text.substr(0, bytes)}, bytes, static_cast<std::size_t>(columns)};
}

} // namespace

std::vector<Glyph> glyphs(std::string_view text) {
    // This thread reads UTF-8 until the return. Where that locale is missing, only ASCII prints.
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const std::unique_ptr<std::remove_pointer_t<locale_t>, locale_t (*)(locale_t)> restore{
        uselocale(utf8), uselocale};
    std::vector<Glyph> result;
    while (!text.empty()) {
        text.remove_prefix(result.emplace_back(first_glyph(text)).bytes);
    }
    return result;
}

} // namespace rslist::apps
