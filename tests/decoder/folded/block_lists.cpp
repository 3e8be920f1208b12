// Lists against every codeword of a tiny code.
#include "blocks.hpp"
#include "decoder/folded/block_decoder.hpp"
#include "decoder/planning/interpolation_parameters.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(block_lists)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

class Oracle {
public:
    explicit Oracle(const Code& code) : code_{code}, codewords_{every_codeword(code)} {}

    // Spliced from up to five codewords, at times with the zero word among them or with noise.
    Word hard_word(Random& random) const {
        std::vector<Word> parts(random.between(1, 5));
        for (Word& part : parts) {
            part = codewords_[random.below(8) == 0 ? 0 : random.below(codewords_.size())];
        }
        const std::size_t noise = random.below(2) == 0 ? 0 : random.below(code_.positions());
        return with_errors(spliced(code_, parts, random), noise, code_.field(), random);
    }

    // For each radius, the codewords within it, sorted.
    [[nodiscard]] std::vector<std::vector<Word>> lists(const Word& word, Positions erasures) const {
        std::vector<std::vector<Word>> within(code_.distance() - erasures.size());
        for (const Word& codeword : codewords_) {
            for (std::size_t radius = differing_blocks(code_, codeword, word, erasures).size();
                 radius < within.size(); ++radius) {
                within[radius].push_back(codeword);
            }
        }
        return within;
    }

private:
    Code code_;
    std::vector<Word> codewords_;
};

// The list in exactly that many variables, which the planner might pass over for fewer.
std::optional<std::vector<Word>> forced_list(const Code& code, const Word& word, Positions erasures,
                                             BlockPlan plan) {
    const std::size_t exponent =
        static_cast<const BlockModel&>(code.model().canonical()).design().exponent;
    const auto points = [&](std::size_t lost) {
        return static_cast<std::int64_t>((code.positions() - erasures.size() - lost) *
                                         points_in_block(code, plan.variables));
    };
    const auto parameters = least_parameters({points(0), points(plan.plan.radius),
                                              static_cast<std::int64_t>(code.dimension() - 1),
                                              static_cast<std::int64_t>(plan.variables)},
                                             exponent == 0 ? 1 : exponent - 1);
    if (!parameters) {
        return std::nullopt;
    }
    plan.plan.multiplicity = parameters->multiplicity;
    plan.plan.list_size = parameters->list_size;
    return with_field_type(code.field(), [&]<class F>(std::type_identity<F> /*type*/) {
        std::vector<Word> found;
        for (const Codeword& codeword :
             list_blocks(code, block_word<F>(code, word, erasures), plan, 0, {})) {
            found.push_back(codeword.symbols);
        }
        std::ranges::sort(found);
        return found;
    });
}

void check_decoder(const Code& code, const Word& word, Positions erasures,
                   const DecoderOptions& options, const std::vector<Word>& expected) {
    Decoder decoder{code, options};
    const CandidateList list = decoder.list(word, erasures);
    BOOST_TEST((codewords_of(list) == expected));
    for (const Candidate& candidate : list) {
        BOOST_TEST(encoded(code, candidate.message) == candidate.codeword);
        BOOST_TEST(candidate.positions ==
                   differing_blocks(code, candidate.codeword, word, erasures));
    }
    Word corrected = word;
    const Result result = decoder.decode(corrected, erasures);
    BOOST_TEST((result.status() == list.result().status()));
    BOOST_TEST(corrected == (list.best() == nullptr ? word : list.best()->codeword));
}

void check_code(const Code& code, std::size_t variables) {
    constexpr std::size_t words = 30;
    const Oracle oracle{code};
    Random random{code.length() + code.dimension()};
    std::size_t longest = 0;
    for (std::size_t trial = 0; trial < words; ++trial) {
        const Word word = oracle.hard_word(random);
        const auto erasures =
            random.distinct(trial % 3 == 0 ? random.below(code.distance()) : 0, code.positions());
        const auto lists = oracle.lists(word, erasures);
        const Solver solver = every_solver[trial % every_solver.size()];
        const std::size_t largest =
            largest_radius(code, {.solver = solver, .max_seconds = 5e-3}, erasures.size());
        BOOST_TEST_CONTEXT(code.field().name()
                           << ", k " << code.dimension() << ", word " << trial) {
            for (const std::size_t radius : {random.below(largest + 1), largest}) {
                check_decoder(code, word, erasures, {.radius = radius, .solver = solver},
                              lists[radius]);
                const Plan forced{.radius = radius,
                                  .mode = block_mode(code),
                                  .solver = solver == Solver::automatic ? Solver::koetter : solver};
                for (std::size_t s = 2; s <= variables; ++s) {
                    if (const auto found = forced_list(code, word, erasures, {forced, s})) {
                        BOOST_TEST((*found == lists[radius]), "in " << s << " variables");
                        longest = std::max(longest, found->size());
                    }
                }
            }
        }
    }
    BOOST_TEST(longest > 0U);
}

BOOST_AUTO_TEST_CASE(folded_lists_equal_brute_force) {
    for (const FoldedParameters& parameters :
         std::vector<FoldedParameters>{{Field::prime(13), 12, 3, 2, 2},
                                       {Field::prime(17), 16, 3, 4, 4},
                                       {Field::prime(37), 36, 2, 4, 3},
                                       {Field::prime(61), 60, 2, 6, 5},
                                       {Field::prime(31), 30, 1, 3, 3},
                                       {Field::binary(4), 15, 3, 3, 3},
                                       {Field::binary(6), 63, 2, 7, 6},
                                       {Field::binary(9), 40, 1, 5, 4}}) {
        check_code(Code::folded(parameters), parameters.variables);
    }
}

BOOST_AUTO_TEST_CASE(parvaresh_vardy_lists_equal_brute_force) {
    for (const ParvareshVardyParameters& parameters :
         {on_first_points(Field::prime(2), 2, 2, 2, 2),
          on_first_points(Field::prime(7), 7, 1, 5, 2),
          on_first_points(Field::prime(13), 13, 3, 6, 2),
          on_first_points(Field::prime(31), 31, 2, 4, 3),
          on_first_points(Field::binary(2), 4, 2, 3, 2),
          on_first_points(Field::binary(4), 16, 3, 8, 2),
          on_first_points(Field::binary(5), 32, 2, 5, 3),
          on_first_points(Field::binary(9), 12, 1, 4, 2)}) {
        check_code(Code::parvaresh_vardy(parameters), parameters.variables);
    }
}

BOOST_AUTO_TEST_SUITE_END()
