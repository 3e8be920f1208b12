// Off-air frames, barcode scans and published vectors.
#include "common/effort.hpp"
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(real_frames)

using namespace rslist;
using namespace rslist::testing;

bool is_lost_but_known(const FrameRecord& frame) {
    return frame.beyond_unique && !frame.codeword.empty();
}

bool decodes(const FrameRecord& frame, const DecoderOptions& options) {
    Word word = frame.received;
    return Decoder{Code::cyclic(frame.parameters), options}.decode(word) && word == frame.codeword;
}

BOOST_AUTO_TEST_CASE(radius_t_does_what_a_classical_decoder_does) {
    for (const Kernel kernel : available_kernels()) {
        for (const FrameRecord& frame : frame_records()) {
            if (frame.interleave == 1) {
                const Code code = Code::cyclic(frame.parameters).with_kernel(kernel);
                Word word = frame.received;
                const Result result = Decoder{code, {code.unique_radius()}}.decode(word);
                BOOST_TEST(
                    (frame.beyond_unique
                         ? result.status() == Status::failed && word == frame.received
                         : result && result.errors() == frame.errors && word == frame.codeword),
                    frame.where());
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(lost_frames_come_back) {
    if (frame_records().empty()) {
        return;
    }
    std::size_t jt65 = 0;
    std::size_t satellites = 0;
    for (const FrameRecord& frame : frame_records()) {
        if (is_lost_but_known(frame) && frame.file == "jt65-wsjtx-offair.jsonl") {
            jt65 += decodes(frame, {35, Mode::gs}) ? 1 : 0;
        }
        if (is_lost_but_known(frame) && frame.file.starts_with("ccsds") && frame.errors == 17) {
            satellites += decodes(frame, {}) ? 1 : 0;
        }
    }
    BOOST_TEST(jt65 == 3U);
    BOOST_TEST(satellites == 7U);
}

BOOST_AUTO_TEST_CASE(lost_frames_are_listed_at_their_radius) {
    if (frame_records().empty()) {
        return;
    }
    const DecoderOptions quick{.max_seconds = 0.1};
    std::size_t listed = 0;
    for (const FrameRecord& frame : frame_records()) {
        if (is_lost_but_known(frame)) {
            const Code code = Code::cyclic(frame.parameters);
            if (frame.errors <= largest_radius(code, quick)) {
                const auto list = codewords_of(Decoder{code, {frame.errors}}.list(frame.received));
                BOOST_TEST(std::ranges::binary_search(list, frame.codeword), frame.where());
                ++listed;
            }
        }
    }
    BOOST_TEST(std::ranges::count_if(frame_records(), is_lost_but_known) == 114);
    BOOST_TEST(listed >= 47U);
}

BOOST_AUTO_TEST_CASE(raw_soft_values_lose_nothing_and_gain_frames) {
    if (frame_records().empty()) {
        return;
    }
    std::multiset<std::string> gained;
    std::set<std::size_t> gained_errors;
    for (const FrameRecord& frame : frame_records()) {
        if (frame.soft_bits.empty() && frame.tone_powers.empty()) {
            continue;
        }
        const SoftWord soft = frame.soft_bits.empty() ? SoftWord{Powers{frame.tone_powers}}
                                                      : Samples{frame.soft_bits};
        Word word(frame.received.size());
        const Result result =
            Decoder{Code::cyclic(frame.parameters), {.lambda = 16.99}}.decode(soft, word);
        BOOST_TEST((result || frame.beyond_unique), frame.where());
        BOOST_TEST((!result || frame.codeword.empty() || word == frame.codeword), frame.where());
        if (result && is_lost_but_known(frame)) {
            BOOST_TEST_MESSAGE(frame.where() << ": " << frame.errors << " errors");
            gained.insert(frame.file);
            gained_errors.insert(frame.errors);
        }
    }
    BOOST_TEST(gained.count("jt65-wsjtx-offair.jsonl") == 3U);
    BOOST_TEST(gained.count("ccsds-u482c.jsonl") >= 6U);
    BOOST_TEST(gained_errors.contains(21));
}

BOOST_AUTO_TEST_CASE(ordered_statistics_recovers_most_of_the_lost_ones) {
    if (frame_records().empty()) {
        return;
    }
    for (const auto& [effort, satellite, jt65] :
         {std::tuple{0, 6U, 5U}, {2, 7U, 8U}, {4, 10U, 9U}}) {
        if (sanitized && effort > 2) {
            continue;
        }
        std::multiset<bool> lost; // Whether from tones.
        std::multiset<bool> recovered;
        for (const FrameRecord& frame : frame_records()) {
            const bool is_tones = !frame.tone_powers.empty();
            if (frame.codeword.empty() || (frame.soft_bits.empty() && !is_tones)) {
                continue;
            }
            Word word(frame.received.size());
            const Result result =
                Decoder{Code::cyclic(frame.parameters), {.effort = effort}}.decode(
                    is_tones ? SoftWord{Powers{frame.tone_powers}} : Samples{frame.soft_bits},
                    word);
            BOOST_TEST((result ? word == frame.codeword : frame.beyond_unique), frame.where());
            if (frame.beyond_unique) {
                lost.insert(is_tones);
            }
            if (result && frame.beyond_unique) {
                recovered.insert(is_tones);
            }
        }
        BOOST_TEST((lost.count(false) == 12U && lost.count(true) == 12U));
        BOOST_TEST(recovered.count(false) >= satellite);
        BOOST_TEST(recovered.count(true) >= jt65);
    }
}

BOOST_AUTO_TEST_SUITE_END()
