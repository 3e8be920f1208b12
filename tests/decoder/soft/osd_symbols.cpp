// Ordered statistics on symbols, against enumeration and planted words.
#include "decoder/soft/osd_symbols/osd_symbols.hpp"

#include "common/effort.hpp"
#include "decoder/soft/symbol_searches.hpp"

#include <boost/test/unit_test.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(osd_symbols)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;
using namespace rslist::testing::symbol_searches;

/// The likeliest codeword, and its chance over the q^(k - n) that noise gives all of them.
template <class F>
std::pair<Word, double> likeliest_codeword(const GrsCode<F>& code, const Evidence& evidence) {
    const Symbol q = evidence.alphabet;
    std::pair<Word, double> best;
    Word data(code.dimension());
    for (std::size_t digit = 0; digit < data.size();) {
        const Word word = with_parity(code, data);
        double chance = 1;
        for (std::size_t i = 0; i < word.size(); ++i) {
            chance *= evidence.at(i)[word[i]];
        }
        best = chance > best.second ? std::pair{word, chance} : best;
        for (digit = 0; digit < data.size() && ++data[digit] == q; ++digit) {
            data[digit] = 0;
        }
    }
    return {best.first, best.second * std::pow(q, code.redundancy())};
}

struct Shape {
    Field field;
    std::size_t n;
    std::size_t k;
};

BOOST_AUTO_TEST_CASE(offers_the_likeliest_codeword_of_a_tiny_code) {
    Random random{1};
    for (const Shape& shape : std::vector<Shape>{{Field::binary(3), 8, 3},
                                                 {Field::binary(3), 7, 1},
                                                 {Field::binary(2), 4, 3},
                                                 {Field::binary(4), 7, 2},
                                                 {Field::binary(4), 16, 3},
                                                 {Field::prime(2), 2, 1},
                                                 {Field::prime(5), 5, 4},
                                                 {Field::prime(7), 6, 4},
                                                 {Field::prime(11), 11, 3},
                                                 {Field::prime(13), 12, 2}}) {
        with_random_grs(shape.field, shape.n, shape.k, random, [&](const auto& code) {
            std::size_t checked = 0;
            while (checked < repeats(40)) {
                const Evidence evidence =
                    faded_tones(random_codeword(code, random), shape.field.size(), 3, random);
                // A codeword that noise would often match need not be offered.
                if (const auto [best, ratio] = likeliest_codeword(code, evidence); ratio > 1) {
                    BOOST_REQUIRE(finds(code, evidence, 4, best));
                    ++checked;
                }
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(finds_planted_words_past_half_the_distance_in_every_field) {
    Random random{2};
    for (const Field& field : sample_fields()) {
        for (const auto& [n, k] : {std::pair<std::size_t, std::size_t>{40, 1},
                                   {63, 12},
                                   {60, 40},
                                   {250, 5},
                                   {200, 170}}) {
            if (n <= field.size()) {
                with_random_grs(field, n, k, random, [&, n = n, k = k](const auto& code) {
                    const Word sent = random_codeword(code, random);
                    const std::size_t sure = k < 100 ? 2 : 0;
                    const Evidence evidence =
                        marked_symbols(sent, field.size(), (n - k) * 3 / 5, sure, random);
                    BOOST_CHECK(finds(code, evidence, 3, sent));
                });
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(finds_a_word_that_has_fewer_than_k_right_decisions) {
    Random random{3};
    for (const Field& field : {Field::binary(6), Field::binary(10), Field::prime(929)}) {
        with_random_grs(field, 30, 8, random, [&](const auto& code) {
            const Word sent = random_codeword(code, random);
            const Word errors = random.symbols(30, field.size() - 1);
            const auto weight = [&](std::size_t i, Symbol symbol) {
                const bool is_rival = symbol == (sent[i] + 1 + errors[i]) % field.size();
                return symbol == sent[i] ? 1 : is_rival && i >= 5 ? 1.1 : 1e-4;
            };
            BOOST_CHECK(finds(code, rows_of(30, field.size(), weight), 2, sent));
        });
    }
}

BOOST_AUTO_TEST_CASE(looks_past_a_refused_carrier) {
    Random random{4};
    with_random_grs(Field::binary(6), 63, 12, random, [&](const auto& code) {
        const Word carrier = random_codeword(code, random);
        const Word sent = random_codeword(code, random);
        const auto weight = [&](std::size_t i, Symbol symbol) {
            return symbol == carrier[i]              ? 1e4
                   : symbol == sent[i] && i % 2 == 0 ? 100
                                                     : uniform(random);
        };
        const Evidence evidence = rows_of(63, 64, weight);
        BOOST_CHECK(finds(code, evidence, 1, carrier));
        BOOST_CHECK(finds(code, evidence, 1, sent));
    });
}

BOOST_AUTO_TEST_CASE(reads_bits_in_their_own_basis) {
    Random random{5};
    with_random_grs(Field::binary(4), 15, 7, random, [&](const auto& code) {
        const Word sent = random_codeword(code, random);
        Evidence evidence{.alphabet = 16,
                          .decisions = sent,
                          .values = std::vector<float>(60, 6),
                          .flips = {8, 12, 6, 3},
                          .flips_of_bit = {15, 7, 3, 1}};
        // Ten wrong symbols leave too few right ones.
        for (const std::size_t position : random.distinct(10, 15)) {
            const std::size_t bit = random.below(4);
            evidence.decisions[position] ^= evidence.flips[bit];
            evidence.values[4 * position + bit] = 0.3F;
        }
        BOOST_CHECK(finds(code, evidence, 1, sent));
    });
}

BOOST_AUTO_TEST_CASE(flat_and_certain_rows) {
    Random random{6};
    for (const Shape& shape : std::vector<Shape>{{Field::binary(6), 64, 12},
                                                 {Field::binary(6), 64, 63},
                                                 {Field::binary(8), 256, 1},
                                                 {Field::prime(101), 101, 99},
                                                 {Field::prime(31), 31, 15}}) {
        with_random_grs(shape.field, shape.n, shape.k, random, [&](const auto& code) {
            const Word sent = random_codeword(code, random);
            const auto with_erasures = [&](std::size_t erased) {
                return rows_of(shape.n, shape.field.size(), [&](std::size_t i, Symbol symbol) {
                    return i < erased || symbol == sent[i] ? 1 : 0;
                });
            };
            OsdSymbols search{code};
            for (const std::size_t erased : {std::size_t{0}, shape.n - shape.k}) {
                BOOST_CHECK(offers_of(search, code, with_erasures(erased), 1).at(0) == sent);
            }
            BOOST_CHECK(offers_of(search, code, with_erasures(shape.n), 4).empty());
        });
    }
}

BOOST_AUTO_TEST_CASE(every_kernel_makes_the_same_offers) {
    for (const Shape& shape : std::vector<Shape>{{Field::binary(4), 15, 9},
                                                 {Field::binary(6), 40, 12},
                                                 {Field::binary(8), 200, 3},
                                                 {Field::binary(10), 40, 34},
                                                 {Field::prime(31), 30, 20}}) {
        std::set<Codewords> results;
        for (const Kernel kernel : available_kernels()) {
            Random random{7};
            with_random_grs(
                shape.field.with_kernel(kernel), shape.n, shape.k, random, [&](const auto& code) {
                    OsdSymbols search{code};
                    Codewords all;
                    for (const double ratio : {2.0, 4.0, 8.0, 16.0, 64.0, 256.0}) {
                        const Evidence evidence = faded_tones(random_codeword(code, random),
                                                              shape.field.size(), ratio, random);
                        const Codewords offers = offers_of(search, code, evidence, 1);
                        // Nothing is left over from the word before.
                        BOOST_CHECK(offers == offers_of(search, code, evidence, 1));
                        all.insert(all.end(), offers.begin(), offers.end());
                    }
                    BOOST_CHECK(!all.empty());
                    results.insert(all);
                });
        }
        BOOST_CHECK_EQUAL(results.size(), 1U);
    }
}

/// What WalkKernels::vote must return, from the codeword of each line and pivot.
template <class F>
std::vector<std::uint32_t> hits_by_encoding(SetWalk<F>& walk, const WalkBallot& ballot,
                                            std::span<const std::uint8_t> members,
                                            const std::vector<SymbolPoint>& points) {
    std::vector<std::uint32_t> hits;
    for (std::size_t line = 0, r = 0, s = 1; line < ballot.lines; ++line) {
        for (std::size_t j = 0; j < ballot.pivots; ++j) {
            std::vector<std::uint8_t> lanes(members.begin(), members.end());
            lanes[r] = ballot.voters[j];
            std::erase(lanes, members[s]);
            const auto word = walk.encode(lanes);
            const auto votes = std::count_if(
                ballot.voters + j + 1, ballot.voters + ballot.voter_count, [&](std::size_t lane) {
                    return word[points[lane].position] == points[lane].symbol;
                });
            if (static_cast<std::size_t>(votes) >= ballot.least_votes) {
                hits.push_back(static_cast<std::uint32_t>(line * most_walk_lanes + j));
            }
        }
        if (++r == s) {
            r = 0;
            ++s;
        }
    }
    return hits;
}

template <class F>
void check_votes(const GrsCode<F>& code, Random& random) {
    const Symbol q = code.field().size();
    const Word sent = random_codeword(code, random);
    std::vector<SymbolPoint> points;
    for (std::uint32_t lane = 0; lane < 90; ++lane) { // Three at each position.
        const Symbol error = lane < 30 && lane % 4 != 0 ? 0 : 1 + lane / 30 * 9 + random.below(9);
        points.push_back({lane < 30 ? 0.6F : 0.05F, lane % 30, (sent[lane % 30] + error) % q});
    }
    SetWalk<F> walk{code, kernel_set(code.field().description().kernel()).walks};
    walk.set_points({}, points);
    InformationSets sets;
    sets.start(points, code.dimension() + 1, 1, 1);
    walk.set_members(sets.members());
    std::size_t found = 0;
    for (std::size_t step = 0; step < 2 + repeats(20); ++step) {
        const auto members = sets.members();
        const auto voters = sets.outsiders();
        const WalkBallot ballot{members.data(), 70, voters.data(), voters.size(), 11, step % 3};
        const auto hits = walk.vote(ballot);
        found += hits.size();
        BOOST_REQUIRE(std::ranges::equal(hits, hits_by_encoding(walk, ballot, members, points)));
        const auto [leaving, entering] = sets.step();
        walk.exchange(leaving, entering);
    }
    BOOST_CHECK_GT(found, 0U);
}

BOOST_AUTO_TEST_CASE(votes_count_the_points_on_each_codeword) {
    for (const Kernel kernel : available_kernels()) {
        for (const Field& field : {Field::binary(5), Field::binary(8), Field::binary(16),
                                   Field::prime(31), Field::prime(largest_prime)}) {
            Random random{8};
            with_random_grs(field.with_kernel(kernel), 30, 12, random,
                            [&](const auto& code) { check_votes(code, random); });
        }
    }
}

BOOST_AUTO_TEST_CASE(stages_keep_to_the_cost_of_their_effort) {
    constexpr std::array most_units{20, 180, 1480, 14980};
    const auto units = [&](const Field& field, std::size_t n, std::size_t k, bool from_rows) {
        double sum = 0;
        unsigned effort = 1;
        for (const OsdSymbolsStage& stage : osd_symbols_stages(field, n, k, from_rows)) {
            BOOST_CHECK_LE(std::exchange(effort, stage.effort), stage.effort);
            sum += stage.seconds / 18e-6;
            BOOST_CHECK_LE(sum, most_units.at(stage.effort - 1));
        }
        return sum;
    };
    BOOST_CHECK_GT(units(Field::binary(6), 63, 12, true), 10000);
    BOOST_CHECK_GT(units(Field::prime(929), 300, 250, true), 10000);
    BOOST_CHECK_GT(units(Field::prime(largest_prime), 100, 20, false), 10000);
    BOOST_CHECK_LT(units(Field::binary(4), 7, 2, true), 40);
    BOOST_CHECK_EQUAL(units(Field::prime(largest_prime), 100, 20, true), 0);
    BOOST_CHECK_EQUAL(units(Field::binary(16), 65535, 30000, false), 0);
    BOOST_CHECK_EQUAL(units(Field::binary(8), 20, 20, true), 0);
}

BOOST_AUTO_TEST_SUITE_END()
