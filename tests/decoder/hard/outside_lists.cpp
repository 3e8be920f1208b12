// Complete lists from SageMath's Guruswami-Sudan decoder.
#include "common/effort.hpp"
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(outside_lists)

using namespace rslist;
using namespace rslist::testing;

BOOST_AUTO_TEST_CASE(every_mode_solver_and_kernel_agrees) {
    std::vector<ListRecord> records = list_records();
    for (std::size_t i = 0; i < records.size(); i += sanitized ? 5 : 1) {
        ListRecord& record = records[i];
        std::sort(record.codewords.begin(), record.codewords.end());
        for (const Kernel kernel : available_kernels()) {
            const Code code = Code::evaluation(record.parameters).with_kernel(kernel);
            const auto methods = methods_reaching(code, record.radius, 0, 0.05);
            BOOST_TEST(methods.size() >= 5U);
            for (const DecoderOptions& options : methods) {
                BOOST_TEST((codewords_of(Decoder{code, options}.list(record.received)) ==
                            record.codewords),
                           describe(code, options));
            }
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
