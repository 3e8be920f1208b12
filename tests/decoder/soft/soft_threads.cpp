#include "common/effort.hpp"
#include "decoder/channels.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(soft_threads)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(results_depend_on_neither_the_kernel_nor_the_threads) {
    constexpr std::size_t words = sanitized ? 4 : 16;
    for (const SoftKind kind : {SoftKind::samples, SoftKind::powers}) {
        const Code code = Code::named(kind == SoftKind::powers ? "jt65" : "ccsds");
        Random random{1};
        // Where effort 1 recovers about half.
        const Word messages = random.symbols(words * code.dimension(), code.field().size());
        Word sent(words * code.length());
        BatchCodec{code, {.threads = 1, .depth = 2}}.encode(messages, sent);
        const std::vector<float> values = kind == SoftKind::powers ? fsk(code, sent, 2.9, random)
                                                                   : bpsk(code, sent, 4.15, random);
        std::set<std::pair<Word, std::vector<std::optional<double>>>> outcomes;
        for (const Kernel kernel : available_kernels()) {
            for (const std::size_t threads : {1, 3}) {
                BatchCodec codec{code.with_kernel(kernel), {threads, 2}, {.effort = 1}};
                Word frames(sent.size());
                std::vector<std::optional<double>> confidences;
                std::size_t by_osd = 0;
                for (const Result& result : codec.decode(SoftInput{kind, values}, frames)) {
                    confidences.push_back(result.confidence());
                    by_osd += result && result.mode() == Mode::osd ? 1 : 0;
                }
                BOOST_TEST((sanitized || by_osd >= 3));
                outcomes.emplace(frames, confidences);
            }
        }
        BOOST_TEST(outcomes.size() == 1U);
    }
}

BOOST_AUTO_TEST_SUITE_END()
