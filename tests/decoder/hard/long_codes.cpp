// Sizes at which the solvers divide, products use transforms, and codes keep no matrices.
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(long_codes)

using namespace rslist;
using namespace rslist::testing;

struct Workload {
    Field field;
    std::size_t n;
    std::size_t k;
    std::size_t radius;
};

BOOST_AUTO_TEST_CASE(spliced_codewords_are_both_listed) {
    Random random{1};
    const std::vector<Workload> workloads{{Field::binary(6), 63, 12, 35},
                                          {Field::binary(8), 255, 64, 120},
                                          {Field::binary(10), 600, 100, 320},
                                          {Field::binary(16), 600, 100, 320},
                                          {Field::prime(65537), 1024, 128, 600},
                                          {Field::prime(2147483647), 500, 100, 250},
                                          {Field::prime(largest_prime), 400, 60, 210}};
    for (const Kernel kernel : available_kernels()) {
        for (const auto& [field, n, k, radius] : workloads) {
            const Code code = Code::cyclic({field.with_kernel(kernel), n, k});
            const Word first = random_codeword(code, random);
            const Word second =
                encoded(code, with_errors({first.data(), first.data() + k}, 1, field, random));
            // Exactly `radius` from the first, and within it of the second.
            Word word = first;
            std::copy(second.end() - static_cast<std::ptrdiff_t>(radius), second.end(),
                      word.end() - static_cast<std::ptrdiff_t>(radius));
            for (const Mode mode : {Mode::gs, Mode::wu}) {
                for (const Solver solver : {Solver::koetter, Solver::approximant}) {
                    Decoder decoder{code, {radius, mode, solver}};
                    BOOST_TEST((codewords_of(decoder.list(word)) ==
                                std::vector{std::min(first, second), std::max(first, second)}),
                               describe(code, {radius, mode, solver}));
                    Word noisy = with_errors(first, radius, field, random);
                    BOOST_TEST((decoder.decode(noisy).errors() == radius && noisy == first),
                               describe(code, {radius, mode, solver}));
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(errors_and_erasures_with_a_long_key_equation) {
    Random random{2};
    for (const Field& field : {Field::binary(12), Field::prime(65537)}) {
        const Code code = Code::evaluation({field, 1000, random.distinct<Symbol>(3000, 3000)});
        const Word sent = random_codeword(code, random);
        const auto places = random.distinct(1400, code.length());
        const Positions erasures = Positions{places}.first(400);
        for (const std::size_t errors : {0, 3, 800, 801, 900}) {
            Word word = corrupted(sent, Positions{places}.first(400 + errors), field, random);
            const Result result = Decoder{code, {900}}.decode(word, erasures);
            BOOST_TEST((result && result.errors() == errors && word == sent), errors << " errors");
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
