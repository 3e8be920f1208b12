#include "apps/common/glyphs.hpp"

#include <clocale>
#include <cwchar>
#include <cwctype>

namespace rslist::apps {
namespace {

/// Makes this thread read UTF-8 while it lives. Where that locale is missing, only ASCII prints.
class Utf8Locale {
public:
    Utf8Locale() noexcept {
        static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        previous_ = uselocale(utf8);
    }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale() { uselocale(previous_); }

private:
    locale_t previous_;
};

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
    const Utf8Locale locale;
    std::vector<Glyph> result;
    while (!text.empty()) {
        text.remove_prefix(result.emplace_back(first_glyph(text)).bytes);
    }
    return result;
}

} // namespace rslist::apps
