// The ladder of efforts, and what it gains.
#include "common/effort.hpp"
#include "decoder/channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(efforts)

using namespace rslist;
using namespace rslist::testing;

/// A codeword's soft values at that Eb/N0: ratios of BPSK, or powers of FSK.
struct Reception {
    Reception(const Code& code, SoftKind soft_kind, double decibels, Random& random)
        : kind{soft_kind}, sent{random_codeword(code, random)} {
        const double bits = std::log2(code.field().size()) * static_cast<double>(code.dimension()) /
                            static_cast<double>(code.length());
        values = kind == SoftKind::powers
                     ? fsk(code, sent, bits * std::pow(10, decibels / 10), random)
                     : bpsk(code, sent, decibels, random);
    }

    bool is_recovered_by(Decoder& decoder, Positions erasures = {}) const {
        Word word(sent.size());
        const Result result = decoder.decode(SoftInput{kind, values}, word, erasures);
        BOOST_TEST((!result || word == sent));
        return result && word == sent;
    }

    SoftKind kind;
    Word sent;
    std::vector<float> values;
};

std::size_t losses(const Code& code, SoftKind kind, const DecoderOptions& options, double decibels,
                   std::size_t frames) {
    Decoder decoder{code, options};
    Random random{1};
    std::size_t lost = 0;
    for (std::size_t frame = 0; frame < frames; ++frame) {
        lost += Reception{code, kind, decibels, random}.is_recovered_by(decoder) ? 0 : 1;
    }
    return lost;
}

BOOST_AUTO_TEST_CASE(one_frame_in_a_hundred_is_lost_at_the_stated_points) {
    struct Point {
        const char* preset;
        SoftKind kind;
        int effort;
        double decibels;
    };
    constexpr std::size_t frames = repeats(400);
    for (const Point& point : {Point{"ccsds", SoftKind::llr, 1, 5.05},
                               {"ccsds", SoftKind::llr, 2, 4.55},
                               {"ccsds", SoftKind::samples, 2, 4.65},
                               {"dvb", SoftKind::llr, 2, 4.85},
                               {"jt65", SoftKind::powers, 1, 5.35},
                               {"jt65", SoftKind::powers, 2, 4.9}}) {
        const std::size_t lost = losses(Code::named(point.preset), point.kind,
                                        {.effort = point.effort}, point.decibels, frames);
        BOOST_TEST(lost <= 0.01 * frames + 2 * std::sqrt(0.01 * frames),
                   point.preset << " at effort " << point.effort << ": " << lost);
    }
}

BOOST_AUTO_TEST_CASE(other_codes_gain_as_much) {
    constexpr std::size_t frames = repeats(60);
    for (const auto& [code, decibels] : {std::pair{Code::named("kp4"), 5.9},
                                         {Code::named("dabplus"), 5.0},
                                         {Code::named("rs41"), 5.0},
                                         {Code::named("p25-lc"), 4.0},
                                         {Code::named("ccsds").shortened(64), 3.5}}) {
        BOOST_TEST(losses(code, SoftKind::llr, {}, decibels, frames) <=
                       losses(code, SoftKind::llr, {.mode = Mode::kv}, decibels + 0.4, frames),
                   "n = " << code.length());
    }
}

BOOST_AUTO_TEST_CASE(each_level_recovers_all_that_the_one_below_does) {
    for (const auto& [preset, kind, decibels] :
         {std::tuple{"ccsds", SoftKind::samples, 4.25}, {"jt65", SoftKind::powers, 4.3}}) {
        const Code code = Code::named(preset);
        std::vector<Decoder> decoders;
        decoders.reserve(4);
        for (int effort = 0; effort < (sanitized ? 3 : 4); ++effort) {
            decoders.emplace_back(code, DecoderOptions{.effort = effort});
        }
        Random random{2};
        std::set<std::vector<bool>> outcomes;
        for (std::size_t frame = 0; frame < repeats(60); ++frame) {
            const Reception reception{code, kind, decibels, random};
            std::vector<bool> recovered;
            recovered.reserve(decoders.size());
            for (Decoder& decoder : decoders) {
                recovered.push_back(reception.is_recovered_by(decoder));
            }
            BOOST_TEST(std::is_sorted(recovered.begin(), recovered.end()));
            outcomes.insert(recovered);
        }
        BOOST_TEST((sanitized || outcomes.size() >= 3), preset);
    }
}

BOOST_AUTO_TEST_CASE(layouts_erasures_and_prime_fields_work) {
    Random random{3};
    const Code bits =
        Code::named("ccsds").shortened(150).omitting({{3, 149}, {10}}).ordered(Order::reversed);
    const Code tones = Code::cyclic({Field::prime(37), 36, 8});
    for (const auto& [code, kind, decibels] :
         {std::tuple{bits, SoftKind::llr, 4.7}, {tones, SoftKind::powers, 5.4}}) {
        Decoder osd{code, {.mode = Mode::osd}};
        Decoder hard{code, {.mode = Mode::unique}};
        const std::vector<std::size_t> erasures{0, 17};
        std::size_t gained = 0;
        for (std::size_t frame = 0; frame < 12; ++frame) {
            Reception reception{code, kind, decibels, random};
            std::fill_n(reception.values.begin(), 8, 1e6F);
            gained += reception.is_recovered_by(osd, erasures) &&
                              !reception.is_recovered_by(hard, erasures)
                          ? 1
                          : 0;
        }
        BOOST_TEST(gained >= 4U, "q = " << code.field().size());
    }
}

BOOST_AUTO_TEST_CASE(the_result_names_the_search_that_settled_it) {
    const Code code = Code::named("ccsds");
    Random random{4};
    const Reception reception{code, SoftKind::llr, 4.5, random};
    const SoftInput input{SoftKind::llr, reception.values};
    Word word(code.length());
    BOOST_TEST(!(Decoder{code, {.mode = Mode::kv}}.decode(input, word)));
    BOOST_TEST(!(Decoder{code, {.lambda = 8.99}}.decode(input, word)));
    BOOST_TEST((Decoder{code}.decode(input, word).mode() == Mode::osd && word == reception.sent));
}

BOOST_AUTO_TEST_CASE(the_stages_of_an_effort_are_among_those_of_the_next) {
    const auto methods = [](const Code& code, SoftKind kind, const DecoderOptions& options) {
        std::multiset<std::string_view> found;
        for (const SoftStage& stage : plan_soft(code, kind, options)) {
            found.insert(stage.method);
        }
        return found;
    };
    for (const Preset& preset : presets()) {
        const Code code = Code::named(preset.name);
        for (int effort = 0; effort < limits::effort; ++effort) {
            BOOST_TEST(std::ranges::includes(methods(code, SoftKind::llr, {.effort = effort + 1}),
                                             methods(code, SoftKind::llr, {.effort = effort})));
        }
    }
    BOOST_TEST(methods(Code::named("ccsds"), SoftKind::llr, {}).contains("Koetter-Vardy"));
    const Code huge = Code::cyclic({Field::binary(16), 4096, 2048});
    for (const SoftStage& stage : plan_soft(huge, SoftKind::llr)) {
        BOOST_TEST((stage.mode == Mode::kv));
    }
    BOOST_TEST(refuses(ErrorKind::unsupported, "cannot afford",
                       [&] { (void)plan_soft(huge, SoftKind::llr, {.mode = Mode::osd}); }));
    BOOST_TEST(refuses(ErrorKind::argument, "effort", [] {
        (void)Decoder{Code::named("ccsds"), {.effort = 5}};
    }));
}

BOOST_AUTO_TEST_SUITE_END()
