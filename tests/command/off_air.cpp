// Recorded frames, given to the command as a user would.
#include "command/cases.hpp"
#include "common/corpus.hpp"

BOOST_AUTO_TEST_SUITE(off_air)

using namespace rslist::testing;

/// The frames of `file` that `wanted` picks, as the lines that decode reads and should write.
struct Selection {
    std::size_t count = 0;
    std::string words;
    std::string powers;
    std::string messages;

    template <class Wanted>
    Selection(std::string_view file, Wanted wanted) {
        for (const FrameRecord& frame : frame_records()) {
            if (frame.file.starts_with(file) && !frame.codeword.empty() && wanted(frame)) {
                ++count;
                words += dec_line(frame.received);
                powers += bytes_of(frame.tone_powers);
                messages += dec_line(
                    std::span{frame.codeword}.first(frame.interleave * frame.parameters.k));
            }
        }
    }
};

BOOST_AUTO_TEST_CASE(lost_jt65_frames_come_back) {
    if (!outside_data()) {
        return;
    }
    const Selection lost{"jt65-wsjtx-offair",
                         [](const auto& frame) { return frame.beyond_unique; }};
    BOOST_TEST(lost.count == 3);
    check_holds(run("decode --code jt65 --format dec --mode unique", lost.words).err, "3 failed");
    check_output(run("decode --code jt65 --format dec --mode gs --radius 35", lost.words),
                 lost.messages);
    check_output(
        run("decode --code jt65 --soft powers --lambda 16.99 --output-format dec", lost.powers),
        lost.messages);
}

BOOST_AUTO_TEST_CASE(seventeen_errors_need_no_flag_but_the_code) {
    std::size_t count = 0;
    for (const FrameRecord& frame : frame_records()) {
        if (frame.file.starts_with("ccsds") && frame.errors == 17) {
            ++count;
            check_output(
                run(fmt::format("decode --format dec --code {} -n {}",
                                frame.parameters.dual_basis ? "ccsds" : "ccsds-conventional",
                                frame.parameters.n),
                    dec_line(frame.received)),
                dec_line(std::span{frame.codeword}.first(frame.parameters.k)));
        }
    }
    BOOST_TEST((count == 7 || !outside_data()));
}

BOOST_AUTO_TEST_CASE(frames_decode_as_they_were_received) {
    const Selection interleaved{"ccsds-astrocast-interleaved", [](const auto&) { return true; }};
    check_output(run("decode --code ccsds --interleave 5 --format dec", interleaved.words),
                 interleaved.messages);
    for (const FrameRecord& frame : frame_records()) {
        if (frame.zero_fill > 0 && !frame.beyond_unique) {
            const std::size_t k = frame.parameters.k;
            check_output(
                run(fmt::format("decode --field 2^8 -n 255 -k {} --zero {}..{} --format dec", k,
                                k - frame.zero_fill, k - 1),
                    dec_line(frame.transmitted)),
                dec_line(std::span{frame.codeword}.first(k - frame.zero_fill)));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
