#include "c/handles.hpp"
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(c_codes)

using namespace rslist;
using namespace rslist::testing;

/// Whether the two have the same shape and encode a frame of two words alike.
bool equal(const rslist_code* made, const Code& code) {
    rslist_options options = RSLIST_OPTIONS_INIT;
    options.symbol_bytes = sizeof(Symbol);
    options.depth = 2;
    OwnedCodec codec;
    BOOST_REQUIRE_MESSAGE(rslist_codec_new(made, &options, codec.out()) == RSLIST_OK,
                          rslist_last_error());
    const Word message = Random{1}.symbols(2 * code.dimension(), code.field().size());
    Word expected(2 * code.length());
    FrameCodec{code, 2}.encode(message, expected);
    Word word(expected.size());
    rslist_encode(codec, message.data(), message.size(), word.data(), word.size());
    return word == expected && rslist_code_length(made) == code.length() &&
           rslist_code_dimension(made) == code.dimension() &&
           rslist_code_distance(made) == code.distance() &&
           rslist_code_block_size(made) == code.block_size() &&
           rslist_code_field(made).size == code.field().size() &&
           rslist_code_field(made).polynomial == code.field().polynomial();
}

BOOST_AUTO_TEST_CASE(every_parameter_reaches_the_code) {
    OwnedCode code;
    rslist_code_cyclic({256, 0x187}, 255, 223, 112, 11, 0, RSLIST_DUAL_BASIS, code.out());
    BOOST_TEST(equal(code, Code::named("ccsds")));

    const Field prime = Field::prime(929);
    rslist_code_cyclic({929, 0}, 30, 20, 2, 1, 27, 0, code.out());
    BOOST_TEST(equal(
        code, Code::cyclic({.field = prime, .n = 30, .k = 20, .first_root = 2, .alpha = 27})));

    const Word points{0, 5, 1, 9, 2, 7, 3, 8};
    const Word multipliers{1, 2, 3, 4, 5, 6, 7, 8};
    rslist_code_evaluation({16, 0}, 8, 3, points.data(), nullptr, 0, code.out());
    BOOST_TEST(equal(code, Code::evaluation({Field::binary(4), 3, points})));
    rslist_code_evaluation({929, 0}, 8, 3, points.data(), multipliers.data(), RSLIST_NONSYSTEMATIC,
                           code.out());
    BOOST_TEST(equal(code, Code::evaluation({prime, 3, points, multipliers, false})));

    rslist_code_folded({929, 0}, 60, 12, 3, 2, 27, code.out());
    BOOST_TEST(equal(code, Code::folded({prime, 60, 12, 3, 2, 27})));

    const Word modulus{926, 0, 1};
    rslist_code_parvaresh_vardy({929, 0}, 8, 2, points.data(), 5, 2, nullptr, code.out());
    BOOST_TEST(equal(code, Code::parvaresh_vardy({prime, 2, points, 5, 2})));
    rslist_code_parvaresh_vardy({929, 0}, 8, 2, points.data(), 5, 2, modulus.data(), code.out());
    BOOST_TEST(equal(code, Code::parvaresh_vardy({prime, 2, points, 5, 2, modulus})));
}

BOOST_AUTO_TEST_CASE(a_derived_code_outlives_its_source) {
    OwnedCode source;
    OwnedCode derived;
    const Omissions omissions{.punctured = {99}, .zeros = {4, 5}};
    rslist_code_named("dvb", derived.out());
    rslist_code_shortened(derived, 100, source.out());
    rslist_code_omitting(source, omissions.punctured.data(), 1, omissions.zeros.data(), 2,
                         derived.out());
    rslist_code_named("jt65", source.out());
    BOOST_TEST(equal(derived, Code::named("dvb").shortened(100).omitting(omissions)));
}

BOOST_AUTO_TEST_CASE(each_step_of_a_layout_reaches_the_code) {
    const Code ccsds = Code::named("ccsds");
    OwnedCode full;
    OwnedCode code;
    rslist_code_named("ccsds", full.out());
    Random random{1};
    const Indices parity = random.distinct(32, 255);
    rslist_code_with_parity(full, parity.data(), parity.size(), code.out());
    BOOST_TEST(equal(code, ccsds.with_parity(parity)));
    const Word mask{1, 2, 3};
    rslist_code_masked(full, mask.data(), mask.size(), code.out());
    BOOST_TEST(equal(code, ccsds.masked(mask)));
    const Indices order = random.distinct(255, 255);
    rslist_code_ordered(full, order.data(), order.size(), code.out());
    BOOST_TEST(equal(code, ccsds.ordered(order)));
    rslist_code_with_layout(full, RSLIST_LAYOUT_REVERSED, code.out());
    BOOST_TEST(equal(code, ccsds.ordered(Order::reversed)));
    rslist_code_with_layout(full, RSLIST_LAYOUT_PARITY_FIRST, code.out());
    BOOST_TEST(equal(code, ccsds.ordered(Order::parity_first)));
    rslist_code_with_layout(full, RSLIST_LAYOUT_OTHER_BASIS, code.out());
    BOOST_TEST(equal(code, Code::named("ccsds-conventional")));
    rslist_code_with_layout(full, RSLIST_LAYOUT_MESSAGE_BLOCKS, code.out());
    BOOST_TEST(equal(code, ccsds.with_message_order(MessageOrder::blocks)));

    const auto refused = [&](rslist_status status, std::string_view text) {
        return reports(status, RSLIST_ERROR_ARGUMENT, text) && code == nullptr;
    };
    BOOST_TEST(refused(rslist_code_with_parity(full, parity.data(), 31, code.out()), "not 32"));
    BOOST_TEST(refused(rslist_code_masked(full, nullptr, 1, code.out()), "mask must not be NULL"));
    BOOST_TEST(refused(rslist_code_ordered(full, order.data(), 254, code.out()), "permutation"));
    BOOST_TEST(refused(rslist_code_with_layout(full, 4, code.out()), "layout"));
    BOOST_TEST(refused(rslist_code_with_layout(nullptr, 0, code.out()), "full"));
}

BOOST_AUTO_TEST_CASE(a_libfec_user_gets_a_codec_in_one_call) {
    OwnedCodec codec;
    rslist_codec_from_libfec(8, 0x11d, 0, 1, 4, 241, nullptr, codec.out());
    BOOST_TEST(equal(rslist_codec_code(codec), small_code()));
    rslist_codec_named("ccsds", 55, nullptr, codec.out());
    BOOST_TEST(equal(rslist_codec_code(codec), Code::named("ccsds").shortened(200)));

    BOOST_TEST(reports(rslist_codec_named("ccsds", 223, nullptr, codec.out()),
                       RSLIST_ERROR_ARGUMENT, "pad is 223"));
    BOOST_TEST(reports(rslist_codec_from_libfec(8, 0x11b, 0, 1, 4, 0, nullptr, codec.out()),
                       RSLIST_ERROR_ARGUMENT, "primitive"));
}

BOOST_AUTO_TEST_CASE(the_presets_can_be_listed) {
    const std::vector<Preset> all = presets();
    for (std::size_t i = 0; i < all.size(); ++i) {
        BOOST_TEST(rslist_preset_name(i) == all[i].name);
    }
    BOOST_TEST(!rslist_preset_name(all.size()));
}

BOOST_AUTO_TEST_CASE(a_bad_parameter_is_named_and_gives_no_handle) {
    OwnedCode code;
    const auto refused = [&](rslist_status status, std::string_view text) {
        return reports(status, RSLIST_ERROR_ARGUMENT, text) && code == nullptr;
    };
    rslist_code_named("dvb", code.out());
    BOOST_TEST(refused(rslist_code_named("dvv", code.out()), "did you mean dvb"));
    BOOST_TEST(refused(rslist_code_named(nullptr, code.out()), "name must not be NULL"));
    BOOST_TEST(refused(rslist_code_named("dvb", nullptr), "must not be NULL"));
    BOOST_TEST(refused(rslist_code_cyclic({100, 0}, 9, 5, 1, 1, 0, 0, code.out()), "100"));
    BOOST_TEST(refused(rslist_code_cyclic({929, 3}, 9, 5, 1, 1, 0, 0, code.out()), "polynomial"));
    BOOST_TEST(refused(rslist_code_cyclic({16, 0}, 9, 5, 1, 1, 0, 2, code.out()), "flags is 2"));
    BOOST_TEST(
        refused(rslist_code_evaluation({16, 0}, 9, 5, nullptr, nullptr, 0, code.out()), "points"));
    BOOST_TEST(refused(rslist_code_shortened(nullptr, 5, code.out()), "full"));

    const Symbol point = 0;
    BOOST_TEST(reports(rslist_code_evaluation({16, 0}, SIZE_MAX, 5, &point, nullptr, 0, code.out()),
                       RSLIST_ERROR_LIMIT, "points"));
    BOOST_TEST(rslist_code_length(nullptr) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
