#include "common/effort.hpp"
#include "decoder/channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(soft_noise)

using namespace rslist;
using namespace rslist::testing;

constexpr std::size_t frames = repeats(10000);

// Each frame is a window at a new place in one long stretch of noise.
template <class Kind>
std::size_t failures(const Code& code, const std::vector<float>& noise, std::size_t size) {
    Decoder decoder{code};
    Word word(code.length());
    std::size_t count = 0;
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const auto values = std::span{noise}.subspan(frame * 13, size);
        count += decoder.decode(Kind{values}, word).status() == Status::failed ? 1 : 0;
    }
    return count;
}

BOOST_AUTO_TEST_CASE(ten_thousand_frames_give_no_decode) {
    Random random{1};
    std::vector<float> samples(140000);
    std::ranges::generate(samples, [&] { return static_cast<float>(gaussian(random)); });
    BOOST_TEST(failures<Samples>(Code::named("ccsds"), samples, 255 * 8) == frames);
    const Code jt65 = Code::named("jt65");
    BOOST_TEST(failures<Powers>(jt65, fsk(jt65, Word(2200), 0, random), 63 * 64) == frames);
}

BOOST_AUTO_TEST_SUITE_END()
