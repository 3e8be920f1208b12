#include "decoder/soft/bits/bit_calibration.hpp"
#include "common/effort.hpp"
#include "decoder/soft/bit_channels.hpp"
#include "decoder/soft/bits/bit_offset.hpp"
#include "decoder/soft/bits/reliabilities.hpp"
#include "decoder/soft/float_math.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(bit_calibration)

using namespace rslist;
using namespace rslist::testing;
using detail::BitCalibration;
using Floats = std::vector<float>;

constexpr float infinity = std::numeric_limits<float>::infinity();

BitCalibration calibration_for(const Code& code) {
    return {code.length(), code.length() - code.dimension(), code.field().bits()};
}

Floats scaled(Floats values, float factor) {
    for (float& value : values) {
        value *= factor;
    }
    return values;
}

bool recovers(Decoder& decoder, const Floats& ratios, const Word& sent) {
    Word word(sent.size());
    return decoder.decode(Llr{ratios}, word) && word == sent;
}

BOOST_AUTO_TEST_CASE(the_arithmetic_agrees_with_the_c_library) {
    for (double x = 1e-30; x < 1e30; x *= 1.37) {
        const double logarithm = std::log(x);
        const double unit = 1 + std::abs(logarithm);
        BOOST_TEST(std::abs(detail::natural_log(x) - logarithm) < 1e-15 * unit);
        BOOST_TEST(std::abs(detail::natural_log(static_cast<float>(x)) - logarithm) < 3e-7 * unit);
        BOOST_TEST(std::abs(detail::natural_log_gamma(x) - std::lgamma(x)) <
                   1e-9 + 1e-14 * x * unit);
    }
    for (float z = -6; z < 6; z += 0.125F) {
        const double tail = std::erfc(z / std::numbers::sqrt2) / 2;
        BOOST_TEST(std::abs(detail::upper_tail(z) - tail) < std::min(5e-7, 0.01 * tail));
    }
}

BOOST_AUTO_TEST_CASE(samples_say_nearly_as_much_as_exact_ratios) {
    const Code code = Code::named("ccsds");
    BitCalibration calibration = calibration_for(code);
    constexpr std::size_t frames = 12;
    for (const BitImpairments& channel : impaired_channels(0.8)) {
        Random random{1};
        double excess = 0;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const Word sent = random_codeword(code, random);
            SoftBits bits = impaired_bits(code, sent, channel, random);
            bits.samples = scaled(bits.samples, frame % 2 == 0 ? 3e-30F : 7e25F);
            calibration.from_samples(bits.samples);
            excess += cross_entropy(bits.samples, sent) - cross_entropy(bits.exact, sent);
        }
        // In bits. Where the channel changes, the exact ratios are told when and how.
        const bool changes = channel.fade_bits > 0 || channel.stretch > 0;
        BOOST_TEST(excess / frames < (changes ? 40 : 8), channel.name << ": " << excess / frames);
    }
}

BOOST_AUTO_TEST_CASE(koetter_vardy_loses_few_more_frames_than_with_exact_ratios) {
    const Code code = Code::named("ccsds");
    BitCalibration calibration = calibration_for(code);
    Decoder decoder{code, {.mode = Mode::kv}};
    constexpr std::size_t frames = repeats(40);
    for (const BitImpairments& channel : impaired_channels(0)) {
        if (channel.fade_bits > 0 && channel.fade_bits < 20) {
            continue; // No receiver can follow such fading as the exact ratios do.
        }
        Random random{2};
        double lost = 0;
        double lost_anyway = 0;
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const Word sent = random_codeword(code, random);
            SoftBits bits = impaired_bits(code, sent, channel, random);
            calibration.from_samples(bits.samples);
            lost += recovers(decoder, bits.samples, sent) ? 0 : 1;
            lost_anyway += recovers(decoder, bits.exact, sent) ? 0 : 1;
        }
        BOOST_TEST(lost <= 1.5 * lost_anyway + 3, channel.name << ": " << lost);
    }
}

BOOST_AUTO_TEST_CASE(clean_noise_loses_nothing_in_short_words_or_long_frames) {
    for (const auto& [name, depth] : {std::pair{"p25-lc", 1}, {"dvb", 1}, {"ccsds", 20}}) {
        const Code code = Code::named(name);
        BitCalibration calibration = calibration_for(code);
        Random random{3};
        double ours = 0;
        double exact = 0;
        for (std::size_t bits = 0; bits < 80000;) {
            const Word sent = random.symbols(code.length() * depth, code.field().size());
            Floats values = bpsk(code, sent, 4.5, random);
            exact += cross_entropy(values, sent);
            calibration.from_samples(values);
            ours += cross_entropy(values, sent);
            bits += values.size();
        }
        BOOST_TEST(ours < 1.03 * exact, name << ": " << ours / exact);
    }
}

BOOST_AUTO_TEST_CASE(weak_wrong_bits_in_an_otherwise_clean_word_are_corrected) {
    const Code code = Code::named("ccsds");
    Decoder decoder{code};
    Random random{4};
    for (const double decibels : {200, 40, 25, 20, 15}) {
        const Word sent = random_codeword(code, random);
        Floats values = impaired_bits(code, sent, {.decibels = decibels}, random).samples;
        for (const std::size_t position : random.distinct(24, code.length())) {
            values[8 * position + random.below(8)] *= -0.1F;
        }
        calibration_for(code).from_samples(values);
        BOOST_TEST(recovers(decoder, values, sent), decibels << " dB");
        BOOST_TEST(cross_entropy(values, sent) < 100, decibels << " dB");
    }
}

BOOST_AUTO_TEST_CASE(true_ratios_are_left_alone) {
    const Code code = Code::named("ccsds");
    BitCalibration calibration = calibration_for(code);
    Random random{5};
    std::vector<BitImpairments> channels = impaired_channels(0.3);
    // Independent fading, whose sizes look just like those of noise.
    channels.push_back({.name = "Rician", .decibels = 9, .fade_bits = 0.3, .scattered = 0.3});
    for (const BitImpairments& channel : channels) {
        for (std::size_t frame = 0; frame < repeats(10); ++frame) {
            const Word sent = random_codeword(code, random);
            const Floats exact = impaired_bits(code, sent, channel, random).exact;
            Floats values = exact;
            calibration.from_ratios(values);
            const double before = cross_entropy(exact, sent);
            const bool too_easy_or_hard = before < 60 || before > 200;
            BOOST_TEST((values == exact || too_easy_or_hard), channel.name << ": " << before);
        }
    }
}

BOOST_AUTO_TEST_CASE(ratios_at_a_wrong_scale_lose_little) {
    const Code code = Code::named("ccsds");
    BitCalibration calibration = calibration_for(code);
    Random random{6};
    const Word sent = random_codeword(code, random);
    const Floats exact = bpsk(code, sent, 4.8, random);
    for (const float factor : {1e-20F, 0.1F, 0.5F, 0.8F, 1.3F, 2.0F, 10.0F, 1e20F}) {
        Floats values = scaled(exact, factor);
        calibration.from_ratios(values);
        BOOST_TEST(cross_entropy(values, sent) < 1.1 * cross_entropy(exact, sent), factor);
    }
}

Floats odd_values(Random& random) {
    const std::array<float, 9> odd{
        0, infinity, 1e-45F, 1e-38F, 1, 1.01F, 127, 1e38F, std::numeric_limits<float>::max()};
    const std::size_t kinds = random.between(1, odd.size());
    const std::size_t first = random.below(odd.size());
    const std::size_t ordinary = random.below(3);
    Floats values(random.below(std::size_t{2} << random.below(11)));
    for (float& value : values) {
        value = random.below(2) < ordinary ? static_cast<float>(std::abs(1 + gaussian(random) / 2))
                                           : odd[(first + random.below(kinds)) % odd.size()];
    }
    return values;
}

BOOST_AUTO_TEST_CASE(any_values_give_finite_sizes_that_ignore_the_signs) {
    Random random{7};
    for (std::size_t trial = 0; trial < repeats(1000); ++trial) {
        const std::size_t length = random.between(2, 300);
        BitCalibration calibration{length, random.below(length),
                                   static_cast<unsigned>(random.between(1, 16))};
        const auto calibrate = [&](Floats& values) {
            trial % 2 == 0 ? calibration.from_samples(values) : calibration.from_ratios(values);
        };
        Floats sizes = odd_values(random);
        Floats values = sizes;
        for (float& value : values) {
            value = random.below(2) == 0 ? value : -value;
        }
        const bool has_offset = detail::estimate_offset(values).has_value();
        Floats ratios = values;
        calibrate(sizes);
        calibrate(ratios);
        bool sound = true;
        for (std::size_t i = 0; i < values.size(); ++i) {
            sound = sound && std::abs(ratios[i]) <= BitCalibration::certain &&
                    (values[i] == 0) == (sizes[i] == 0) && (values[i] != 0 || ratios[i] == 0) &&
                    (has_offset || ratios[i] == std::copysign(sizes[i], values[i]));
        }
        BOOST_TEST(sound, "trial " << trial);
    }
}

BOOST_AUTO_TEST_CASE(an_offset_is_found_whatever_the_share_of_ones) {
    const Code code = Code::named("ccsds");
    Random random{8};
    for (const Symbol mask : {0xff, 0x0f, 0x11}) {
        Word sent = random.symbols(code.length(), 256);
        for (Symbol& symbol : sent) {
            symbol &= mask;
        }
        for (const double offset : {0.0, 0.2, -0.5}) {
            const Floats values = scaled(
                impaired_bits(code, sent, {.decibels = 5.3, .offset = offset}, random).samples, 50);
            const auto found = detail::estimate_offset(values).value_or(detail::BitOffset{});
            BOOST_TEST(std::abs(found.share - offset) <= (offset == 0 ? 0 : 0.09));
            BOOST_TEST(std::abs(found.value / 50 - offset) <= 0.09);
        }
    }
}

BOOST_AUTO_TEST_CASE(constant_bits_and_noise_have_no_offset) {
    const Code code = Code::named("ccsds");
    const Word zeros(code.length());
    Random random{9};
    for (const BitImpairments& channel : {BitImpairments{.decibels = 4},
                                          {.decibels = 20},
                                          {.decibels = 0},
                                          {.decibels = 5, .lowest = -1, .highest = 1},
                                          {.decibels = 5, .stretch = 2040}}) {
        for (std::size_t frame = 0; frame < repeats(40); ++frame) {
            BOOST_TEST(
                !detail::estimate_offset(impaired_bits(code, zeros, channel, random).samples));
        }
    }
    const Word sent = random_codeword(code, random);
    BOOST_TEST(!detail::estimate_offset(
        impaired_bits(code, sent, {.decibels = 9, .offset = 4}, random).samples));
}

BOOST_AUTO_TEST_CASE(only_the_order_of_reliabilities_counts) {
    Random random{10};
    for (const std::size_t levels : {1, 2, 8, 100000}) {
        const Floats ranks = random.symbols<float>(3 * 255, levels);
        Floats chances = ranks;
        Floats moved = ranks;
        for (float& value : moved) {
            value = value == 0 ? -infinity : value * 0x1p-60F - 0x1p-45F;
        }
        detail::calibrate_reliabilities(chances, 255, 32, 256);
        detail::calibrate_reliabilities(moved, 255, 32, 256);
        BOOST_TEST((chances == moved));
        bool ordered = true;
        for (std::size_t i = 1; i < ranks.size(); ++i) {
            ordered = ordered && (ranks[i] <=> ranks[i - 1]) == (chances[i] <=> chances[i - 1]);
        }
        BOOST_TEST(ordered);
        const double errors = 255 - std::accumulate(chances.begin(), chances.end(), 0.0) / 3;
        BOOST_TEST((errors > 17 && errors < 22), errors);
        BOOST_TEST((std::ranges::min(chances) > 1.0 / 256 && std::ranges::max(chances) < 1));
    }
}

BOOST_AUTO_TEST_CASE(flags_on_most_errors_let_koetter_vardy_decode) {
    const Code code = Code::named("ccsds");
    Random random{11};
    const Word sent = random_codeword(code, random);
    const std::vector<std::size_t> wrong = random.distinct(24, code.length());
    const Word received = corrupted(sent, wrong, code.field(), random);
    Floats chances(code.length(), 1);
    for (const std::size_t position : std::span{wrong}.first(22)) {
        chances[position] = 0;
    }
    detail::calibrate_reliabilities(chances, 255, 32, 256);
    Table table;
    for (std::size_t i = 0; i < chances.size(); ++i) {
        table.resize(table.size() + 256, (1.0 - chances[i]) / 255);
        table[256 * i + received[i]] = chances[i];
    }
    BOOST_TEST(meets_score_condition(code, table, sent, 8.99));
}

BOOST_AUTO_TEST_SUITE_END()
