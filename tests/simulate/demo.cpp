#include "apps/common/glyphs.hpp"
#include "demo/display.hpp"
#include "simulate/runs.hpp"

#include <algorithm>
#include <numeric>
#include <regex>

BOOST_AUTO_TEST_SUITE(demo)

using namespace rslist::apps::demo;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(each_decoder_outlasts_the_one_before) {
    const std::string message = "Past half the distance!";
    const Demonstration shown = demonstrate(message, 0);
    BOOST_TEST_REQUIRE(shown.scenes.size() == decoder_count);
    BOOST_TEST(shown.scenes[1].errors > shown.code.unique_radius());
    for (std::size_t scene = 0; scene < decoder_count; ++scene) {
        const Delivery& word = shown.scenes[scene].words.at(0);
        BOOST_TEST(std::ranges::count(word.wrong, true) == shown.scenes[scene].errors);
        for (std::size_t decoder = 0; decoder < decoder_count; ++decoder) {
            BOOST_TEST(word.attempts[decoder].recovered == (decoder >= scene));
            BOOST_TEST((word.attempts[decoder].text == message) == (decoder >= scene));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_last_scene_shows_the_verdict_of_every_decoder) {
    Demonstration shown = demonstrate("Past half the distance!", 0);
    const auto last_scene = [&] {
        const std::string page = display(shown, false);
        return page.substr(page.rfind("symbols wrong"));
    };
    BOOST_TEST(std::regex_search(last_scene(),
                                 std::regex{"unique -- LOST.*\n.*list.*Koetter-Vardy.*ordered "
                                            "statistics.*\n.*\n.*\n +LOST.*LOST.*recovered"}));
    shown.scenes.back().words.front().attempts.back().recovered = false;
    BOOST_TEST(!holds(last_scene(), "recovered"));
}

BOOST_AUTO_TEST_CASE(any_message_comes_back_and_fits_80_columns) {
    std::string every_byte(128, 0);
    std::iota(every_byte.begin(), every_byte.end(), '\xb0');
    const std::vector<std::string> messages{
        "", every_byte, "\x1b[2J\r\n\t\u009b {} %s",
        "\u65e5\u672c\u8a9e\u306e\u30e1\u30c3\u30bb\u30fc\u30b8e\u0301 \U0001f6f0"};
    for (const std::string& message : messages) {
        const Demonstration shown = demonstrate(message, 1);
        std::string listed;
        for (const Delivery& word : shown.scenes[1].words) {
            listed += word.attempts[1].text;
        }
        BOOST_TEST(listed == message);
        const std::string plain = display(shown, false);
        for (const std::string& line : lines_of(plain)) {
            std::size_t columns = 0;
            std::string printable;
            for (const auto& glyph : rslist::apps::glyphs(line)) {
                columns += glyph.columns;
                printable += glyph.shown;
            }
            BOOST_TEST((columns <= 80 && printable == line), line);
        }
        const std::regex decoration{"\x1b\\[[0-9;]*m| "};
        BOOST_TEST(std::regex_replace(display(shown, true), decoration, "") ==
                   std::regex_replace(plain, decoration, ""));
    }
}

BOOST_AUTO_TEST_CASE(text_is_cut_after_spaces_and_between_characters) {
    using Pieces = std::vector<std::string>;
    BOOST_TEST(cut("one two three", 9) == (Pieces{"one two ", "three"}));
    BOOST_TEST(cut("a\u20ac\u20ac", 6) == (Pieces{"a\u20ac", "\u20ac"}));
}

BOOST_AUTO_TEST_CASE(the_command_shows_a_users_message_with_colour_only_on_request) {
    const Outcome piped = run("demo 'Gr\u00fc\u00dfe aus dem All'");
    BOOST_TEST(piped.status == 0);
    BOOST_TEST(holds(piped.out, "Gr\u00fc\u00dfe aus dem All"));
    BOOST_TEST(!holds(piped.out, "\x1b"));
    BOOST_TEST(holds(run("demo --color always").out, "\x1b["));
    BOOST_TEST(run("demo " + std::string(4097, 'a')).says("limit is 4096"));
}

BOOST_AUTO_TEST_SUITE_END()
