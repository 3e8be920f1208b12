// The public decoder and planner on codes of a useful size.
#include "blocks.hpp"

#include <NTL/GF2E.h>
#include <NTL/lzz_pE.h>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(block_decoding)

using namespace rslist;
using namespace rslist::testing;

Code folded_example(const Field& field = Field::prime(65537)) {
    return Code::folded({.field = field, .n = 1024, .k = 256, .fold = 16, .variables = 4});
}

Code parvaresh_vardy_example(const Field& field = Field::prime(257), std::size_t exponent = 16) {
    return Code::parvaresh_vardy(on_first_points(field, 256, 8, exponent, 2));
}

std::vector<Code> examples() {
    return {folded_example(), parvaresh_vardy_example()};
}

void check_corrects(const Code& code, const DecoderOptions& options, std::size_t errors,
                    std::size_t erased = 0) {
    Random random{errors};
    const Word sent = random_codeword(code, random);
    std::vector<std::size_t> bad = random.distinct(errors + erased, code.positions());
    const std::vector<std::size_t> erasures(bad.data(), bad.data() + erased);
    Word word = with_bad_blocks(code, sent, bad, random);
    Decoder decoder{code, options};
    const Result result = decoder.decode(word, erasures);
    BOOST_TEST(word == sent, code.field().name() << " with " << errors << " errors");
    BOOST_TEST(result.errors() == errors);
    BOOST_TEST((result.mode() == plan(code).mode));
    std::ranges::sort(bad);
    BOOST_TEST(std::ranges::equal(decoder.changed_positions(), bad));
}

BOOST_AUTO_TEST_CASE(both_families_pass_the_johnson_radius_with_every_solver) {
    for (const Solver solver : every_solver) {
        check_corrects(folded_example(), {.radius = 35, .solver = solver}, 35);
        check_corrects(parvaresh_vardy_example(), {.radius = 220, .solver = solver}, 220);
        for (const Code& code : examples()) {
            const Solver planned = plan(code, {.solver = solver}).solver;
            BOOST_TEST((planned == solver) == (solver != Solver::automatic));
        }
    }
}

BOOST_AUTO_TEST_CASE(they_do_so_in_every_kind_of_field) {
    for (const Field& field : {Field::binary(16), Field::prime(largest_prime)}) {
        check_corrects(folded_example(field), {.radius = 35}, 35);
    }
    for (const Field& field : {Field::binary(8), Field::binary(10)}) {
        check_corrects(parvaresh_vardy_example(field), {.radius = 220}, 220);
    }
    const auto wide = on_first_points(Field::prime(largest_prime), 64, 2, 8, 2);
    check_corrects(Code::parvaresh_vardy(wide), {.radius = 58}, 58);
}

BOOST_AUTO_TEST_CASE(the_default_radius_is_the_design_radius) {
    BOOST_TEST(plan(folded_example()).radius == 35U);
    BOOST_TEST(largest_radius(folded_example()) == 35U);
    BOOST_TEST(plan(parvaresh_vardy_example()).radius >= 220U);
    for (const std::size_t errors : {0, 1, 24, 25, 35}) {
        check_corrects(folded_example(), {}, errors);
    }
    for (const std::size_t errors : {0, 124, 200, 220}) {
        check_corrects(parvaresh_vardy_example(), {}, errors);
    }
}

BOOST_AUTO_TEST_CASE(erasures_count_blocks_up_to_the_distance) {
    for (const Code& code : examples()) {
        check_corrects(code, {}, 0, code.distance() - 1);
        check_corrects(code, {.radius = plan(code).radius}, 10, code.distance() - 21);
        Random random{6};
        const Word sent = random_codeword(code, random);
        Word word = sent;
        word[code.block_size()] = code.field().size();
        Decoder decoder{code, {.radius = 30}};
        BOOST_TEST(refuses(ErrorKind::value, "outside", [&] { decoder.decode(word); }));
        const auto too_many = random.distinct(code.distance(), code.positions());
        Word hopeless = sent;
        BOOST_TEST(!decoder.decode(hopeless, too_many));
        BOOST_TEST(decoder.list(sent, too_many).empty());
        BOOST_TEST(refuses(ErrorKind::unsupported, "out of reach",
                           [&] { (void)decoder.list(sent, std::span{too_many}.subspan(1)); }));
        const std::vector<std::size_t> twice{1, 1};
        BOOST_TEST(decoder.decode(word, twice).errors() == 0U);
        BOOST_TEST(word == sent);
    }
}

BOOST_AUTO_TEST_CASE(radius_zero_only_detects) {
    for (const Code& code : examples()) {
        check_corrects(code, {.radius = 0}, 0);
        Random random{7};
        Word word = random_codeword(code, random);
        word.back() = (word.back() + 1) % code.field().size();
        BOOST_TEST(!Decoder(code, {.radius = 0}).decode(word));
    }
}

BOOST_AUTO_TEST_CASE(a_tie_is_ambiguous_until_the_callback_breaks_it) {
    for (const Code& code : examples()) {
        Random random{8};
        const Word wanted = random.symbols(code.dimension(), code.field().size());
        const std::vector<Word> parts{encoded(code, wanted), random_codeword(code, random)};
        const Word received = spliced(code, parts, random);
        DecoderOptions options{.radius = code.positions() / 2};
        Word word = received;
        BOOST_TEST((Decoder(code, options).decode(word).status() == Status::ambiguous));
        BOOST_TEST(word == received);
        options.accept = [&](auto message) { return std::ranges::equal(message, wanted); };
        Decoder checked{code, options};
        BOOST_TEST(checked.list(word).size() == 2U);
        BOOST_TEST((checked.decode(word).status() == Status::decoded));
        BOOST_TEST(word == parts[0]);
        word = parts[1];
        BOOST_TEST(!checked.decode(word));
    }
}

BOOST_AUTO_TEST_CASE(long_lists_of_spliced_codewords_are_complete) {
    const Code low_rate = Code::folded({Field::prime(65537), 4096, 256, 64, 8});
    for (const Code& code : {low_rate, parvaresh_vardy_example()}) {
        Random random{9};
        std::vector<Word> parts(code.family() == Family::folded ? 5 : 7);
        std::ranges::generate(parts, [&] { return random_codeword(code, random); });
        std::ranges::sort(parts);
        Decoder decoder{code, {.radius = code.positions() - code.positions() / parts.size()}};
        BOOST_TEST((codewords_of(decoder.list(spliced(code, parts, random))) == parts));
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_work_is_refused_with_the_reason) {
    const auto refused = [](std::string_view text, const Code& code,
                            const DecoderOptions& options) {
        return refuses(ErrorKind::unsupported, text, [&] { Decoder{code, options}; });
    };
    const Field field = Field::prime(257);
    BOOST_TEST(refused("largest radius that fits is 35", folded_example(), {.radius = 36}));
    BOOST_TEST(refused("must be auto or folded", folded_example(), {.mode = Mode::gs}));
    BOOST_TEST(
        refused("auto or parvaresh-vardy", parvaresh_vardy_example(), {.mode = Mode::folded}));
    BOOST_TEST(refused("soft input", folded_example(), {.lambda = 2}));
    BOOST_TEST(refused("list size 4 in 2 variables, and the exponent h = 4 must be above",
                       parvaresh_vardy_example(field, 4), {.radius = 220}));
    BOOST_TEST(refused("root-finding past its limit",
                       parvaresh_vardy_example(field, std::numeric_limits<std::size_t>::max()),
                       {.radius = 220, .max_seconds = 1e300}));
    check_corrects(parvaresh_vardy_example(field, 5),
                   {.radius = 220, .mode = Mode::parvaresh_vardy}, 220);
}

BOOST_AUTO_TEST_CASE(the_hosts_ntl_state_is_kept) {
    const NTL::zz_pPush prime{11};
    const NTL::zz_pX prime_modulus = NTL::zz_pX{NTL::INIT_MONO, 2} + 1;
    const NTL::zz_pEPush extension{prime_modulus};
    const NTL::GF2X binary_modulus =
        NTL::GF2X{NTL::INIT_MONO, 2} + NTL::GF2X{NTL::INIT_MONO, 1} + 1;
    const NTL::GF2EPush binary{binary_modulus};
    NTL::SetSeed(NTL::ZZ{1});
    const auto expected = NTL::RandomWord();
    NTL::SetSeed(NTL::ZZ{1});
    for (const Field& field : {Field::prime(67), Field::binary(6)}) {
        check_corrects(Code::parvaresh_vardy(on_first_points(field, 64, 2, 8, 2)), {.radius = 58},
                       58);
    }
    BOOST_TEST(NTL::zz_p::modulus() == 11);
    BOOST_TEST((NTL::zz_pE::modulus().val() == prime_modulus));
    BOOST_TEST((NTL::GF2E::modulus().val() == binary_modulus));
    BOOST_TEST(NTL::RandomWord() == expected);
}

BOOST_AUTO_TEST_SUITE_END()
