// Each fuzz target on its seeds and on seeded mutations of them, with any compiler.
#include "fuzz/targets.hpp"

#include <boost/test/unit_test.hpp>

#include <random>

BOOST_AUTO_TEST_SUITE(replay)

using namespace rslist;

std::string mutated(std::string input, std::mt19937& random) {
    constexpr std::string_view syntax = " ,;:.\n\r#?[]{}()\"'=-+0x19e/*";
    for (std::size_t edits = 1 + random() % 3; edits > 0 && !input.empty(); --edits) {
        const std::size_t at = random() % input.size();
        switch (random() % 5) {
        case 0:
            input[at] = static_cast<char>(random());
            break;
        case 1:
            input.insert(at, 1, syntax[random() % syntax.size()]);
            break;
        case 2:
            input.erase(at, 1 + random() % 4);
            break;
        case 3:
            input[std::min(input.find_first_of("0123456789", at), input.size() - 1)] =
                static_cast<char>('0' + random() % 10);
            break;
        default:
            input.insert(at, input.substr(random() % input.size(), 8));
        }
    }
    return input;
}

void run(const fuzz::Target& target, std::size_t runs) {
    std::mt19937 random{1};
    std::size_t checked = 0;
    for (std::size_t i = 0; i < runs; ++i) {
        const std::string& seed = target.seeds[i % target.seeds.size()];
        const std::string input = i < target.seeds.size() ? seed : mutated(seed, random);
        BOOST_TEST_CHECKPOINT("run " << i);
        checked += target.run(input) ? 1 : 0;
    }
    // Inputs that are all refused would test nothing.
    BOOST_TEST(checked > runs / 20);
}

BOOST_AUTO_TEST_CASE(words) {
    run(fuzz::words(), 3000);
}

BOOST_AUTO_TEST_CASE(soft_values) {
    run(fuzz::soft_values(), 5000);
}

BOOST_AUTO_TEST_CASE(lists) {
    run(fuzz::lists(), 3000);
}

BOOST_AUTO_TEST_CASE(json) {
    run(fuzz::json(), 3000);
}

BOOST_AUTO_TEST_CASE(flags) {
    run(fuzz::flags(), 300);
}

BOOST_AUTO_TEST_CASE(hard_decoding) {
    run(fuzz::hard_decoding(), 400);
}

BOOST_AUTO_TEST_CASE(soft_decoding) {
    run(fuzz::soft_decoding(), 200);
}

BOOST_AUTO_TEST_CASE(layouts) {
    run(fuzz::layouts(), 200);
}

BOOST_AUTO_TEST_CASE(kernels) {
    run(fuzz::kernels(), 40);
}

BOOST_AUTO_TEST_CASE(receiver) {
    run(fuzz::receiver(), 40);
}

BOOST_AUTO_TEST_SUITE_END()
