// What real demodulators give, through the whole decoder.
#include "common/effort.hpp"
#include "decoder/soft/bit_channels.hpp"
#include "decoder/soft/tone_channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(demodulators)

using namespace rslist;
using namespace rslist::testing;

struct Losses {
    double lost = 0;
    std::size_t wrong = 0;

    void count(Decoder& decoder, const SoftWord& soft, const Word& sent) {
        Word word(sent.size());
        const Result result = decoder.decode(soft, word);
        lost += result ? 0 : 1;
        wrong += result && word != sent ? 1 : 0;
    }
};

void check_against_exact(const Losses& ours, const Losses& exact, std::size_t frames,
                         const std::string& channel) {
    // The last term allows for the chance in so few frames.
    BOOST_TEST(ours.lost <= 1.5 * exact.lost + 0.03 * static_cast<double>(frames) + 2,
               channel << ": " << ours.lost << " against " << exact.lost);
    BOOST_TEST(ours.wrong + exact.wrong == 0U, channel);
}

BOOST_AUTO_TEST_CASE(samples_keep_the_gain_of_exact_ratios) {
    const Code code = Code::named("ccsds");
    Decoder decoder{code};
    constexpr std::size_t frames = repeats(30);
    for (const BitImpairments& channel : impaired_channels(0.6)) {
        Random random{1};
        Losses ours;
        Losses exact;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const Word sent = random_codeword(code, random);
            const SoftBits bits = impaired_bits(code, sent, channel, random);
            ours.count(decoder, Samples{bits.samples}, sent);
            exact.count(decoder, Llr{bits.exact}, sent);
        }
        check_against_exact(ours, exact, frames, channel.name);
    }
}

BOOST_AUTO_TEST_CASE(powers_keep_the_gain_of_exact_probabilities) {
    const Code code = Code::named("jt65");
    // Where the sent word is lost, a carrier's constant word would be the result.
    Decoder decoder{code, {.reject_constant = true}};
    constexpr std::size_t frames = repeats(30);
    for (ToneChannel channel : impaired_tone_channels()) {
        channel.decibels += 0.2;
        Random random{2};
        Losses ours;
        Losses exact;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const Word sent = random_codeword(code, random);
            const ToneFrame tones = send_tones(channel, sent, 64, random);
            ours.count(decoder, Powers{tones.values}, sent);
            exact.count(decoder, Probabilities{tones.exact}, sent);
        }
        check_against_exact(ours, exact, frames, channel.name);
    }
}

BOOST_AUTO_TEST_CASE(a_squelch_gap_gives_no_wrong_frame) {
    const Code code = Code::named("ccsds");
    Decoder decoder{code};
    Random random{3};
    for (const std::size_t bytes : {20, 28, 31, 32}) {
        Losses losses;
        for (std::size_t frame = 0; frame < repeats(40); ++frame) {
            const Word sent = random_codeword(code, random);
            std::vector<float> values = bpsk(code, sent, 6, random);
            std::fill_n(&values[8 * random.below(255 - bytes)], 8 * bytes, 0.0F);
            losses.count(decoder, Samples{values}, sent);
            losses.count(decoder, Llr{values}, sent);
        }
        BOOST_TEST(losses.wrong == 0U, bytes << " bytes");
        BOOST_TEST((bytes > 20 || losses.lost < repeats(40)), losses.lost << " lost");
    }
}

BOOST_AUTO_TEST_CASE(a_carrier_does_not_hide_the_sent_word) {
    const Code code = Code::named("jt65");
    Random random{4};
    const Word sent = random_codeword(code, random);
    std::vector<float> powers(63 * 64, 1);
    for (std::size_t row = 0; row < sent.size(); ++row) {
        powers[64 * row + sent[row]] = 20;
        powers[64 * row + 20] = 21;
    }
    for (const int effort : {0, 2}) {
        Word word(code.length());
        BOOST_TEST(
            (Decoder{code, {.effort = effort}}.decode(Powers{powers}, word) && word == sent));
    }
}

BOOST_AUTO_TEST_CASE(a_constant_word_that_was_sent_decodes_unless_it_is_refused) {
    const Code code = Code::named("jt65");
    Random random{5};
    for (const double decibels : {6, 9, 20}) {
        const Word sent(code.length(), random.below(64));
        const ToneFrame tones = send_tones({.decibels = decibels}, sent, 64, random);
        Word word(code.length());
        BOOST_TEST((Decoder{code}.decode(Powers{tones.values}, word) && word == sent));
        BOOST_TEST(!(Decoder{code, {.reject_constant = true}}.decode(Powers{tones.values}, word)));
    }
}

BOOST_AUTO_TEST_CASE(values_of_one_sign_and_an_offset_are_noticed) {
    const Code code = Code::named("ccsds");
    Random random{6};
    const auto levels = random.symbols<std::uint8_t>(2040, 8);
    BOOST_TEST((signs_of({SoftKind::samples, levels}) == Signs::negative));
    const Word sent = random_codeword(code, random);
    const auto centred = impaired_bits(code, sent, {.decibels = 6}, random).samples;
    const auto moved = impaired_bits(code, sent, {.decibels = 6, .offset = 0.3}, random).samples;
    BOOST_TEST((signs_of({SoftKind::samples, moved}) == Signs::both));
    BOOST_TEST(!offset_of({SoftKind::samples, centred}));
    BOOST_TEST(std::abs(offset_of({SoftKind::samples, moved}).value_or(0) - 0.3) < 0.09);
}

BOOST_AUTO_TEST_CASE(weak_wrong_bits_with_no_other_noise_decode_in_any_type_and_scale) {
    const Code code = Code::named("ccsds");
    Random random{7};
    const Word sent = random_codeword(code, random);
    std::vector<float> values = impaired_bits(code, sent, {.decibels = 200}, random).samples;
    for (const std::size_t position : random.distinct(24, code.length())) {
        values[8 * position + random.below(8)] *= -0.1F;
    }
    const auto decodes = [&](auto scale) {
        std::vector<decltype(scale)> scaled(values.size());
        std::ranges::transform(values, scaled.begin(), [&](float value) { return value * scale; });
        Word word(code.length());
        return Decoder{code}.decode(SoftInput{SoftKind::samples, scaled}, word) && word == sent;
    };
    BOOST_TEST(decodes(1.0F));
    BOOST_TEST(decodes(1e50));
    BOOST_TEST(decodes(1e-50));
    BOOST_TEST(decodes(std::int16_t{30000}));
}

BOOST_AUTO_TEST_CASE(a_blank_symbol_that_is_right_loses_nothing) {
    const Code code = Code::named("ccsds");
    Random random{8};
    Word sent;
    do {
        sent = random_codeword(code, random);
    } while (sent[0] != 0);
    std::vector<std::size_t> wrong(17);
    std::iota(wrong.begin(), wrong.end(), 100);
    const Word received = corrupted(sent, wrong, code.field(), random);
    std::vector<float> values = impaired_bits(code, received, {.decibels = 200}, random).samples;
    std::fill_n(values.begin(), 8, 0.0F);
    Word word(code.length());
    BOOST_TEST((Decoder{code}.decode(Samples{values}, word) && word == sent));
}

BOOST_AUTO_TEST_CASE(powers_in_unsigned_bytes_have_no_offset) {
    const Code code = Code::named("jt65");
    Random random{9};
    const Word sent = random_codeword(code, random);
    const std::vector<float> powers = send_tones({.decibels = 6}, sent, 64, random).values;
    std::vector<std::uint8_t> bytes(powers.size());
    std::ranges::transform(powers, bytes.begin(), [](float power) { return 255 * power; });
    Word word(code.length());
    BOOST_TEST((Decoder{code}.decode(Powers{bytes}, word) && word == sent));
}

BOOST_AUTO_TEST_CASE(reliabilities_at_any_scale_reach_past_hard_decoding) {
    const Code code = Code::named("ccsds");
    Random random{10};
    const Word sent = random_codeword(code, random);
    const std::vector<std::size_t> wrong = random.distinct(21, code.length());
    const Word received = corrupted(sent, wrong, code.field(), random);
    for (const auto& [scale, origin] : {std::pair{1.0, 0.0}, {1e-40, 0.0}, {1e3, -1e6}}) {
        std::vector<double> sureness(code.length());
        std::ranges::generate(sureness, [&] { return 1 + uniform_share(random); });
        for (const std::size_t position : wrong) {
            sureness[position] = uniform_share(random);
        }
        for (double& value : sureness) {
            value = value * scale + origin;
        }
        Word word = received;
        const Result result = Decoder{code}.decode(
            SoftInput{SoftKind::reliabilities, sureness}.with_symbols(word), word);
        BOOST_TEST((result && result.errors() == 21 && word == sent));
    }
}

BOOST_AUTO_TEST_SUITE_END()
