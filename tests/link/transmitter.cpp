// The transmitter against libfec's Viterbi decoder, and against the definitions of CCSDS 131.0-B.
#include "codec/channel.hpp"

#include <rslist/link.hpp>

#include <boost/test/unit_test.hpp>
#include <dlfcn.h>

#include <iostream>

BOOST_AUTO_TEST_SUITE(transmitter)

using namespace rslist;
using namespace rslist::testing;

/// One a byte, the most significant first.
Bytes bits_of(std::uint64_t value, unsigned count) {
    Bytes bits;
    while (count-- > 0) {
        bits.push_back(static_cast<std::uint8_t>(value >> count & 1U));
    }
    return bits;
}

void append(Bytes& bits, std::span<const std::uint8_t> more) {
    bits.insert(bits.end(), more.begin(), more.end());
}

Bytes bits_of(std::span<const std::uint8_t> bytes) {
    Bytes bits;
    for (const std::uint8_t byte : bytes) {
        append(bits, bits_of(byte, 8));
    }
    return bits;
}

/// The whole stream, with the messages pushed one at a time.
Bytes sent_on(const Link& link, std::span<const std::uint8_t> messages) {
    Transmitter sender{link};
    Bytes bits;
    for (; !messages.empty(); messages = messages.subspan(sender.message_length())) {
        append(bits, sender.push(messages.first(sender.message_length())));
    }
    append(bits, sender.flush());
    return bits;
}

/// Frames of 19 + 224 bits, which no puncturing pattern divides but that of rate 3/4; with a marker
/// of 20 bits that one does not either.
Link odd_link(InnerCode inner = InnerCode::none, unsigned marker_bits = 19) {
    return {.code = small_code(),
            .depth = 2,
            .inner = inner,
            .marker = 0x5b2c7,
            .marker_bits = marker_bits};
}

Bytes three_messages() {
    return Random{1}.symbols<std::uint8_t>(60, 256);
}

/// What goes into the inner code without NRZ-M.
Bytes inner_input(Link link) {
    link.inner = InnerCode::none;
    link.rate = InnerRate::r1_2;
    link.differential = false;
    Bytes bits = sent_on(link, three_messages());
    bits.resize(bits.size() + 6);
    return bits;
}

Bytes convolved(const Bytes& input, std::array<int, 2> polynomials) {
    Bytes output;
    for (std::size_t step = 0; step < input.size(); ++step) {
        for (const int polynomial : polynomials) {
            unsigned sum = polynomial < 0 ? 1 : 0;
            for (std::size_t ago = 0; ago <= std::min<std::size_t>(step, 6); ++ago) {
                sum ^= static_cast<unsigned>(std::abs(polynomial)) >> ago & input[step - ago];
            }
            output.push_back(static_cast<std::uint8_t>(sum));
        }
    }
    return output;
}

const std::array<std::pair<InnerCode, std::array<int, 2>>, 4> conventions{
    {{InnerCode::ccsds, {79, -109}},
     {InnerCode::ccsds_uninverted, {79, 109}},
     {InnerCode::nasa_dsn, {-109, 79}},
     {InnerCode::nasa_dsn_uninverted, {109, 79}}}};

BOOST_AUTO_TEST_CASE(a_frame_is_its_marker_and_its_interleaved_words) {
    const Bytes frame = interleaved<std::uint8_t>({small_word, Bytes(14)});
    const std::span message = std::span{frame}.first(20);
    for (const unsigned count : {16, 17, 31, 33, 63, 64}) {
        const std::uint64_t marker = 0xb4e1'96d2'0c7f'35a9 >> (64 - count);
        Bytes expected = bits_of(marker, count);
        append(expected, bits_of(frame));
        const Link link{.code = small_code(),
                        .depth = 2,
                        .marker = marker,
                        .marker_bits = count,
                        .randomiser = Randomiser::none};
        BOOST_TEST(sent_on(link, message) == expected);
    }
}

BOOST_AUTO_TEST_CASE(each_randomiser_has_its_start_and_its_period_and_restarts) {
    struct Sequence {
        Randomiser randomiser;
        Bytes start;
        std::size_t period;
    };
    for (const Sequence& sequence : {Sequence{Randomiser::ccsds, {0xff, 0x48, 0x0e, 0xc0}, 255},
                                     {Randomiser::ccsds_17, {0x1c, 0x71, 0xb9, 0x1b}, 131071}}) {
        const Link link{.code = small_code(), .depth = 1200, .randomiser = sequence.randomiser};
        const Bytes bits = sent_on(link, Bytes(2 * link.depth * link.code.dimension()));
        const std::span first = std::span{bits}.first(bits.size() / 2);
        const std::span added = first.subspan(32);
        BOOST_TEST(std::ranges::equal(first.first(32), bits_of(0x1acffc1d, 32)));
        BOOST_TEST(std::ranges::equal(added.first(32), bits_of(sequence.start)));
        BOOST_TEST(std::ranges::equal(first, std::span{bits}.last(first.size())));
        const std::span again = added.subspan(sequence.period);
        BOOST_TEST(std::ranges::equal(again, added.first(again.size())));
        // This count has no factor in common with the period, so no shorter one divides it.
        const auto ones = std::ranges::count(added.first(sequence.period), 1);
        BOOST_TEST(static_cast<std::size_t>(ones) == (sequence.period + 1) / 2);
    }
}

BOOST_AUTO_TEST_CASE(the_inner_code_runs_on_and_ends_with_six_zeros) {
    for (const auto& [inner, polynomials] : conventions) {
        const Link link = odd_link(inner);
        BOOST_TEST(sent_on(link, three_messages()) == convolved(inner_input(link), polynomials));
    }
}

BOOST_AUTO_TEST_CASE(libfec_decodes_each_convention_through_errors) {
    void* const library = dlopen("libfec.so.0", RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) {
        std::cout << "SKIPPED: libfec is not installed\n";
        return;
    }
    const auto call = [&]<class Out, class... In>(Out /*type*/, const char* name, In... in) {
        return reinterpret_cast<Out (*)(In...)>(dlsym(library, name))(in...);
    };
    const auto run = [&]<class... In>(const char* name, In... in) {
        reinterpret_cast<void (*)(In...)>(dlsym(library, name))(in...);
    };
    for (auto [inner, polynomials] : conventions) {
        const Link link = odd_link(inner, 24);
        Bytes symbols = sent_on(link, three_messages());
        for (std::size_t i = 0; i < symbols.size(); ++i) {
            symbols[i] = (symbols[i] == 1) != (i % 29 == 7) ? 255 : 0;
        }
        const auto steps = static_cast<int>(symbols.size() / 2);
        Bytes decoded(static_cast<std::size_t>(steps) / 8);
        run("set_viterbi27_polynomial", polynomials.data());
        void* const decoder = call(library, "create_viterbi27", steps);
        call(0, "init_viterbi27", decoder, 0);
        call(0, "update_viterbi27_blk", decoder, symbols.data(), steps);
        call(0, "chainback_viterbi27", decoder, decoded.data(), steps - 6U, 0U);
        run("delete_viterbi27", decoder);
        Bytes bits = bits_of(decoded);
        bits.resize(bits.size() + 6);
        BOOST_TEST(bits == inner_input(link), name(inner));
    }
}

BOOST_AUTO_TEST_CASE(puncturing_runs_on_across_frames_and_inverts_nothing) {
    for (const auto& [rate, pattern] : {std::pair{InnerRate::r2_3, std::string_view{"1101"}},
                                        {InnerRate::r3_4, "110110"},
                                        {InnerRate::r5_6, "1101100110"},
                                        {InnerRate::r7_8, "11010101100110"}}) {
        for (Link link : {odd_link(InnerCode::ccsds), odd_link(InnerCode::ccsds_uninverted, 20)}) {
            link.rate = rate;
            const Bytes all = convolved(inner_input(link), {79, 109});
            Bytes expected;
            for (std::size_t i = 0; i < all.size(); ++i) {
                if (pattern[i % pattern.size()] == '1') {
                    expected.push_back(all[i]);
                }
            }
            BOOST_TEST(sent_on(link, three_messages()) == expected, name(rate));
        }
    }
}

BOOST_AUTO_TEST_CASE(under_nrz_m_a_one_changes_the_level) {
    Link link = odd_link(InnerCode::nasa_dsn);
    link.differential = true;
    Bytes levels = inner_input(link);
    std::partial_sum(levels.begin(), levels.end(), levels.begin(), std::bit_xor{});
    // The six zeros keep the level, so they differ from six zero levels only if that is 1.
    BOOST_TEST_REQUIRE(levels.back() == 1);
    BOOST_TEST(sent_on(link, three_messages()) == convolved(levels, {-109, 79}));
    link.inner = InnerCode::none;
    levels.resize(levels.size() - 6);
    BOOST_TEST(sent_on(link, three_messages()) == levels);
}

BOOST_AUTO_TEST_CASE(a_stream_starts_afresh_and_a_bad_length_sends_nothing) {
    Link link = odd_link(InnerCode::ccsds);
    link.rate = InnerRate::r7_8;
    link.differential = true;
    Transmitter sender{link};
    for (int stream = 0; stream < 2; ++stream) {
        BOOST_TEST((sender.push({}).empty() && sender.flush().empty()));
        BOOST_TEST(refuses([&] { return sender.push(Bytes(21)); }, ErrorKind::length, "of 20"));
        Bytes bits;
        append(bits, sender.push(three_messages()));
        append(bits, sender.flush());
        BOOST_TEST(bits == sent_on(link, three_messages()));
    }
}

BOOST_AUTO_TEST_CASE(a_link_that_breaks_a_rule_is_refused_with_the_reason) {
    const auto refused = [](const Link& link, std::string_view text,
                            ErrorKind kind = ErrorKind::argument) {
        return refuses([&] { return Transmitter{link}; }, kind, text);
    };
    const Code code = small_code();
    const Code folded =
        Code::folded({.field = Field::binary(8), .n = 16, .k = 4, .fold = 4, .variables = 2});
    BOOST_TEST(refused({.code = Code::named("jt65")}, "bytes", ErrorKind::unsupported));
    BOOST_TEST(refused({.code = folded}, "Reed-Solomon", ErrorKind::unsupported));
    BOOST_TEST(refused({.code = code, .depth = 0}, "depth 0"));
    BOOST_TEST(refused({.code = code, .depth = 100000}, "depth", ErrorKind::limit));
    BOOST_TEST(refused({.code = code, .marker = 1, .marker_bits = 15}, "15 bits"));
    BOOST_TEST(refused({.code = code, .marker_bits = 65}, "65 bits"));
    BOOST_TEST(refused({.code = code, .marker_bits = 28}, "does not fit"));
    BOOST_TEST(refused({.code = code, .inner = InnerCode{5}}, "does not exist"));
    for (const InnerCode inner :
         {InnerCode::none, InnerCode::nasa_dsn, InnerCode::nasa_dsn_uninverted}) {
        BOOST_TEST(refused({.code = code, .inner = inner, .rate = InnerRate::r3_4}, "rate 3/4"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
