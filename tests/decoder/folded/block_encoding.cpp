#include "algebra/irreducible.hpp"
#include "blocks.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(block_encoding)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class F>
Poly<F> schoolbook_product(const F& field, const Poly<F>& a, const Poly<F>& b,
                           const Poly<F>& modulus) {
    Poly<F> product(a.size());
    for (std::size_t i = b.size(); i-- > 0;) { // Horner's rule, reducing at each step.
        const Element<F> carry = product.back();
        for (std::size_t j = a.size(); j-- > 0;) {
            const Element<F> shifted =
                field.subtract(j == 0 ? 0 : product[j - 1], field.multiply(carry, modulus[j]));
            product[j] = field.add(shifted, field.multiply(a[j], b[i]));
        }
    }
    return product;
}

void check_round_trip(const Code& code, const Word& message, const Word& expected) {
    for (const Kernel kernel : available_kernels()) {
        const Code moved = code.with_kernel(kernel);
        BOOST_TEST((moved.field().kernel() == kernel));
        BOOST_TEST(encoded(moved, message) == expected, describe(moved.field()));
        Word extracted(code.dimension());
        Encoder{moved}.extract_message(expected, extracted);
        BOOST_TEST(extracted == message);
    }
}

BOOST_AUTO_TEST_CASE(a_folded_word_is_f_at_the_powers_of_alpha) {
    // 3 is the least primitive root of 7, and f = 1 + 2X.
    check_round_trip(
        Code::folded({.field = Field::prime(7), .n = 6, .k = 2, .fold = 3, .variables = 2}), {1, 2},
        {3, 0, 5, 6, 2, 4});
    for (const Field& description :
         {Field::binary(8), Field::binary(16), Field::prime(65537), Field::prime(largest_prime)}) {
        with_field(description, [&]<class F>(const F& field) {
            const Poly<F> f = Random{1}.elements(field, 17);
            Word expected;
            for (std::size_t i = 0; i < 48; ++i) {
                expected.push_back(value_at(field, f, power(field, Element<F>{3}, i)));
            }
            check_round_trip(Code::folded({description, 48, f.size(), 4, 2, 3}),
                             {f.begin(), f.end()}, expected);
        });
    }
}

BOOST_AUTO_TEST_CASE(a_parvaresh_vardy_word_holds_the_powers_of_f) {
    constexpr std::size_t exponent = 11;
    for (const Field& description : sample_fields()) {
        with_field(description, [&]<class F>(const F& field) {
            const std::size_t n = std::min<std::uint64_t>(field.size(), 9);
            const Poly<F> f = Random{2}.elements(field, std::min<std::size_t>(n, 5));
            const Poly<F> modulus = default_irreducible(field, f.size());
            Word expected(3 * n);
            Poly<F> row = f;
            for (std::size_t v = 0; v < 3; ++v) {
                for (std::size_t x = 0; x < n; ++x) {
                    expected[3 * x + v] = value_at(field, row, static_cast<Element<F>>(x));
                }
                const Poly<F> base = row;
                for (std::size_t i = 1; i < exponent; ++i) {
                    row = schoolbook_product(field, row, base, modulus);
                }
            }
            check_round_trip(
                Code::parvaresh_vardy(on_first_points(description, n, f.size(), exponent, 3)),
                {f.begin(), f.end()}, expected);
        });
    }
}

BOOST_AUTO_TEST_CASE(a_given_modulus_is_used) {
    auto parameters = on_first_points(Field::prime(7), 3, 2, 2, 2);
    parameters.modulus = {1, 0, 1}; // (1 + X)^2 = 2X modulo X^2 + 1.
    check_round_trip(Code::parvaresh_vardy(parameters), {1, 1}, {1, 0, 2, 2, 3, 4});
}

// The values come from a separate program, with the documented rule and Rabin's test.
BOOST_AUTO_TEST_CASE(the_default_modulus_never_changes) {
    const std::vector<std::pair<Field, Word>> pinned{
        {Field::prime(2), {1, 1, 1}},
        {Field::prime(7), {6, 1}},
        {Field::prime(13), {2, 7, 2, 1}},
        {Field::prime(257), {164, 211, 19, 138, 43, 26, 44, 150, 1}},
        {Field::prime(65537), {16813, 37813, 13861, 31150, 45798, 1}},
        {Field::prime(largest_prime), {48271, 182605794, 1291394886, 1}},
        {Field::binary(4), {9, 4, 10, 4, 1}},
        {Field::binary(8), {157, 220, 9, 220, 21, 3, 224, 135, 1}},
        {Field::binary(8, 0x11b), {185, 84, 58, 116, 147, 27, 133, 212, 1}},
        {Field::binary(16), {32939, 57677, 65193, 52227, 1}}};
    for (const auto& entry : pinned) {
        for_each_kernel({entry.first}, [&](const auto& field) {
            const auto modulus = default_irreducible(field, entry.second.size() - 1);
            BOOST_TEST(Word(modulus.begin(), modulus.end()) == entry.second);
        });
    }
}

BOOST_AUTO_TEST_CASE(irreducibles_are_as_many_as_gauss_counted) {
    const auto count = [](const Field& description, std::size_t degree) {
        return with_field(description, [&]<class F>(const F& field) {
            return std::ranges::count_if(every_message(description, degree), [&](Word low) {
                low.push_back(1);
                return is_irreducible(field, Poly<F>(low.begin(), low.end()));
            });
        });
    };
    BOOST_TEST(count(Field::prime(5), 1) == 5);
    BOOST_TEST(count(Field::prime(5), 4) == (625 - 25) / 4);
    BOOST_TEST(count(Field::prime(3), 6) == (729 - 27 - 9 + 3) / 6);
    BOOST_TEST(count(Field::binary(2), 5) == (1024 - 4) / 5);
}

BOOST_AUTO_TEST_CASE(the_distance_of_a_folded_code_is_its_least_weight) {
    for (std::size_t k = 1; k <= 4; ++k) {
        const Code code = Code::folded({Field::prime(7), 6, k, 2, 2});
        const std::vector<Word> codewords = every_codeword(code);
        std::size_t least = code.positions();
        for (const Word& codeword : std::span{codewords}.subspan(1)) {
            least = std::min(least, differing_blocks(code, codeword, codewords[0]).size());
        }
        BOOST_TEST(code.distance() == least);
    }
}

BOOST_AUTO_TEST_CASE(folded_parameters_are_refused_with_their_rule) {
    const auto refused = [](ErrorKind kind, std::string_view text, FoldedParameters parameters) {
        return refuses(kind, text, [&] { (void)Code::folded(parameters); });
    };
    const Field field = Field::prime(257);
    BOOST_TEST(refused(ErrorKind::argument, "fold 5 must divide n = 64", {field, 64, 8, 5, 2}));
    BOOST_TEST(refused(ErrorKind::argument, "fold 0 must divide", {field, 64, 8, 0, 0}));
    BOOST_TEST(refused(ErrorKind::argument, "at most the fold, 4", {field, 64, 8, 4, 5}));
    BOOST_TEST(refused(ErrorKind::argument, "s = 0", {field, 64, 8, 4, 0}));
    BOOST_TEST(refused(ErrorKind::limit, "from 1 to 64", {field, 256, 8, 128, 65}));
    BOOST_TEST(refused(ErrorKind::argument, "at most n = 64", {field, 64, 65, 4, 2}));
    BOOST_TEST(refused(ErrorKind::argument, "k = 0", {field, 64, 0, 4, 2}));
    BOOST_TEST(refused(ErrorKind::argument, "16, the order of alpha", {field, 64, 8, 4, 2, 2}));
    BOOST_TEST(refused(ErrorKind::argument, "alpha 0", {field, 64, 8, 4, 2, 0}));
}

BOOST_AUTO_TEST_CASE(parvaresh_vardy_parameters_are_refused_with_their_rule) {
    const auto refused = [](ErrorKind kind, std::string_view text,
                            const ParvareshVardyParameters& parameters) {
        return refuses(kind, text, [&] { (void)Code::parvaresh_vardy(parameters); });
    };
    const Field field = Field::prime(7);
    const Word points{0, 1, 2, 3};
    constexpr ErrorKind argument = ErrorKind::argument;
    BOOST_TEST(refused(argument, "reducible", {field, 2, points, 4, 2, {6, 0, 1}}));
    // (X^2 + 1)^2 has no root.
    BOOST_TEST(refused(argument, "reducible", {field, 4, points, 4, 2, {1, 0, 2, 0, 1}}));
    BOOST_TEST(refused(argument, "monic", {field, 2, points, 4, 2, {2, 0, 2}}));
    BOOST_TEST(refused(argument, "degree k = 2", {field, 2, points, 4, 2, {1, 1}}));
    BOOST_TEST(refused(ErrorKind::value, "of the modulus", {field, 2, points, 4, 2, {8, 0, 1}}));
    BOOST_TEST(refused(argument, "above the list size", {field, 2, points, 1, 2}));
    BOOST_TEST(refused(argument, "s = 0", {field, 2, points, 4, 0}));
    BOOST_TEST(refused(argument, "at most n = 4", {field, 5, points, 4, 2}));
    BOOST_TEST(refused(argument, "distinct", {field, 2, {1, 2, 1}, 4, 2}));
    BOOST_TEST(refused(ErrorKind::limit, "limit of 512",
                       on_first_points(Field::binary(16), 600, 513, 4, 2)));
}

BOOST_AUTO_TEST_SUITE_END()
