// Every mode, solver and kernel against brute force.
#include "common/effort.hpp"
#include "decoder/methods.hpp"

#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(lists)

using namespace rslist;
using namespace rslist::testing;

using Tally = std::map<std::pair<Mode, Solver>, std::size_t>;

// Words near several codewords, or near one in a way that makes Q or the locators degenerate.
Word awkward_word(const Code& code, Random& random) {
    const std::size_t n = code.length();
    const Word base = random.below(4) == 0 ? Word(n) : random_codeword(code, random);
    switch (random.below(5)) {
    case 0:
        return random.symbols(n, code.field().size());
    case 1:
        return with_errors(base, random.below(code.distance()), code.field(), random);
    case 2: {
        std::vector<std::size_t> burst(random.below(code.distance()));
        std::iota(burst.begin(), burst.end(), 0);
        return corrupted(base, burst, code.field(), random);
    }
    default:
        // Codewords that share most of their data lie close together.
        std::vector<Word> sources{base};
        for (std::size_t count = random.between(1, 2); count > 0; --count) {
            const Word data(base.data(), base.data() + code.dimension());
            sources.push_back(encoded(code, with_errors(data, 1, code.field(), random)));
        }
        Word spliced(n);
        std::size_t turn = 0;
        for (const std::size_t i : random.distinct(n, n)) {
            spliced[i] = sources[turn++ % sources.size()][i];
        }
        return spliced;
    }
}

void check_verdict(Decoder& decoder, const Word& word, Positions erasures,
                   const std::vector<std::set<Word>>& by_distance, std::size_t radius) {
    std::size_t nearest = 0;
    while (nearest <= radius && by_distance[nearest].empty()) {
        ++nearest;
    }
    Word buffer = word;
    const Result result = decoder.decode(buffer, erasures);
    if (nearest <= radius && by_distance[nearest].size() == 1) {
        BOOST_REQUIRE(result && result.errors() == nearest &&
                      buffer == *by_distance[nearest].begin());
    } else {
        BOOST_REQUIRE(result.status() == (nearest <= radius ? Status::ambiguous : Status::failed));
        BOOST_REQUIRE(buffer == word);
    }
}

void check_word(const EvaluationParameters& parameters, const Code& code, const Word& word,
                Positions erasures, Tally& tally) {
    const auto by_distance = brute_force(parameters, word, erasures);
    std::set<Word> expected;
    for (std::size_t radius = 0; radius < by_distance.size(); ++radius) {
        expected.insert(by_distance[radius].begin(), by_distance[radius].end());
        for (const DecoderOptions& options :
             methods_reaching(code, radius, erasures.size(), 1e-3)) {
            BOOST_TEST_INFO_SCOPE(describe(code, options) << ", " << erasures.size() << " erased");
            Decoder decoder{code, options};
            const CandidateList list = decoder.list(word, erasures);
            BOOST_REQUIRE(std::ranges::equal(codewords_of(list), expected));
            BOOST_REQUIRE(std::ranges::is_sorted(list, {}, &Candidate::errors));
            BOOST_REQUIRE(std::ranges::all_of(list, [&](const Candidate& candidate) {
                return by_distance[candidate.errors()].contains(candidate.codeword) &&
                       encoded(code, candidate.message) == candidate.codeword;
            }));
            check_verdict(decoder, word, erasures, by_distance, radius);
            tally[{options.mode, options.solver}] += expected.size() > 1 ? 1 : 0;
        }
    }
}

BOOST_AUTO_TEST_CASE(equal_brute_force) {
    const std::vector<Field> fields{
        Field::binary(2), Field::binary(3),  Field::binary(4),         Field::binary(8, 0x11b),
        Field::binary(9), Field::prime(2),   Field::prime(3),          Field::prime(11),
        Field::prime(13), Field::binary(16), Field::prime(2147483647), Field::prime(largest_prime)};
    Random random{1};
    for (const Kernel kernel : available_kernels()) {
        Tally tally;
        for (const Field& field : fields) {
            const std::size_t longest = std::min<std::uint64_t>(field.size(), 12);
            for (int trial = 0; trial < 6; ++trial) {
                const std::size_t n = random.between(longest * 2 / 3 + 1, longest);
                const std::size_t k = trial == 0   ? 1
                                      : trial == 1 ? n - 1
                                                   : random.between(1, n / 2);
                EvaluationParameters parameters{field.with_kernel(kernel), k,
                                                random.distinct<Symbol>(n, longest)};
                for (std::size_t i = 0; i < n; ++i) {
                    parameters.multipliers.push_back(1 + random.below(field.size() - 1));
                }
                const Code code = Code::evaluation(parameters);
                const auto erasures = random.distinct(trial % 2 * random.below(n - k + 1), n);
                check_word(parameters, code, awkward_word(code, random), erasures, tally);
            }
        }
        // Each way of listing met words with several codewords.
        tally.erase({Mode::unique, Solver::automatic});
        BOOST_TEST(tally.size() == 2 + 2 * all_solvers.size());
        BOOST_TEST(std::ranges::all_of(tally, [](const auto& entry) { return entry.second >= 3; }));
    }
}

// Small fields make dependent positions common, and these lengths give the search several groups.
BOOST_AUTO_TEST_CASE(the_search_survives_dependent_positions) {
    Random random{2};
    for (std::size_t trial = 0; trial < repeats(150); ++trial) {
        const Field field = trial % 2 == 0 ? Field::binary(4) : Field::prime(17);
        const EvaluationParameters parameters{field, random.between(2, 4),
                                              random.distinct<Symbol>(16, field.size())};
        const Code code = Code::evaluation(parameters);
        const Word word = awkward_word(code, random);
        const auto by_distance = brute_force(parameters, word, {});
        std::set<Word> expected;
        const std::size_t radius = code.unique_radius() + random.between(1, 5);
        for (std::size_t errors = 0; errors <= radius; ++errors) {
            expected.insert(by_distance[errors].begin(), by_distance[errors].end());
        }
        BOOST_REQUIRE(std::ranges::equal(
            codewords_of(Decoder{code, {radius, Mode::search}}.list(word)), expected));
    }
}

// Two codewords d apart, and a word between them.
BOOST_AUTO_TEST_CASE(both_neighbours_on_a_standard_code) {
    Random random{3};
    const Code code = Code::named("ccsds").shortened(100);
    const Word first = random_codeword(code, random);
    const Word second =
        encoded(code, with_errors({first.data(), first.data() + 68}, 1, code.field(), random));
    for (const std::size_t errors : {15, 16, 17, 18}) {
        Word word = first;
        for (std::size_t i = 0, moved = 0; moved < errors; ++i) {
            moved += word[i] != second[i] ? 1 : 0;
            word[i] = second[i];
        }
        const std::size_t radius = std::max(errors, 33 - errors);
        for (const DecoderOptions& options : methods_reaching(code, radius, 0, 0.02)) {
            BOOST_TEST((codewords_of(Decoder{code, options}.list(word)) ==
                        std::vector{std::min(first, second), std::max(first, second)}),
                       describe(code, options));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
