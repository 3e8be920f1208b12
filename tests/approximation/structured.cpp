#include "approximation/by_definition.hpp"
#include "approximation/structured/inverse.hpp"
#include "approximation/structured/nullspace.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(structured)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class F>
Vectors<F> random_vectors(const F& field, Random& random, std::size_t count, std::size_t length) {
    Vectors<F> vectors(count);
    std::generate(vectors.begin(), vectors.end(), [&] { return random.elements(field, length); });
    return vectors;
}

template <class F>
ToeplitzLike<F> random_matrix(const F& field, Random& random, std::size_t rows, std::size_t columns,
                              std::size_t length) {
    return {rows, columns, random_vectors(field, random, length, rows),
            random_vectors(field, random, length, columns)};
}

// A = displacement + Z A Z^T.
template <class F>
Columns<F> written_out(const F& field, const ToeplitzLike<F>& a) {
    Columns<F> columns = displacement_of(field, a);
    for (std::size_t j = 1; j < a.columns; ++j) {
        add_scaled(field, columns[j], View<F>{columns[j - 1]}.first(a.rows - 1), 1, 1);
    }
    return columns;
}

constexpr std::size_t wanted = 3;

template <class F>
void check_space(const F& field, const Columns<F>& dense, std::size_t rank, Nullspace<F> space) {
    BOOST_TEST_INFO_SCOPE(field.description().name() << ", " << dense.size() << " columns");
    BOOST_TEST(space.dimension == dense.size() - rank);
    for (Poly<F>& vector : space.vectors) {
        BOOST_TEST(std::ranges::none_of(dense_times(field, dense, vector), std::identity{}));
        vector.resize(dense.size());
    }
    BOOST_TEST(eliminate(field, space.vectors).rank == std::min(wanted, space.dimension));
}

template <class F>
void check_nullspace(const F& field, const ToeplitzLike<F>& a, std::uint64_t seeds) {
    const Columns<F> dense = written_out(field, a);
    const std::size_t rank = eliminate(field, dense).rank;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        check_space(field, dense, rank, nullspace(field, a, wanted, seed));
    }
}

BOOST_AUTO_TEST_CASE(block_products_equal_dense_ones) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        for (int trial = 0; trial < 12; ++trial) {
            const auto size = [&] { return random.between(1, trial % 2 == 0 ? 700 : 70); };
            const std::size_t rows = size();
            const ToeplitzLike<F> a = random_matrix(field, random, rows, size(), random.below(9));
            const Vectors<F> vectors =
                random_vectors(field, random, random.between(1, 9), random.between(1, a.columns));
            const Window window{random.below(rows), random.between(rows / 2, rows + 1)};
            const Vectors<F> products = times(field, a, vectors, window);
            const Columns<F> dense = written_out(field, a);
            for (std::size_t j = 0; j < vectors.size(); ++j) {
                const Elements<F> expected = dense_times(field, dense, vectors[j]);
                BOOST_CHECK(products[j] ==
                            slice(expected, {window.begin, std::max(window.begin, window.end)}));
            }
        }
    });
}

BOOST_AUTO_TEST_CASE(compression_keeps_the_matrix_and_reaches_the_displacement_rank) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        for (int trial = 0; trial < 20; ++trial) {
            const std::size_t rows = random.between(1, 90);
            ToeplitzLike<F> a = random_matrix(field, random, rows, random.between(1, 90), 6);
            a.left[1] = a.left[0];
            a.right[3] = scaled(field, a.right[2], field.negate(1));
            a.left[3] = trial % 2 == 0 ? a.left[2] : a.left[3];
            const ToeplitzLike<F> shortest = compressed(field, a);
            BOOST_CHECK(displacement_of(field, shortest) == displacement_of(field, a));
            BOOST_TEST(shortest.left.size() == eliminate(field, displacement_of(field, a)).rank);
        }
    });
}

BOOST_AUTO_TEST_CASE(preconditioning_multiplies_by_the_triangular_matrix) {
    for_each_paper_field([]<class F>(const F& field) {
        Random random{field.size()};
        for (const std::size_t rows : {1, 2, 37, 150}) {
            const ToeplitzLike<F> a = random_matrix(field, random, rows, random.between(1, 90), 3);
            const Poly<F> first_row = random.elements(field, rows);
            const Columns<F> upper = written_out<F>(field, {rows, rows, {{1}}, {first_row}});
            Columns<F> expected = written_out(field, a);
            for (Elements<F>& column : expected) {
                column = dense_times(field, upper, column);
            }
            BOOST_CHECK(written_out(field, upper_triangular_times(field, first_row, a)) ==
                        expected);
        }
    });
}

BOOST_AUTO_TEST_CASE(nullspaces_of_every_shape_agree_with_elimination) {
    for_each_field_at_scale([]<class F>(const F& field) {
        Random random{field.size()};
        const std::size_t n = 3 * dense_leaf_size<F>(0) + 7;
        for (const auto& [rows, columns] :
             {std::pair{n, n}, {n / 2, n}, {n, n / 2}, {n, 1}, {1, n}}) {
            check_nullspace(field, random_matrix(field, random, rows, columns, 4), 1);
        }
    });
}

// Without preconditioning, none of its leading blocks is invertible.
BOOST_AUTO_TEST_CASE(a_shift_matrix_has_its_exact_rank) {
    for_each_field_at_scale([]<class F>(const F& field) {
        const std::size_t n = 3 * dense_leaf_size<F>(0);
        for (const std::size_t shift : {std::size_t{1}, n / 3, n - 1}) {
            check_nullspace<F>(field, {n, n, {unit_vector<F>(shift)}, {{1}}}, 2);
        }
    });
}

// Here no extension is taken, and a leaf is singular often.
BOOST_AUTO_TEST_CASE(retries_keep_the_answer_exact) {
    for (const std::uint64_t prime : {2, 3, 5}) {
        const NarrowPrimeField field{Field::prime(prime)};
        const std::size_t n = 5 * dense_leaf_size<NarrowPrimeField>(0);
        BOOST_TEST(extension_size(prime, 5) == 0U);
        Random random{prime};
        check_nullspace(field, random_matrix(field, random, n, n + 1, 3), 10);
    }
}

BOOST_AUTO_TEST_CASE(nullspaces_come_back_from_an_extension) {
    for (const Field& base :
         {Field::prime(2), Field::prime(3), Field::binary(3), Field::binary(8)}) {
        with_field(base, []<class F>(const F& field) {
            const ExtensionField extension{field, 20};
            const std::size_t n = 2 * dense_leaf_size<ExtensionField>(0) + 9;
            Random random{field.size()};
            for (const ToeplitzLike<F>& a : {random_matrix(field, random, n, n + 5, 3),
                                             random_matrix(field, random, n + 30, n, 3),
                                             ToeplitzLike<F>{n, n, {unit_vector<F>(50)}, {{1}}}}) {
                const Columns<F> dense = written_out(field, a);
                check_space(field, dense, eliminate(field, dense).rank,
                            nullspace_through(extension, a, wanted, 1));
            }
        });
    }
}

BOOST_AUTO_TEST_CASE(a_large_matrix_over_gf_2_takes_an_extension) {
    const NarrowPrimeField field{Field::prime(2)};
    const std::size_t leaves = 16;
    const std::size_t n = leaves * dense_leaf_size<NarrowPrimeField>(0);
    BOOST_TEST(extension_size(field.size(), leaves) > leaves);
    Random random{1};
    check_nullspace(field, random_matrix(field, random, n, n + 2, 3), 1);
}

BOOST_AUTO_TEST_SUITE_END()
