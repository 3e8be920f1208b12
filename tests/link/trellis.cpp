// Viterbi and BCJR against every path of a short block, and against a plain recursion on long ones.
#include "common/effort.hpp"
#include "common/random.hpp"
#include "link/inner/bcjr.hpp"
#include "link/inner/calibration.hpp"

#include <boost/test/unit_test.hpp>

#include <climits>
#include <cmath>
#include <utility>

BOOST_AUTO_TEST_SUITE(trellis)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

struct Block {
    std::vector<std::int16_t> values;
    std::vector<std::int8_t> pins;
    bool differential;

    /// `levels` has the step's level lowest, and at least six before it.
    [[nodiscard]] unsigned input(unsigned levels) const {
        return (differential ? levels ^ levels >> 1U : levels) & 1U;
    }
    [[nodiscard]] bool allows(std::size_t step, unsigned levels) const {
        return pins[step] == unpinned || std::cmp_equal(pins[step], input(levels));
    }
    /// The sizes of the values that the branch contradicts.
    [[nodiscard]] int cost(std::size_t step, unsigned levels) const {
        const auto against = [&](unsigned taps, int value) {
            return std::max(0, std::popcount(levels & taps) % 2 == 0 ? value : -value);
        };
        return against(79, values[2 * step]) + against(109, values[2 * step + 1]);
    }
};

/// A third of the values are blank. Pins come in runs of `run` steps.
Block random_block(Random& random, std::size_t steps, std::size_t run, bool is_full_scale) {
    Block block{{}, {}, random.below(2) == 1};
    for (std::size_t i = 0; i < 2 * steps; ++i) {
        const int size = is_full_scale ? trellis_largest_value : static_cast<int>(random.below(90));
        block.values.push_back(
            static_cast<std::int16_t>(size * (static_cast<int>(random.below(3)) - 1)));
    }
    for (bool is_pinned = false; block.pins.size() < steps;) {
        is_pinned = block.pins.size() % run == 0 ? random.below(3) == 0 : is_pinned;
        block.pins.push_back(is_pinned ? static_cast<std::int8_t>(random.below(2)) : unpinned);
    }
    return block;
}

/// Calls visit(inputs, cost) for each path through the pins.
template <class Visit>
void for_each_path(const Block& block, const Visit& visit) {
    const auto extend = [&](const auto& self, std::size_t step, unsigned levels, unsigned inputs,
                            int cost) -> void {
        if (step == block.pins.size()) {
            return visit(inputs, cost);
        }
        for (const unsigned next : {2 * levels, 2 * levels + 1}) {
            if (block.allows(step, next)) {
                self(self, step + 1, next, 2 * inputs + block.input(next),
                     cost + block.cost(step, next));
            }
        }
    };
    for (unsigned state = 0; state < 64; ++state) {
        extend(extend, 0, state, 0, 0);
    }
}

long least_cost_by_recursion(const Block& block) {
    constexpr long barred = 1L << 30U;
    std::array<long, 64> costs{};
    for (std::size_t step = 0; step < block.pins.size(); ++step) {
        std::array<long, 64> next{};
        next.fill(barred);
        for (unsigned levels = 0; levels < 128; ++levels) {
            if (block.allows(step, levels)) {
                next[levels % 64] =
                    std::min(next[levels % 64], costs[levels / 2] + block.cost(step, levels));
            }
        }
        costs = next;
    }
    return std::ranges::min(costs);
}

Viterbi decoded(const Block& block, Kernel kernel) {
    Viterbi viterbi{kernel, block.differential};
    viterbi.load(std::vector<float>(block.values.size()));
    std::ranges::copy(block.values, viterbi.values().begin());
    viterbi.decode(block.pins);
    return viterbi;
}

long cost_of(const Viterbi& viterbi) {
    std::vector<std::int16_t> agreements;
    viterbi.agreements(agreements);
    return std::accumulate(agreements.begin(), agreements.end(), 0L,
                           [](long sum, int value) { return sum + std::max(0, -value); });
}

std::vector<std::int8_t> inputs_of(const Viterbi& viterbi) {
    std::vector<std::int8_t> inputs(viterbi.steps());
    for (std::size_t step = 0; step < inputs.size(); ++step) {
        inputs[step] = static_cast<std::int8_t>(viterbi.bit(step));
    }
    return inputs;
}

BOOST_AUTO_TEST_CASE(viterbi_finds_the_cheapest_of_all_paths) {
    Random random{1};
    for (std::size_t trial = 0; trial < repeats(60); ++trial) {
        const Block block = random_block(random, random.between(8, 11), 1, false);
        std::vector<int> least(1U << block.pins.size(), INT_MAX);
        for_each_path(block, [&](unsigned inputs, int cost) {
            least[inputs] = std::min(least[inputs], cost);
        });
        for (const Kernel kernel : available_kernels()) {
            const Viterbi viterbi = decoded(block, kernel);
            unsigned inputs = 0;
            for (std::size_t step = 0; step < viterbi.steps(); ++step) {
                inputs = 2 * inputs + viterbi.bit(step);
            }
            std::uint8_t last_byte = 0;
            viterbi.read_bytes(viterbi.steps() - 8, {&last_byte, 1});
            BOOST_TEST(last_byte == inputs % 256);
            BOOST_TEST(least[inputs] == std::ranges::min(least));
            BOOST_TEST(cost_of(viterbi) == least[inputs]);
        }
    }
}

BOOST_AUTO_TEST_CASE(metrics_hold_at_full_scale_and_kernels_break_ties_alike) {
    Random random{2};
    for (std::size_t trial = 0; trial < repeats(40); ++trial) {
        Block block = random_block(random, 1500 + trial, trial % 2 == 0 ? 8 : 32, true);
        const Viterbi first = decoded(block, available_kernels().front());
        BOOST_TEST(cost_of(first) == least_cost_by_recursion(block));
        for (const Kernel kernel : available_kernels()) {
            BOOST_TEST(inputs_of(decoded(block, kernel)) == inputs_of(first));
        }
        for (std::size_t step = 0; step < block.pins.size(); ++step) {
            BOOST_REQUIRE(block.pins[step] == unpinned ||
                          std::cmp_equal(block.pins[step], first.bit(step)));
        }
    }
}

BOOST_AUTO_TEST_CASE(quantising_ignores_the_scale_and_clips_outliers) {
    Random random{3};
    std::vector<float> values(1002);
    std::ranges::generate(values, [&] { return static_cast<float>(random.below(7)) - 3; });
    std::vector<std::int16_t> expected(values.size());
    std::ranges::transform(values, expected.begin(),
                           [](float value) { return static_cast<std::int16_t>(40 * value); });
    expected[5] = trellis_largest_value;
    expected.back() = -trellis_largest_value;
    for (const Kernel kernel : available_kernels()) {
        for (const float scale : {1.0F, 0x1p-147F, 3e-20F, 1e37F}) {
            std::vector<float> scaled = values;
            std::ranges::for_each(scaled, [&](float& value) { value *= scale; });
            scaled[5] = std::numeric_limits<float>::max();
            scaled.back() = std::numeric_limits<float>::lowest();
            Viterbi viterbi{kernel, false};
            viterbi.load(scaled);
            BOOST_TEST(std::ranges::equal(viterbi.values(), expected));
        }
    }
}

BOOST_AUTO_TEST_CASE(bcjr_gives_the_chances_that_all_paths_add_up_to) {
    Random random{4};
    for (std::size_t trial = 0; trial < repeats(40); ++trial) {
        Block block = random_block(random, 11, 1, false);
        const std::size_t first = trial % 4;
        std::fill_n(&block.pins[first], 8, unpinned);
        std::array<double, 256> sums{};
        for_each_path(block, [&](unsigned inputs, int cost) {
            sums[inputs >> (3 - first) & 0xffU] += std::exp(-1.0 * nats_per_value * cost);
        });
        const double total = std::accumulate(sums.begin(), sums.end(), 0.0);
        for (const Kernel kernel : available_kernels()) {
            Bcjr bcjr{kernel, block.differential};
            bcjr.load(block.values);
            BOOST_TEST(std::abs(bcjr.sum_bytes(block.pins, first, 1) - std::log(total)) < 1e-4);
            std::array<float, 256> chances{};
            bcjr.byte_chances(0, chances);
            for (unsigned levels = 0; levels < 256; ++levels) {
                const double exact =
                    sums[block.differential ? levels ^ levels >> 1U : levels] / total;
                BOOST_REQUIRE(std::abs(chances[levels] - exact) < 1e-4 * exact + 1e-20);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(sums_stay_finite_and_are_the_same_bits_on_every_kernel) {
    Random random{5};
    for (std::size_t trial = 0; trial < repeats(20); ++trial) {
        const Block block = random_block(random, 1000, 40, trial % 2 == 0);
        std::vector<Bcjr::Sums> all;
        for (const Kernel kernel : available_kernels()) {
            Bcjr bcjr{kernel, block.differential};
            bcjr.load(block.values);
            Bcjr::Sums backward;
            bcjr.sum_steps(block.pins, all.emplace_back(), backward);
            all.back().insert(all.back().end(), backward.begin(), backward.end());
            BOOST_TEST((all.back() == all.front()));
            // A sum of paths is at least its best one.
            BOOST_TEST(bcjr.log_sum(block.pins) > -nats_per_value * least_cost_by_recursion(block));
        }
        BOOST_TEST(std::ranges::all_of(all.front(),
                                       [](float sum) { return sum == 0 || std::isnormal(sum); }));
    }
}

BOOST_AUTO_TEST_SUITE_END()
