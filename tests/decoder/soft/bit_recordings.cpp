// Calibration and the judge on the soft bits of off-air frames.
#include "decoder/soft/bit_channels.hpp"
#include "decoder/soft/bits/bit_calibration.hpp"
#include "decoder/soft/bits/bit_judge.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(bit_recordings)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(every_known_codeword_passes_and_lost_ones_come_back) {
    if (frame_records().empty()) {
        return;
    }
    std::size_t recovered = 0;
    for (const FrameRecord& frame : frame_records()) {
        if (frame.soft_bits.empty() || frame.codeword.empty()) {
            continue;
        }
        const Code code = Code::cyclic(frame.parameters);
        const std::size_t parity = code.length() - code.dimension();
        std::vector<float> ratios = frame.soft_bits;
        detail::BitCalibration{code.length(), parity, 8}.from_samples(ratios);
        const detail::Evidence evidence = evidence_of_ratios(ratios, 8);
        detail::BitJudge judge;
        judge.load(evidence);
        const double least = -8 * static_cast<double>(parity) * std::numbers::ln2 - std::log(1e-9);
        BOOST_TEST(!judge.is_hopeless(least), frame.where());
        BOOST_TEST(judge.log_chance(frame.codeword) >= least, frame.where());
        Word word(code.length());
        if (frame.beyond_unique && Decoder{code}.decode(Llr{ratios}, word)) {
            BOOST_TEST((word == frame.codeword), frame.where());
            ++recovered;
        }
    }
    BOOST_TEST(recovered >= 6U);
}

BOOST_AUTO_TEST_SUITE_END()
