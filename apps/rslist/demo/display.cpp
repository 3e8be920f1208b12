#include "demo/display.hpp"

#include "apps/common/glyphs.hpp"
#include "apps/common/text.hpp"
#include "cli/code_flags.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

namespace rslist::apps::demo {
namespace {

constexpr std::size_t line_columns = 79;
constexpr std::size_t indent = 2;
constexpr std::size_t gutter = 2;
/// A longer message is sent whole, but a scene shows only this many of its words.
constexpr std::size_t shown_words = 4;
constexpr std::array<std::string_view, decoder_count> decoder_names{
    "unique", "list", "Koetter-Vardy", "ordered statistics"};
/// Only so many decoders fit side by side.
constexpr std::size_t column_count = 3;

/// The parameters of ECMA-48's Select Graphic Rendition.
enum class Style { plain = 0, bold = 1, faint = 2, red = 31, green = 32 };

/// A run of text in one style.
struct Run {
    std::string text;
    Style style = Style::plain;
};

using Text = std::vector<Run>;
using Columns = std::array<Text, column_count>;

class Page {
public:
    Page(std::size_t column_width, bool colour) : column_width_{column_width}, colour_{colour} {}

    void line(const Text& text = {}, std::size_t margin = 0) {
        page_.append(margin, ' ');
        put(text);
        end_line();
    }

    void paragraph(std::string_view text, std::size_t margin = 0, Style style = Style::plain) {
        for (const std::string& piece : cut(text, line_columns - margin)) {
            line({{piece, style}}, margin);
        }
    }

    void side_by_side(const Columns& columns) {
        page_.append(indent, ' ');
        for (const Text& text : columns) {
            page_.append(column_width_ + gutter - std::min(put(text), column_width_), ' ');
        }
        end_line();
    }

    [[nodiscard]] const std::string& text() const noexcept { return page_; }

private:
    /// Returns the columns that it took.
    std::size_t put(const Text& text) {
        std::size_t columns = 0;
        Style current = Style::plain;
        for (const Run& run : text) {
            change(current, run.style);
            for (const Glyph& glyph : glyphs(run.text)) {
                page_ += glyph.shown;
                columns += glyph.columns;
            }
        }
        change(current, Style::plain);
        return columns;
    }

    void change(Style& current, Style next) {
        if (std::exchange(current, next) != next && colour_) {
            page_ += fmt::format("\x1b[0;{}m", static_cast<int>(next));
        }
    }

    void end_line() {
        page_.erase(page_.find_last_not_of(' ') + 1);
        page_ += '\n';
    }

    std::size_t column_width_;
    bool colour_;
    std::string page_;
};

Text error_map(const Delivery& word, std::size_t message_symbols) {
    Text map;
    for (std::size_t i = 0; i < word.wrong.size(); ++i) {
        if (i == message_symbols) {
            map.push_back({" | "});
        }
        map.push_back(word.wrong[i] ? Run{"x", Style::red} : Run{".", Style::faint});
    }
    return map;
}

/// What a decoder delivered, character for character as it was sent, and the marks to go under it.
std::pair<Text, Text> marked(std::string_view sent, std::string_view delivered) {
    Text text;
    Text marks;
    for (const Glyph& glyph : glyphs(sent)) {
        const std::string_view bytes = delivered.substr(0, glyph.bytes);
        if (sent.starts_with(bytes)) {
            text.push_back({glyph.shown});
            marks.push_back({std::string(glyph.columns, ' ')});
        } else {
            const std::size_t columns = std::max<std::size_t>(glyph.columns, 1);
            const std::string garbled = glyphs(bytes.substr(0, 1)).front().shown;
            text.push_back({std::string(columns, garbled.front()), Style::red});
            marks.push_back({std::string(columns, '^'), Style::red});
        }
        sent.remove_prefix(glyph.bytes);
        delivered.remove_prefix(glyph.bytes);
    }
    return {text, marks};
}

void show_word(Page& page, const Delivery& word, std::size_t first_decoder) {
    const auto attempts = std::span{word.attempts}.subspan(first_decoder, column_count);
    Columns texts;
    Columns marks;
    for (std::size_t i = 0; i < column_count; ++i) {
        std::tie(texts[i], marks[i]) = marked(word.sent, attempts[i].text);
    }
    page.side_by_side(texts);
    if (std::ranges::any_of(attempts,
                            [&](const Attempt& attempt) { return attempt.text != word.sent; })) {
        page.side_by_side(marks);
    }
}

std::size_t words_lost(const Scene& scene, std::size_t decoder) {
    return std::ranges::count_if(
        scene.words, [&](const Delivery& word) { return !word.attempts[decoder].recovered; });
}

Text verdict(const Scene& scene, std::size_t decoder) {
    double seconds = 0;
    for (const Delivery& word : scene.words) {
        seconds += word.attempts[decoder].seconds;
    }
    const std::size_t lost = words_lost(scene, decoder);
    Run outcome{"recovered", Style::green};
    if (lost > 0) {
        outcome = {lost == scene.words.size()
                       ? "LOST"
                       : fmt::format("LOST {} of {}", lost, scene.words.size()),
                   Style::red};
    }
    return {outcome, {", " + duration_text(seconds)}};
}

/// The decoders before `first_decoder` get a line each, and the next ones a column.
void show_scene(Page& page, const Scene& scene, const Code& code, std::size_t first_decoder) {
    page.line();
    page.line({{fmt::format("{} of {} symbols wrong", scene.errors, code.length()), Style::bold},
               {fmt::format("{} (Eb/N0 = {:.1f} dB)", scene.words.size() > 1 ? " in each word" : "",
                            scene.ebn0)}});
    const auto shown = std::span{scene.words}.first(std::min(scene.words.size(), shown_words));
    for (const Delivery& word : shown) {
        page.line(error_map(word, code.dimension()), indent);
    }
    for (std::size_t decoder = 0; decoder < first_decoder; ++decoder) {
        Text line = verdict(scene, decoder);
        line.insert(line.begin(), {fmt::format("-- {} -- ", decoder_names[decoder]), Style::faint});
        page.line(line, indent);
    }
    Columns titles;
    Columns verdicts;
    for (std::size_t i = 0; i < column_count; ++i) {
        const std::size_t decoder = first_decoder + i;
        titles[i] = {{fmt::format("{:-<{}}", fmt::format("-- {} ", decoder_names[decoder]),
                                  code.dimension()),
                      Style::faint}};
        verdicts[i] = verdict(scene, decoder);
    }
    page.side_by_side(titles);
    for (const Delivery& word : shown) {
        show_word(page, word, first_decoder);
    }
    if (shown.size() < scene.words.size()) {
        page.line({{fmt::format("(the first {} of {} words)", shown.size(), scene.words.size()),
                    Style::faint}},
                  indent);
    }
    page.side_by_side(verdicts);
}

void show_introduction(Page& page, const Demonstration& demonstration) {
    const Code& code = demonstration.code;
    page.paragraph(fmt::format(
        "A message goes through noise as {}, on {}-FSK. Unique decoding stops at half the "
        "distance, {} wrong symbols. List decoding goes on to {}. The soft decoders, Koetter-Vardy "
        "and ordered statistics, also hear how sure the demodulator was.",
        describe(code), code.field().size(), code.unique_radius(), demonstration.list_radius));
    page.line(
        {{"x marks a wrong symbol (message | parity), and ^ a damaged character.", Style::faint}});
}

/// The message as the strongest decoder delivered it, in the worst noise that it came through.
void show_conclusion(Page& page, const Demonstration& demonstration) {
    const std::size_t soft = decoder_count - 1;
    const auto scene = std::find_if(demonstration.scenes.rbegin(), demonstration.scenes.rend(),
                                    [&](const Scene& each) { return words_lost(each, soft) == 0; });
    page.line();
    if (scene != demonstration.scenes.rend()) {
        std::string message;
        for (const Delivery& word : scene->words) {
            message += word.attempts[soft].text;
        }
        page.paragraph(fmt::format(
            "Recovered from {} errors a word, where unique decoding ends at {}:", scene->errors,
            demonstration.code.unique_radius()));
        page.paragraph(message, indent, Style::green);
        page.line();
    }
    page.line({{"Send your own:  "}, {"rslist demo \"Hello, world\" --seed 7", Style::bold}});
    page.line({{"Draw a curve:   "},
               {"rslist simulate --code ccsds --ebn0 3.6:0.2:5.8 --frames 300 \\", Style::bold}});
    page.line(
        {{"                    "}, {"--decoders unique,kv,soft --plot fer.svg", Style::bold}});
}

} // namespace

std::string display(const Demonstration& demonstration, bool colour) {
    Page page{demonstration.code.dimension(), colour};
    show_introduction(page, demonstration);
    for (std::size_t i = 0; i < demonstration.scenes.size(); ++i) {
        // Scene i is that of decoder i, which must have a column.
        const std::size_t first_decoder = std::max(i + 1, column_count) - column_count;
        show_scene(page, demonstration.scenes[i], demonstration.code, first_decoder);
    }
    show_conclusion(page, demonstration);
    return page.text();
}

} // namespace rslist::apps::demo
