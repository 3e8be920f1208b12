// Every kernel against scalar arithmetic. Buffers have their exact size, for AddressSanitizer.
#include "algebra/polynomial.hpp"
#include "common/random.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(kernels)

using namespace rslist;
using namespace rslist::detail;
using namespace rslist::testing;

template <class F>
void check_elementwise(const F& field, Random& random, std::size_t n, std::size_t offset) {
    const auto a = random.elements(field, offset + n);
    const auto b = random.elements(field, offset + n);
    const auto c = random.elements(field, 1)[0];
    const auto polynomial = random.elements(field, 3);
    std::array<Elements<F>, 4> got{b, b, b, b};
    auto expected = got;
    field.scale(&got[0][offset], &a[offset], c, n);
    field.axpy(&got[1][offset], &a[offset], c, n);
    field.multiply_add(&got[2][offset], &a[offset], &b[offset], n);
    field.evaluate(&got[3][offset], &a[offset], n, polynomial.data(), polynomial.size());
    for (std::size_t i = offset; i < offset + n; ++i) {
        expected[0][i] = field.multiply(c, a[i]);
        expected[1][i] = field.add(b[i], field.multiply(c, a[i]));
        expected[2][i] = field.add(b[i], field.multiply(a[i], b[i]));
        expected[3][i] = value_at(field, polynomial, a[i]);
    }
    BOOST_REQUIRE_MESSAGE(got == expected, describe(field.description()) << ", length " << n);
}

BOOST_AUTO_TEST_CASE(any_length_and_offset) {
    for_each_kernel(sample_fields(), [](const auto& field) {
        Random random{1};
        for (std::size_t n = 1; n <= 130; ++n) {
            check_elementwise(field, random, n, 0);
            check_elementwise(field, random, n, 1 + n % 63);
        }
        // Long enough for GF-Complete, which takes only aligned rows.
        for (std::size_t offset = 0; offset < 64; ++offset) {
            check_elementwise(field, random, 300 + offset, offset);
        }
    });
}

BOOST_AUTO_TEST_CASE(reductions) {
    for_each_kernel(sample_fields(), []<class F>(const F& field) {
        Random random{2};
        for (std::size_t n = 1; n <= 330; n += 7) {
            const std::size_t count = random.between(1, 6);
            const auto rows = random.elements(field, count * field.padded(n));
            const auto c = random.elements(field, count);
            const auto points = random.elements(field, n);
            auto weights = random.symbols<Element<F>>(n, 2);

            Elements<F> combination = points;
            Elements<F> sums(count);
            std::vector<std::uint32_t> zeros;
            for (std::size_t i = 0; i < n; ++i) {
                for (std::size_t j = 0; j < count; ++j) {
                    combination[i] = field.add(combination[i],
                                               field.multiply(c[j], rows[j * field.padded(n) + i]));
                    sums[j] =
                        field.add(sums[j], field.multiply(weights[i], power(field, points[i], j)));
                }
                if (weights[i] == 0) {
                    zeros.push_back(static_cast<std::uint32_t>(i));
                }
            }

            std::vector<std::uint32_t> found(n);
            found.resize(field.find_zeros(found.data(), weights.data(), n));
            Elements<F> got = points;
            field.combine(got.data(), n, c.data(), count, rows.data(),
                          static_cast<std::ptrdiff_t>(field.padded(n)));
            Elements<F> got_sums(count);
            field.power_sums(got_sums.data(), count, weights.data(), points.data(), n);
            BOOST_REQUIRE_MESSAGE(found == zeros && got == combination && got_sums == sums,
                                  describe(field.description()) << ", length " << n);
        }
    });
}

BOOST_AUTO_TEST_CASE(the_environment_forces_a_kernel) {
    const char* const before = std::getenv("RSLIST_KERNEL");
    const std::string saved = before == nullptr ? "" : before;
    for (const Kernel kernel : available_kernels()) {
        setenv("RSLIST_KERNEL", std::string{name(kernel)}.c_str(), 1);
        BOOST_TEST((Field::binary(8).kernel() == kernel));
    }
    setenv("RSLIST_KERNEL", "sse9", 1);
    BOOST_CHECK_THROW((void)Field::binary(8), Error);
    setenv("RSLIST_KERNEL", saved.c_str(), 1);
}

BOOST_AUTO_TEST_SUITE_END()
