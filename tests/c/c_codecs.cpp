#include "c/allocations.hpp"
#include "c/handles.hpp"
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <stdexcept>

BOOST_AUTO_TEST_SUITE(c_codecs)

using namespace rslist;
using namespace rslist::testing;

struct Codec {
    rslist_options options = RSLIST_OPTIONS_INIT;
    OwnedCodec codec;

    /// RS(14,10).
    rslist_status open_small() {
        return rslist_codec_from_libfec(8, 0x11d, 0, 1, 4, 241, &options, codec.out());
    }

    /// RS(7,5).
    rslist_status open_tiny() {
        return rslist_codec_from_libfec(3, 0xb, 1, 1, 2, 0, &options, codec.out());
    }

    template <class T>
    rslist_status decode(std::vector<T>& frame, const Indices& erasures = {}) {
        return rslist_decode(codec, frame.data(), frame.size(), erasures.data(), erasures.size());
    }

    [[nodiscard]] Indices changed() const {
        Indices positions(rslist_codec_changed_positions(codec, nullptr, 0));
        rslist_codec_changed_positions(codec, positions.data(), positions.size());
        return positions;
    }
};

BOOST_FIXTURE_TEST_CASE(each_word_of_a_frame_has_its_result, Codec) {
    options.depth = 2;
    open_small();
    const Bytes sent = interleaved<std::uint8_t>({small_word, small_word});
    Random random{1};
    Bytes frame = corrupted(sent, {0, 1, 3, 5, 7}, 256, random);
    Bytes copy = frame;
    BOOST_TEST(decode(frame, {1, 3, 5, 7}) == RSLIST_OK);
    BOOST_TEST((frame == sent && changed() == Indices{0, 1, 3, 5, 7}));
    const rslist_result& first = *rslist_codec_result(codec, 0);
    BOOST_TEST((first.errors == 1 && first.radius == 2 && first.mode == RSLIST_MODE_UNIQUE &&
                first.confidence == -1 && first.candidate_count == 0));
    BOOST_TEST((!rslist_codec_result(codec, 2) && !rslist_codec_candidate(codec, 0, 0)));

    BOOST_TEST(decode(copy, {1, 3, 5, 7, 9}) == RSLIST_FAILED);
    BOOST_TEST(rslist_codec_result(codec, 0)->status == RSLIST_OK);
    BOOST_TEST(rslist_codec_result(codec, 1)->status == RSLIST_FAILED);
    BOOST_TEST(changed() == Indices{0});
}

BOOST_FIXTURE_TEST_CASE(the_radius_runs_from_detection_to_a_list, Codec) {
    options.symbol_bytes = sizeof(unsigned);
    const std::vector<unsigned> received{1, 1, 0, 0, 0, 0, 0};
    std::vector<unsigned> word = received;
    options.radius = 0;
    open_tiny();
    BOOST_TEST((decode(word) == RSLIST_FAILED && word == received));

    options.radius = 2;
    open_tiny();
    BOOST_TEST(rslist_list(codec, word.data(), word.size(), nullptr, 0) == RSLIST_OK);
    BOOST_REQUIRE(rslist_codec_result(codec, 0)->candidate_count == 16U);
    const rslist_candidate& best = *rslist_codec_candidate(codec, 0, 0);
    const std::vector<unsigned> closest{1, 1, 0, 0, 0, 1, 0};
    BOOST_TEST(
        std::equal(closest.begin(), closest.end(), static_cast<const unsigned*>(best.codeword)));
    BOOST_TEST(std::equal(closest.data(), &closest[5], static_cast<const unsigned*>(best.message)));
    BOOST_TEST((best.errors == 1 && best.positions[0] == 5 && best.accepted == 1));
    BOOST_TEST(rslist_codec_candidate(codec, 0, 15)->errors == 2U);
    BOOST_TEST(!rslist_codec_candidate(codec, 0, 16));
}

BOOST_FIXTURE_TEST_CASE(the_callback_sees_the_callers_symbols, Codec) {
    using Wide = std::vector<std::uint16_t>;
    Wide refused{1, 1, 0, 0, 0};
    options.radius = 2;
    options.symbol_bytes = 2;
    options.accept_context = &refused;
    options.accept = [](const void* message, std::size_t length, void* context) {
        const std::span symbols{static_cast<const std::uint16_t*>(message), length};
        return std::ranges::equal(symbols, *static_cast<Wide*>(context)) ? 0 : 1;
    };
    open_tiny();
    Wide word{1, 1, 0, 0, 0, 0, 0};
    BOOST_TEST(decode(word) == RSLIST_AMBIGUOUS);
    rslist_list(codec, word.data(), word.size(), nullptr, 0);
    BOOST_TEST(rslist_codec_candidate(codec, 0, 0)->accepted == 0);
}

BOOST_FIXTURE_TEST_CASE(no_exception_leaves_the_library, Codec) {
    Bytes word = small_word;
    options.accept = [](const void*, std::size_t, void*) -> int { throw std::bad_alloc{}; };
    open_small();
    BOOST_TEST(reports(decode(word), RSLIST_ERROR_MEMORY, "memory"));
    options.accept = [](const void*, std::size_t, void*) -> int { throw std::range_error{"mine"}; };
    open_small();
    BOOST_TEST(reports(decode(word), RSLIST_ERROR_INTERNAL, "mine"));
}

BOOST_FIXTURE_TEST_CASE(soft_input_of_each_kind_and_format, Codec) {
    Random random{2};
    const Word codeword = random_codeword(Code::named("jt65"), random);
    const Bytes sent(codeword.begin(), codeword.end());
    Bytes received = sent;
    std::for_each_n(received.begin(), 36, [](std::uint8_t& symbol) { symbol ^= 4U; });
    const std::vector<float> llr = telling_llr(sent, received, 6);
    std::vector<std::int8_t> negated;
    Bytes offset;
    for (const float value : llr) {
        negated.push_back(static_cast<std::int8_t>(-value));
        offset.push_back(static_cast<std::uint8_t>(128 + value));
    }
    std::vector<double> rows(63 * 64, 1);
    for (std::size_t i = 0; i < sent.size(); ++i) {
        rows[64 * i + sent[i]] += 5000;
        rows[64 * i + received[i]] += 5001;
    }
    rslist_codec_named("jt65", 0, nullptr, codec.out());
    for (const rslist_soft& soft : std::vector<rslist_soft>{
             {llr.data(), llr.size(), RSLIST_SOFT_LLR, RSLIST_FORMAT_F32, 0},
             {negated.data(), negated.size(), RSLIST_SOFT_LLR, RSLIST_FORMAT_I8, 1},
             {offset.data(), offset.size(), RSLIST_SOFT_SAMPLES, RSLIST_FORMAT_U8, 0},
             {rows.data(), rows.size(), RSLIST_SOFT_PROBABILITIES, RSLIST_FORMAT_F64, 0},
             {rows.data(), rows.size(), RSLIST_SOFT_POWERS, RSLIST_FORMAT_F64, 0}}) {
        BOOST_TEST_INFO_SCOPE("kind " << soft.kind << ", format " << soft.format);
        Bytes word(63);
        BOOST_TEST(rslist_hard_decisions(codec, &soft, word.data(), 63) == RSLIST_OK);
        BOOST_TEST(word == received);
        BOOST_TEST(rslist_decode_soft(codec, &soft, word.data(), 63, nullptr, 0) == RSLIST_OK);
        BOOST_TEST((word == sent && rslist_codec_result(codec, 0)->confidence > 0.99));
        BOOST_REQUIRE(rslist_list_soft(codec, &soft, nullptr, 0) == RSLIST_OK);
        BOOST_TEST(rslist_codec_candidate(codec, 0, 0)->errors == 36U);
    }
}

BOOST_FIXTURE_TEST_CASE(each_option_is_checked, Codec) {
    const auto refused = [&](auto member, auto value, rslist_status status, std::string_view text) {
        options = RSLIST_OPTIONS_INIT;
        options.*member = value;
        return reports(open_small(), status, text) && codec == nullptr;
    };
    constexpr rslist_status argument = RSLIST_ERROR_ARGUMENT;
    BOOST_TEST(refused(&rslist_options::size, 0U, argument, "RSLIST_OPTIONS_INIT"));
    BOOST_TEST(refused(&rslist_options::symbol_bytes, 3U, argument, "symbol_bytes is 3"));
    BOOST_TEST(refused(&rslist_options::mode, 9, argument, "mode is 9"));
    BOOST_TEST(refused(&rslist_options::solver, -1, argument, "solver is -1"));
    BOOST_TEST(refused(&rslist_options::depth, 5000U, RSLIST_ERROR_LIMIT, "5000"));
    BOOST_TEST(
        refused(&rslist_options::mode, RSLIST_MODE_FOLDED, RSLIST_ERROR_UNSUPPORTED, "fold"));
    BOOST_TEST(refused(&rslist_options::lambda, std::nan(""), argument, "lambda"));
    BOOST_TEST(refused(&rslist_options::max_false_accept, 2.0, argument, "false"));
    BOOST_TEST(refused(&rslist_options::max_seconds, -1.0, argument, "time limit"));
    BOOST_TEST(refused(&rslist_options::bursts, 1, argument, "bursts"));
    BOOST_TEST(refused(&rslist_options::reserved, 1, RSLIST_ERROR_UNSUPPORTED, "lacks"));
}

BOOST_FIXTURE_TEST_CASE(members_past_the_size_are_not_read, Codec) {
    rslist_options earlier = RSLIST_OPTIONS_INIT;
    earlier.size = offsetof(rslist_options, symbol_bytes);
    earlier.depth = 2;
    earlier.symbol_bytes = 3;
    BOOST_TEST(rslist_codec_named("dvb", 0, &earlier, codec.out()) == RSLIST_OK);
    BOOST_TEST(rslist_codec_frame_length(codec) == 408U);
    BOOST_TEST(rslist_codec_symbol_bytes(codec) == 1U);
}

BOOST_FIXTURE_TEST_CASE(options_from_a_later_header, Codec) {
    struct {
        rslist_options known = RSLIST_OPTIONS_INIT;
        std::uint64_t added = 0;
    } later;
    later.known.size = sizeof later;
    BOOST_TEST(rslist_codec_named("dvb", 0, &later.known, codec.out()) == RSLIST_OK);
    later.added = 1;
    BOOST_TEST(rslist_codec_named("dvb", 0, &later.known, codec.out()) == RSLIST_ERROR_UNSUPPORTED);
}

BOOST_FIXTURE_TEST_CASE(a_bad_call_is_told_from_a_failed_word, Codec) {
    open_tiny();
    Bytes word(7);
    BOOST_TEST(decode(word) == RSLIST_OK);
    BOOST_TEST(reports(decode(word, {7}), RSLIST_ERROR_ARGUMENT, "7"));
    BOOST_TEST(!rslist_codec_result(codec, 0));
    word[2] = 200;
    BOOST_TEST(reports(decode(word), RSLIST_ERROR_VALUE, "200"));
    BOOST_TEST(rslist_decode(codec, word.data(), 2, nullptr, 0) == RSLIST_ERROR_LENGTH);
    BOOST_TEST(rslist_decode(codec, nullptr, 0, nullptr, 0) == RSLIST_ERROR_LENGTH);

    const auto null = [](rslist_status status, const std::string& name) {
        return reports(status, RSLIST_ERROR_ARGUMENT, name + " must not be NULL");
    };
    BOOST_TEST(null(rslist_decode(nullptr, word.data(), 7, nullptr, 0), "codec"));
    BOOST_TEST(null(rslist_decode(codec, nullptr, 7, nullptr, 0), "frame"));
    BOOST_TEST(null(rslist_list(codec, word.data(), 7, nullptr, 1), "erasures"));
    BOOST_TEST(null(rslist_encode(codec, nullptr, 5, word.data(), 7), "message"));
    BOOST_TEST(null(rslist_list_soft(codec, nullptr, nullptr, 0), "soft"));
    const rslist_soft unknown{word.data(), 7, 5, RSLIST_FORMAT_U8, 0};
    BOOST_TEST(
        reports(rslist_list_soft(codec, &unknown, nullptr, 0), RSLIST_ERROR_ARGUMENT, "kind"));
}

BOOST_FIXTURE_TEST_CASE(a_crc_judges_the_candidates, Codec) {
    for (int crc = RSLIST_CRC_NONE; crc <= RSLIST_CRC32C_BE; ++crc) {
        Bytes message = small_word;
        Bytes expected = small_word;
        write_crc(static_cast<Crc>(crc), expected);
        BOOST_TEST(rslist_write_crc(crc, message.data(), message.size()) == RSLIST_OK);
        BOOST_TEST(message == expected);
    }
    Bytes word{0, 1, 2, 3, 4, 5, 6, 7, 0x17, 0x8c, 0x65, 0x50, 0xd4, 0x42};
    BOOST_TEST(reports(rslist_write_crc(RSLIST_CRC32, word.data(), 3), RSLIST_ERROR_LENGTH, "3"));
    BOOST_TEST(reports(rslist_write_crc(9, word.data(), 14), RSLIST_ERROR_ARGUMENT, "crc"));
    BOOST_TEST(reports(rslist_write_crc(1, nullptr, 14), RSLIST_ERROR_ARGUMENT, "NULL"));
    options.crc = -1;
    BOOST_TEST(reports(open_small(), RSLIST_ERROR_ARGUMENT, "options->crc"));
    options.crc = RSLIST_CRC16_CCSDS;
    BOOST_TEST(reports(open_tiny(), RSLIST_ERROR_UNSUPPORTED, "GF(2^8)"));
    open_small();
    BOOST_TEST(decode(word) == RSLIST_FAILED);
    options.radius = 3;
    open_small();
    BOOST_TEST((decode(word) == RSLIST_OK && word[9] == 0x8d));
}

BOOST_FIXTURE_TEST_CASE(short_and_constant_frames_are_options, Codec) {
    // The first symbol of the small word is 0, so the rest of it is a short word.
    const Bytes sent(small_word.begin() + 1, small_word.end());
    Bytes word(sent.size());
    Bytes blank(14);
    open_small();
    BOOST_TEST((decode(word) == RSLIST_ERROR_LENGTH && decode(blank) == RSLIST_OK));
    options.short_frames = 1;
    options.reject_constant = 1;
    open_small();
    BOOST_TEST(decode(blank) == RSLIST_FAILED);
    BOOST_TEST(rslist_encode(codec, sent.data(), 9, word.data(), 13) == RSLIST_OK);
    word[12] ^= 1U;
    BOOST_TEST((decode(word) == RSLIST_OK && word == sent && changed() == Indices{12}));
    Bytes message(9);
    rslist_extract_message(codec, word.data(), 13, message.data(), 9);
    BOOST_TEST(std::ranges::equal(message, std::span{sent}.first(9)));
}

BOOST_FIXTURE_TEST_CASE(only_the_first_frame_allocates, Codec) {
    options.depth = 5;
    rslist_codec_named("ccsds", 0, &options, codec.out());
    Bytes frame(5 * 255);
    const auto round_trip = [&](int burst) {
        rslist_encode(codec, frame.data(), 5 * 223, frame.data(), frame.size());
        std::for_each_n(frame.begin(), burst, [](std::uint8_t& symbol) { ++symbol; });
        return decode(frame);
    };
    round_trip(0);
    const std::size_t before = allocations();
    const rslist_status status = round_trip(80);
    const std::size_t after = allocations();
    BOOST_TEST((status == RSLIST_OK && after == before));
}

BOOST_AUTO_TEST_SUITE_END()
