// Soft symbols from real satellites, with the flags that come with them.
#include "command/cases.hpp"
#include "common/corpus.hpp"

#include <algorithm>
#include <fstream>

BOOST_AUTO_TEST_SUITE(link_recordings)

using namespace rslist::testing;

void check_recording(const std::string& name, std::size_t least_decoded) {
    const auto folder = outside_data();
    if (!folder) {
        return;
    }
    const std::string path = (*folder / "links" / name).string();
    const auto known = nlohmann::json::parse(std::ifstream{path + ".json"});
    const Outcome outcome =
        run(fmt::format("receive --json {} '{}.i8'", known["flags"].get<std::string>(), path));
    std::size_t right = 0;
    for (const nlohmann::json& line : json_lines(outcome.out)) {
        if (line["status"] != "decoded") {
            continue;
        }
        const std::string message =
            fmt::format("{:02x}", fmt::join(line["message"].get<std::vector<std::uint8_t>>(), ""));
        // A slip of the symbol clock leaves the start of a frame in doubt by a value or two.
        const auto frame = std::ranges::find_if(known["frames"], [&](const nlohmann::json& each) {
            return !each["by"].is_null() &&
                   std::abs(each["offset"].get<int>() - line["offset"].get<int>()) <= 2;
        });
        if (frame != known["frames"].end()) {
            BOOST_TEST(message == frame->at("message").get<std::string>());
            ++right;
        } else {
            // No other decoder has recovered it, but all frames start with the same two bytes.
            BOOST_TEST(
                message.starts_with(known["frames"][0]["message"].get<std::string>().substr(0, 4)));
        }
    }
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(right >= least_decoded);
}

BOOST_AUTO_TEST_CASE(meteor_gives_more_than_the_14_frames_of_libfec) {
    check_recording("meteor-m2-2", 20);
}

BOOST_AUTO_TEST_CASE(by70_gives_more_than_the_17_frames_of_libfec) {
    check_recording("by70-1", 18);
}

BOOST_AUTO_TEST_SUITE_END()
