#include "algebra/polynomial.hpp"
#include "common/words.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(encoding)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

Word message_of(const Code& code, const Word& word) {
    Word message(code.dimension());
    Encoder{code}.extract_message(word, message);
    return message;
}

// Short codes use matrices, and long ones fast arithmetic.
std::vector<std::size_t> lengths_up_to(std::uint64_t longest) {
    std::vector<std::size_t> lengths;
    for (const std::uint64_t wanted : {1, 2, 7, 70, 255, 1500}) {
        lengths.push_back(std::min(wanted, longest));
    }
    return lengths;
}

BOOST_AUTO_TEST_CASE(cyclic_words_vanish_at_the_generators_roots) {
    const std::vector<Field> fields{
        Field::binary(2),  Field::binary(8),    Field::binary(11),          Field::binary(16),
        Field::prime(929), Field::prime(65537), Field::prime(largest_prime)};
    for_each_kernel(fields, []<class F>(const F& field) {
        Random random{1};
        const Element<F> alpha = F::is_binary || field.size() == largest_prime ? 2 : 3;
        for (const std::size_t n : lengths_up_to(field.size() - 1)) {
            const std::size_t k = random.between(1, n);
            const std::uint64_t first_root = random.below(300);
            const Code code = Code::cyclic({field.description(), n, k, first_root, 13, alpha});
            const Word message = random.symbols(k, field.size());
            const Word word = encoded(code, message);
            BOOST_REQUIRE(std::equal(message.begin(), message.end(), word.begin()));
            BOOST_REQUIRE(message_of(code, word) == message);
            const Poly<F> polynomial(word.rbegin(), word.rend());
            for (std::size_t i = 0; i < n - k; ++i) {
                BOOST_REQUIRE(
                    value_at(field, polynomial, power(field, alpha, 13 * (first_root + i))) == 0);
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(evaluation_words_are_values_of_a_polynomial) {
    for (const Field& description : sample_fields()) {
        with_field(description, [&]<class F>(const F& field) {
            Random random{2};
            for (const std::size_t n : lengths_up_to(field.size())) {
                EvaluationParameters parameters{description, random.between(1, n),
                                                random.distinct<Symbol>(n, field.size())};
                const auto f = random.elements(field, parameters.k);
                Word expected;
                for (const Symbol x : parameters.points) {
                    parameters.multipliers.push_back(1 + random.below(field.size() - 1));
                    expected.push_back(
                        field.multiply(value_at(field, f, x), parameters.multipliers.back()));
                }
                const Word data(expected.data(), expected.data() + parameters.k);
                BOOST_REQUIRE(encoded(Code::evaluation(parameters), data) == expected);
                parameters.systematic = false;
                const Code code = Code::evaluation(parameters);
                BOOST_REQUIRE(encoded(code, {f.begin(), f.end()}) == expected);
                BOOST_REQUIRE(message_of(code, expected) == Word(f.begin(), f.end()));
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(ccsds_parity_in_both_bases) {
    Word message(223);
    message.back() = 1;
    for (const bool dual : {false, true}) {
        const Word word =
            encoded(Code::cyclic({Field::binary(8, 0x187), 255, 223, 112, 11, {}, dual}), message);
        const Word expected = dual ? Word{0x66, 0x08, 0x27, 0xf2, 0x83, 0x41}
                                   : Word{0x5b, 0x7f, 0x56, 0x10, 0x1e, 0x0d};
        BOOST_TEST(Word(&word[223], &word[229]) == expected);
    }
}

BOOST_AUTO_TEST_CASE(omitted_positions_are_those_of_the_full_word) {
    Random random{3};
    const Code full = Code::named("ccsds");
    Word message = random.symbols(223, 256);
    std::fill_n(message.begin(), 200, 0);
    message[205] = message[222] = 0;
    Word word = encoded(full, message);

    const Code code = full.shortened(55).omitting({.punctured = {54, 2, 30, 2}, .zeros = {22, 5}});
    const auto drop = [](Word& symbols, std::initializer_list<std::ptrdiff_t> descending) {
        symbols.erase(symbols.begin(), symbols.begin() + 200);
        for (const std::ptrdiff_t position : descending) {
            symbols.erase(symbols.begin() + position);
        }
    };
    drop(message, {22, 5});
    drop(word, {54, 30, 22, 5, 2});
    BOOST_TEST(code.distance() == 30U);
    BOOST_TEST(encoded(code, message) == word);
    BOOST_TEST(message_of(code, word) == message);
}

BOOST_AUTO_TEST_CASE(any_symbol_width_and_in_place) {
    const Code code = Code::named("kp4");
    const Word message = Random{4}.symbols(code.dimension(), 1024);
    std::vector<std::uint16_t> narrow(message.begin(), message.end());
    std::vector<int> wide(code.length());
    Encoder{code}.encode(narrow, wide);
    narrow.resize(code.length());
    Encoder{code}.encode(std::span{narrow}.first(code.dimension()), narrow);
    BOOST_TEST(Word(wide.begin(), wide.end()) == encoded(code, message));
    BOOST_TEST(Word(narrow.begin(), narrow.end()) == encoded(code, message));
}

BOOST_AUTO_TEST_SUITE_END()
