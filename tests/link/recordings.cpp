// Passes of real satellites, against the frames that other decoders got from them.
#include "common/corpus.hpp"
#include "streams.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <fstream>

BOOST_AUTO_TEST_SUITE(recordings)

using namespace rslist;
using namespace rslist::testing;

struct Recording {
    std::vector<std::int8_t> values;
    Arrivals known{};
};

Recording read_recording(const std::filesystem::path& folder, const std::string& name) {
    std::ifstream symbols{folder / "links" / (name + ".i8"), std::ios::binary};
    Recording recording{{std::istreambuf_iterator<char>{symbols}, {}}};
    const auto notes = nlohmann::json::parse(std::ifstream{folder / "links" / (name + ".json")});
    for (const nlohmann::json& frame : notes.at("frames")) {
        if (frame.at("by").is_null()) {
            continue;
        }
        const auto hex = frame.at("message").get<std::string>();
        Bytes message;
        for (std::size_t i = 0; i < hex.size(); i += 2) {
            message.push_back(static_cast<std::uint8_t>(std::stoul(hex.substr(i, 2), nullptr, 16)));
        }
        recording.known.push_back({frame.at("offset").get<std::uint64_t>(), message});
    }
    return recording;
}

BOOST_AUTO_TEST_CASE(meteor_with_a_third_of_its_values_blank) {
    const auto folder = outside_data();
    if (!folder) {
        return;
    }
    const Recording recording = read_recording(*folder, "meteor-m2-2");
    const Link link{.code = Code::named("ccsds-conventional"),
                    .depth = 4,
                    .inner = InnerCode::ccsds_uninverted,
                    .differential = true};
    for (const std::optional<int> effort : {std::optional<int>{}, std::optional{4}}) {
        const Arrivals frames =
            decoded_of(receive_all(Receiver{link, {.effort = effort}}, recording.values));
        BOOST_TEST(recording.known.size() == 22U);
        BOOST_TEST(are_all_true(recording.known, frames));
        // The frames that nobody else has recovered keep the rhythm and the count of the others.
        for (std::size_t i = 0; i < frames.size(); ++i) {
            BOOST_TEST(frames[i].offset == frames[0].offset + 16384 * i);
            BOOST_TEST(frames[i].message[4] == frames[0].message[4] + i);
        }
    }
}

BOOST_AUTO_TEST_CASE(by70_with_a_clock_that_slips) {
    const auto folder = outside_data();
    if (!folder) {
        return;
    }
    const Recording recording = read_recording(*folder, "by70-1");
    const Link link{.code = Code::named("ccsds-conventional").shortened(146),
                    .inner = InnerCode::ccsds,
                    .differential = true};
    const Arrivals frames = decoded_of(receive_all(Receiver{link}, recording.values));
    BOOST_TEST(recording.known.size() == 18U);
    BOOST_TEST(are_all_true(recording.known, frames));
    BOOST_TEST(frames.size() >= 22U);
    // Each frame starts a packet, whose header counts up in five bits.
    for (std::size_t i = 1; i < frames.size(); ++i) {
        const unsigned step = (32U + frames[i].message[3] - frames[i - 1].message[3]) % 32;
        BOOST_TEST((step == 1 || step == 2));
        BOOST_TEST(
            std::equal(&frames[0].message[4], &frames[0].message[13], &frames[i].message[4]));
    }
}

BOOST_AUTO_TEST_SUITE_END()
