#include "algebra/point_set.hpp"
#include "common/random.hpp"

#include <NTL/lzz_pX.h>
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(polynomials)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class F>
PolyMatrix<F> random_matrix(const F& field, Random& random, std::size_t rows, std::size_t columns,
                            std::size_t longest) {
    PolyMatrix<F> matrix{rows, columns};
    for (Poly<F>& entry : matrix.entries()) {
        entry = random.elements(field, random.below(4) == 0 ? random.below(3) : longest);
    }
    return matrix;
}

template <class F>
Poly<F> schoolbook_entry(const F& field, const PolyMatrix<F>& a, const PolyMatrix<F>& b,
                         std::size_t row, std::size_t column) {
    Poly<F> sum;
    for (std::size_t k = 0; k < a.columns(); ++k) {
        for (std::size_t degree = 0; degree < a(row, k).size(); ++degree) {
            add_scaled(field, sum, b(k, column), a(row, k)[degree], degree);
        }
    }
    return sum;
}

BOOST_AUTO_TEST_CASE(windows_of_matrix_products_equal_the_schoolbook) {
    for_each_kernel(sample_fields(), []<class F>(const F& field) {
        Random random{1};
        for (int trial = 0; trial < 24; ++trial) {
            const std::size_t a_length = random.between(1, std::size_t{2} << random.below(11));
            const std::size_t b_length = random.between(1, std::size_t{2} << random.below(11));
            const std::size_t inner = random.between(1, 3);
            const auto a = random_matrix(field, random, random.between(1, 3), inner, a_length);
            const auto b = random_matrix(field, random, inner, random.between(1, 3), b_length);
            const std::size_t begin = random.below(a_length + b_length);
            const Window window = trial % 3 == 0
                                      ? Window{}
                                      : Window{begin, begin + random.below(a_length + b_length)};
            const auto product = multiply(field, a, b, window);
            for (std::size_t i = 0; i < a.rows(); ++i) {
                for (std::size_t j = 0; j < b.columns(); ++j) {
                    BOOST_REQUIRE_MESSAGE(product(i, j) ==
                                              slice(schoolbook_entry(field, a, b, i, j), window),
                                          describe(field.description()) << ", trial " << trial);
                }
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(long_products_have_the_right_values) {
    const std::vector<Field> all{Field::binary(8), Field::binary(13), Field::binary(16, 0x1002b),
                                 Field::prime(65537), Field::prime(2147483647)};
    for_each_kernel(all, []<class F>(const F& field) {
        Random random{2};
        for (const std::size_t length : {4000, 30000, 70000}) {
            const auto a = random.elements(field, length);
            const Poly<F> b(length, static_cast<Element<F>>(field.size() - 1));
            const auto product = multiply(field, a, b);
            for (const auto x : random.elements(field, 4)) {
                BOOST_REQUIRE_MESSAGE(
                    value_at(field, product, x) ==
                        field.multiply(value_at(field, a, x), value_at(field, b, x)),
                    describe(field.description()) << ", length " << length);
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(division_undoes_multiplication) {
    for (const Field& description : sample_fields()) {
        with_field(description, []<class F>(const F& field) {
            Random random{3};
            for (int trial = 0; trial < 10; ++trial) {
                auto divisor = random.elements(field, random.between(2, 700));
                divisor.front() = divisor.back() = 1;
                const auto quotient = random.elements(field, random.between(1, 900));
                const auto remainder = slice(random.elements(field, divisor.size() - 1), {});
                Poly<F> dividend = multiply(field, divisor, quotient);
                BOOST_REQUIRE(divide_series(field, dividend, divisor, quotient.size()) ==
                              slice(quotient, {}));
                add_scaled(field, dividend, remainder, 1);
                const Modulus<F> modulus{field, divisor, random.between(1, 900)};
                BOOST_REQUIRE(modulus.reduce(dividend) == remainder);
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(point_sets_follow_their_definitions) {
    for (const Field& description : sample_fields()) {
        with_field(description, []<class F>(const F& field) {
            Random random{4};
            for (const std::size_t wanted : {1, 50, 900}) {
                const std::size_t n = std::min<std::uint64_t>(wanted, field.size());
                const PointSet<F> set{field, random.distinct<Element<F>>(n, field.size())};
                const auto polynomial = random.elements(field, 2 * n);
                const auto values = set.evaluate(polynomial);
                Elements<F> sums(n + 1);
                for (std::size_t i = 0; i < n; ++i) {
                    BOOST_REQUIRE(values[i] == value_at(field, polynomial, set.points()[i]));
                    Element<F> term = values[i];
                    for (auto& sum : sums) {
                        sum = field.add(sum, term);
                        term = field.multiply(term, set.points()[i]);
                    }
                }
                BOOST_REQUIRE(set.power_sums(values, n + 1) == sums);
                sums.resize(n / 2);
                BOOST_REQUIRE(set.power_sums(values, n / 2) == sums);
                const auto low = slice(polynomial, {0, n});
                BOOST_REQUIRE(set.interpolate(set.evaluate(low)) == low);
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(the_host_keeps_its_ntl_modulus_and_random_stream) {
    NTL::zz_p::init(101);
    NTL::SetSeed(NTL::ZZ{7});
    const unsigned long expected = NTL::RandomWord();
    NTL::SetSeed(NTL::ZZ{7});
    const WidePrimeField field{Field::prime(1099511627791)};
    const auto a = Random{5}.elements(field, 3000);
    BOOST_TEST(multiply(field, a, a).size() == 5999U);
    BOOST_TEST(NTL::zz_p::modulus() == 101);
    BOOST_TEST(NTL::RandomWord() == expected);
}

BOOST_AUTO_TEST_SUITE_END()
