#include "c/handles.hpp"

#include <rslist/link.h>
#include <rslist/link.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

BOOST_AUTO_TEST_SUITE(c_links)

using namespace rslist::testing;
using Bytes = std::vector<std::uint8_t>;

/// The two ends of a link, and two messages for it.
struct Ends {
    static constexpr std::size_t depth = 2;
    static constexpr std::size_t message_length = depth * 223;

    OwnedCode code;
    rslist_link link = RSLIST_LINK_INIT;
    rslist_options options = RSLIST_OPTIONS_INIT;
    Owned<rslist_transmitter, rslist_transmitter_free> transmitter;
    Owned<rslist_receiver, rslist_receiver_free> receiver;
    Bytes messages = Bytes(2 * message_length);

    Ends() {
        rslist_code_named("ccsds", code.out());
        link.depth = depth;
        std::iota(messages.begin(), messages.end(), 0);
    }

    Bytes sent_bits() {
        const std::uint8_t* bits = nullptr;
        std::size_t count = 0;
        BOOST_TEST_REQUIRE(rslist_transmitter_new(code, &link, transmitter.out()) == RSLIST_OK);
        rslist_transmitter_push(transmitter, messages.data(), messages.size(), &bits, &count);
        Bytes sent(bits, bits + count);
        rslist_transmitter_flush(transmitter, &bits, &count);
        sent.insert(sent.end(), bits, bits + count);
        return sent;
    }

    rslist_status open() { return rslist_receiver_new(code, &link, &options, 1, receiver.out()); }

    /// Pushes `bits`, positive for 0, and then enough silence to bring out the last frame.
    rslist_status push(const Bytes& bits) const {
        std::vector<float> levels(bits.size() + 400);
        std::ranges::transform(bits, levels.begin(), [](int bit) { return bit == 0 ? 1.F : -1.F; });
        const rslist_soft values{levels.data(), levels.size(), RSLIST_SOFT_SAMPLES,
                                 RSLIST_FORMAT_F32, 0};
        return rslist_receiver_push(receiver, &values);
    }
};

BOOST_FIXTURE_TEST_CASE(every_member_reaches_the_transmitter, Ends) {
    link.inner = RSLIST_INNER_CCSDS;
    link.rate = RSLIST_RATE_5_6;
    link.randomiser = RSLIST_RANDOMISER_CCSDS_17;
    link.differential = 1;
    link.marker = 0xeb90;
    link.marker_bits = 16;
    rslist::Transmitter twin{{.code = rslist::Code::named("ccsds"),
                              .depth = depth,
                              .inner = rslist::InnerCode::ccsds,
                              .rate = rslist::InnerRate::r5_6,
                              .differential = true,
                              .marker = 0xeb90,
                              .marker_bits = 16,
                              .randomiser = rslist::Randomiser::ccsds_17}};
    const auto frames = twin.push(messages);
    BOOST_TEST(std::ranges::equal(frames, std::span{sent_bits().data(), frames.size()}));
}

BOOST_FIXTURE_TEST_CASE(frames_say_what_became_of_each_word, Ends) {
    constexpr std::size_t frame_bits = 32 + 8 * depth * 255;
    Bytes bits = sent_bits();
    bits[32 + 8] ^= 1U;
    for (std::size_t symbol = 0; symbol < 100; ++symbol) {
        bits[frame_bits + 32 + 8 * depth * symbol + symbol % 8] ^= 1U;
    }
    options.mode = RSLIST_MODE_UNIQUE;
    BOOST_TEST_REQUIRE((open() == RSLIST_OK && push(bits) == RSLIST_OK));
    const rslist_frame* const good = rslist_receiver_frame(receiver, 0);
    const rslist_frame* const bad = rslist_receiver_frame(receiver, 1);
    BOOST_TEST_REQUIRE((good != nullptr && bad != nullptr));
    BOOST_TEST((good->status == RSLIST_OK && good->offset == 0 && good->inverted == 1));
    BOOST_TEST(std::ranges::equal(std::span{good->message, good->message_length},
                                  std::span{messages}.first(message_length)));
    BOOST_TEST((good->depth == depth && good->errors[0] == 0 && good->errors[1] == 1));
    BOOST_TEST((good->words_length == depth * 255 && good->words[5] == messages[5]));
    BOOST_TEST((bad->status == RSLIST_FAILED && bad->offset == frame_bits));
    BOOST_TEST(bad->errors[0] == RSLIST_NOT_DECODED);
    BOOST_TEST(rslist_receiver_frame(receiver, 2) == nullptr);
    const rslist_totals& totals = *rslist_receiver_totals(receiver);
    BOOST_TEST((totals.frames_found == 2 && totals.frames_decoded == 1));
    BOOST_TEST(totals.values == bits.size() + 400);
}

BOOST_FIXTURE_TEST_CASE(a_likelier_link_makes_a_receiver_that_decodes, Ends) {
    link.randomiser = RSLIST_RANDOMISER_CCSDS_17;
    const Bytes bits = sent_bits();
    link.randomiser = RSLIST_RANDOMISER_CCSDS;
    options.effort = RSLIST_EFFORT(0);
    BOOST_TEST_REQUIRE((open() == RSLIST_OK && push(bits) == RSLIST_OK));
    const rslist_code* other_code = nullptr;
    const rslist_link* other_link = nullptr;
    BOOST_TEST_REQUIRE(rslist_receiver_likelier_link(receiver, &other_code, &other_link) ==
                       RSLIST_OK);
    Ends other;
    rslist_receiver_new(other_code, other_link, nullptr, 1, other.receiver.out());
    BOOST_TEST_REQUIRE(other.push(bits) == RSLIST_OK);
    BOOST_TEST(rslist_receiver_totals(other.receiver)->frames_decoded == 2);
}

BOOST_FIXTURE_TEST_CASE(bad_arguments_are_named, Ends) {
    const auto refused = [&](auto member, auto value, std::string_view cause) {
        link = RSLIST_LINK_INIT;
        link.*member = value;
        return reports(open(), RSLIST_ERROR_ARGUMENT, cause) && receiver == nullptr;
    };
    BOOST_TEST(refused(&rslist_link::size, 0U, "RSLIST_LINK_INIT"));
    BOOST_TEST(refused(&rslist_link::inner, 5, "link->inner is 5"));
    BOOST_TEST(refused(&rslist_link::rate, RSLIST_RATE_3_4, "3/4"));
    BOOST_TEST(refused(&rslist_link::marker_bits, 65U, "65 bits"));
    options.depth = 5;
    BOOST_TEST(refused(&rslist_link::depth, 4U, "options->depth is 5"));
    BOOST_TEST(reports(rslist_receiver_flush(nullptr), RSLIST_ERROR_ARGUMENT, "receiver"));
    BOOST_TEST(rslist_receiver_totals(nullptr) == nullptr);

    const std::uint8_t* bits = nullptr;
    std::size_t count = 0;
    BOOST_TEST(rslist_transmitter_new(code, nullptr, transmitter.out()) == RSLIST_OK);
    BOOST_TEST(reports(rslist_transmitter_push(transmitter, messages.data(), 222, &bits, &count),
                       RSLIST_ERROR_LENGTH, "223"));
    BOOST_TEST(reports(rslist_transmitter_flush(transmitter, &bits, nullptr), RSLIST_ERROR_ARGUMENT,
                       "count"));
}

BOOST_AUTO_TEST_SUITE_END()
