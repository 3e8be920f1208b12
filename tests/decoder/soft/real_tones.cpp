#include "decoder/soft/tone_channels.hpp"
#include "decoder/soft/tones/power_calibration.hpp"
#include "decoder/soft/tones/row_judge.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(real_tones)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(recorded_jt65_frames_pass_the_judge_and_decode) {
    if (frame_records().empty()) {
        return;
    }
    const Code code = Code::named("jt65");
    const double least = least_log_chance(code);
    detail::PowerCalibration calibration;
    detail::RowJudge judge;
    std::size_t passed = 0;
    std::size_t decoded = 0;
    for (const FrameRecord& frame : frame_records()) {
        if (frame.tone_powers.empty()) {
            continue;
        }
        std::vector<float> rows = frame.tone_powers;
        const float top = std::ranges::max(rows);
        std::ranges::for_each(rows, [top](float& value) { value /= top; });
        calibration.calibrate(rows, 64);
        const detail::Evidence evidence = evidence_of_rows(rows, 64);
        judge.load(evidence);
        if (judge.log_chance(frame.codeword, least) >= least) {
            ++passed;
            BOOST_TEST(!judge.is_hopeless(least), frame.where());
        }
        detail::sharpen_rows(rows, 64);
        decoded +=
            meets_score_condition(code, {rows.begin(), rows.end()}, frame.codeword, 8.99) ? 1 : 0;
    }
    BOOST_TEST(passed >= 19U);
    BOOST_TEST(decoded >= 15U);
}

BOOST_AUTO_TEST_SUITE_END()
