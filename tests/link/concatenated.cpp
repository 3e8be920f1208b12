// The recovery of synchronised frames behind the inner code: what it gains, and what it refuses.
#include "common/effort.hpp"
#include "link/recovery.hpp"
#include "link/streams.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <functional>

BOOST_AUTO_TEST_SUITE(concatenated)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

/// Makes the value of a step from the level that was sent and Gaussian noise.
using Distortion = std::function<float(std::size_t step, float level, float noise)>;

float undistorted(std::size_t /*step*/, float level, float noise) {
    return level + noise;
}

Link coded_link(const Code& code, std::size_t depth, bool differential = false) {
    return {.code = code, .depth = depth, .inner = InnerCode::ccsds, .differential = differential};
}

Code short_code(std::size_t n, std::size_t k) {
    return Code::cyclic({.field = Field::binary(8, 0x11d), .n = n, .k = k, .first_root = 0});
}

struct Trial {
    explicit Trial(const Link& link, DecoderOptions given = {})
        : format{link}, options{std::move(given)}, recovery{
                                                       concatenated_recovery(format, options)} {}

    void send(const Bytes& sent, double ebn0, const Distortion& distort = undistorted) {
        const Link& link = format.link();
        const std::span<const LinkFormat::Slot> slots = format.slots();
        const double rate = static_cast<double>(format.period_steps() * link.code.dimension()) /
                            static_cast<double>(slots.size() * link.code.length());
        const auto deviation = static_cast<float>(std::sqrt(std::pow(10, -ebn0 / 10) / (2 * rate)));
        message = sent;
        Transmitter transmitter{link};
        Bytes twice = sent;
        twice.insert(twice.end(), sent.begin(), sent.end());
        const std::span<const std::uint8_t> bits = transmitter.push(twice);
        window.assign(2 * (format.frame_steps() + std::min(tail, format.frame_steps())), 0);
        for (std::size_t i = 0; i < format.values_of(window.size() / 2); ++i) {
            const LinkFormat::Slot& slot = slots[i % slots.size()];
            const std::size_t step = i / slots.size() * format.period_steps() + slot.step;
            const float level = (bits[i] != 0) != slot.is_inverted ? 1 : -1;
            window[2 * step + slot.output] =
                distort(step, level, deviation * quick_gaussian(random));
        }
    }
    Bytes new_message() {
        Bytes bytes = random.symbols<std::uint8_t>(format.message_bytes(), 256);
        write_crc(options.crc, bytes);
        return bytes;
    }

    /// The frames lost by the first pass, and after each effort. None may be wrong.
    std::array<std::size_t, 4> losses(std::size_t frames, double ebn0,
                                      const Distortion& distort = undistorted) {
        std::array<std::size_t, 4> lost{};
        for (std::size_t frame = 0; frame < frames; ++frame) {
            send(new_message(), ebn0, distort);
            const bool is_easy = recovery->first_pass(window);
            lost[0] += is_easy ? 0 : 1;
            for (int effort = 0; effort <= 2; ++effort) {
                lost[effort + 1] += recovery->rescue(effort) ? 0 : 1;
            }
            const FrameReport report = recovery->report();
            BOOST_TEST((!report.is_decoded || report.message == message));
            BOOST_TEST(report.is_rescued == (report.is_decoded && !is_easy));
        }
        return lost;
    }
    [[nodiscard]] bool decodes() const {
        return recovery->first_pass(window) || recovery->rescue(2);
    }

    LinkFormat format;
    DecoderOptions options;
    std::unique_ptr<FrameRecovery> recovery;
    std::size_t tail = window_tail_steps;
    Random random{7};
    Bytes message;
    std::vector<float> window;
};

/// The first pass loses a fifth of the frames or more, and the default effort next to none.
void check_rescues(Trial& trial, double ebn0, const Distortion& distort = undistorted) {
    const std::size_t frames = repeats(30);
    const std::array<std::size_t, 4> lost = trial.losses(frames, ebn0, distort);
    BOOST_TEST(lost[0] >= frames / 5);
    BOOST_TEST(lost[3] <= 1U);
}

BOOST_AUTO_TEST_CASE(error_rates_are_low_half_a_decibel_below_the_standard_receiver) {
    const std::size_t frames = repeats(60);
    const Code code = Code::named("ccsds");
    BOOST_TEST(Trial{coded_link(code, 5)}.losses(frames, 1.87)[1] <= 2U);
    BOOST_TEST(Trial{coded_link(code, 5)}.losses(frames, 1.73)[3] <= 2U);
    BOOST_TEST(Trial{coded_link(code, 1)}.losses(2 * frames, 2.25)[1] <= 4U);
    BOOST_TEST(Trial{coded_link(code, 1)}.losses(2 * frames, 1.95)[3] <= 3U);
}

BOOST_AUTO_TEST_CASE(any_layout_rate_and_marker_is_rescued) {
    Random random{1};
    const Code odd = Code::named("ccsds")
                         .shortened(120)
                         .masked(random.symbols<std::uint8_t>(120, 256))
                         .omitting({.punctured = {100, 119}})
                         .ordered(Order::reversed);
    for (const std::size_t depth : {1U, 3U}) {
        Link link = coded_link(odd, depth, true);
        link.marker = 0x5a3c7;
        link.marker_bits = 19;
        Trial layout{link};
        layout.tail = 0;
        check_rescues(layout, depth == 1 ? 2.15 : 2.0);

        link = coded_link(Code::named("ccsds"), depth);
        link.rate = InnerRate::r3_4;
        link.randomiser = Randomiser::none;
        Trial punctured{link};
        check_rescues(punctured, 3.05);
    }
}

BOOST_AUTO_TEST_CASE(calibration_copes_with_real_demodulators) {
    Trial trial{coded_link(Code::named("ccsds"), 2)};
    check_rescues(trial, 3.75, [](std::size_t, float level, float noise) {
        return std::copysign(1e-30F, level + noise);
    });
    check_rescues(trial, 2.1, [](std::size_t, float level, float noise) {
        return std::clamp(std::round(4 * (level + noise)), -4.0F, 4.0F);
    });
    check_rescues(trial, 2.25, [](std::size_t step, float level, float noise) {
        return step % 401 == 0 ? 1e30F * noise : level + noise;
    });
    check_rescues(trial, 5.5, [](std::size_t step, float level, float noise) {
        return step % 18 < 6 ? 0 : level + noise;
    });
    // An automatic gain control that raises the noise in a fade.
    check_rescues(trial, 2.4, [](std::size_t step, float level, float noise) {
        return level + (step % 2048 < 512 ? 1.17F : 0.7F) * noise;
    });
}

BOOST_AUTO_TEST_CASE(kernels_and_the_steps_of_effort_change_nothing) {
    const Code code = Code::named("ccsds");
    Trial trial{coded_link(code, 2)};
    for (std::size_t frame = 0; frame < repeats(10); ++frame) {
        trial.losses(1, 1.55);
        const FrameReport expected = trial.recovery->report();
        for (const Kernel kernel : available_kernels()) {
            Trial other{coded_link(code.with_kernel(kernel), 2)};
            other.window = trial.window;
            BOOST_TEST(other.decodes() == expected.is_decoded);
            const FrameReport report = other.recovery->report();
            BOOST_TEST((report.words == expected.words && report.errors == expected.errors));
            BOOST_TEST(report.ebn0 == expected.ebn0);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_first_pass_estimates_the_signal_and_is_all_of_mode_unique) {
    Trial trial{coded_link(Code::named("ccsds"), 4), {.mode = Mode::unique}};
    const auto hard = [](std::size_t, float level, float noise) {
        return std::copysign(1.0F, level + noise);
    };
    for (const Distortion& distort : std::array<Distortion, 2>{undistorted, hard}) {
        trial.send(trial.new_message(), 5, distort);
        BOOST_TEST(trial.decodes());
        BOOST_TEST(std::abs(trial.recovery->report().ebn0 - 5) < 0.4);
    }
    const std::array<std::size_t, 4> lost = trial.losses(3, 1.6);
    BOOST_TEST((lost[0] > 0 && lost[3] == lost[0]));
}

BOOST_AUTO_TEST_CASE(the_crc_and_the_filter_must_hold) {
    for (const std::size_t depth : {1U, 2U}) {
        const Link link = coded_link(short_code(60, 44), depth);
        Trial checked{link, {.crc = Crc::crc16_ccsds}};
        Trial filtered{link,
                       {.accept = [](std::span<const Symbol> message) { return message[0] != 0; }}};
        for (std::size_t frame = 0; frame < repeats(20); ++frame) {
            Bytes message = checked.new_message();
            message[0] = message[0] == 0 ? 1 : 0;
            checked.send(message, frame % 2 == 0 ? 2 : 6);
            BOOST_TEST(!checked.decodes());
            message[0] = 0;
            filtered.send(message, frame % 2 == 0 ? 2 : 6);
            BOOST_TEST(!filtered.decodes());
        }
        BOOST_TEST(checked.losses(3, 4)[3] == 0U);
    }
}

// Six bytes of parity cannot reach these odds against noise alone.
BOOST_AUTO_TEST_CASE(the_bits_of_a_crc_count_as_parity) {
    const Link link = coded_link(short_code(40, 34), 1);
    const std::array<std::size_t, 4> plain = Trial{link, {.max_false_accept = 1e-15}}.losses(60, 2);
    BOOST_TEST((plain[0] > 0 && plain[3] == plain[0]));
    const std::array<std::size_t, 4> checked =
        Trial{link, {.max_false_accept = 1e-15, .crc = Crc::crc32}}.losses(60, 2);
    BOOST_TEST(2 * checked[3] < checked[0]);
}

BOOST_AUTO_TEST_CASE(extreme_codes_decode_a_signal_and_survive_noise) {
    for (const Code& code :
         {short_code(1, 1), short_code(9, 8), short_code(12, 1), short_code(40, 9)}) {
        for (const std::size_t depth : {1U, 9U}) {
            Trial trial{coded_link(code, depth)};
            trial.send(Bytes(trial.format.message_bytes(), 0x17), 20);
            BOOST_TEST(trial.decodes());
            trial.send(trial.new_message(), -20);
            BOOST_TEST((!trial.decodes() || code.length() < 10));
        }
    }
}

BOOST_AUTO_TEST_CASE(noise_and_blanks_pass_no_more_often_than_allowed) {
    const auto noise = [](std::size_t, float, float value) { return value; };
    const auto gap = [](std::size_t step, float, float value) {
        return step / 40 == 2 ? 0 : value;
    };
    const auto sparse = [](std::size_t, float, float value) { return std::trunc(2 * value); };
    const std::size_t frames = repeats(100);
    for (const std::size_t depth : {1U, 2U}) {
        constexpr double allowed = 0.1;
        Trial trial{coded_link(short_code(14, 8), depth), {.max_false_accept = allowed}};
        for (const Distortion& distort : std::array<Distortion, 3>{noise, gap, sparse}) {
            std::size_t passed = 0;
            for (std::size_t frame = 0; frame < frames; ++frame) {
                trial.send(trial.new_message(), 4, distort);
                passed += trial.decodes() || trial.recovery->decoded_words() > 0 ? 1 : 0;
            }
            BOOST_TEST(static_cast<double>(passed) <=
                       std::ceil(allowed * static_cast<double>(frames)));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_carrier_or_silence_is_no_frame_but_a_message_of_zeros_is) {
    for (const Randomiser randomiser : {Randomiser::ccsds, Randomiser::none}) {
        Link link = coded_link(Code::named("ccsds"), 2);
        link.randomiser = randomiser;
        Trial trial{link};
        for (const float idle : {0.0F, 1.0F, -1.0F}) {
            for (const std::size_t from : {32U, 100U}) {
                trial.send(trial.new_message(), 6, [&](std::size_t step, float level, float noise) {
                    return step < from ? level : idle * (1 + noise);
                });
                BOOST_TEST(!trial.decodes());
                BOOST_TEST(trial.recovery->decoded_words() == 0U);
            }
        }
        trial.send(Bytes(trial.format.message_bytes()), 6);
        BOOST_TEST(trial.decodes() == (randomiser != Randomiser::none));
    }
}

BOOST_AUTO_TEST_SUITE_END()
