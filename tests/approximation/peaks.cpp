// The estimate of a problem's memory is no less than what solving it allocates at once.
#include "common/random.hpp"

#include <boost/test/unit_test.hpp>

#include <malloc.h>

#include <cstdlib>
#include <new>

namespace {

std::size_t live_bytes = 0;
std::size_t peak_bytes = 0;

// With the allocator's own header.
std::size_t bytes_held(void* memory) {
    return memory == nullptr ? 0 : malloc_usable_size(memory) + sizeof(std::size_t);
}

} // namespace

[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    void* const memory = std::malloc(size);
    live_bytes += bytes_held(memory);
    peak_bytes = std::max(peak_bytes, live_bytes);
    return memory;
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    void* const memory = operator new(size, std::nothrow);
    return memory != nullptr ? memory : throw std::bad_alloc{};
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    live_bytes -= bytes_held(memory);
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

BOOST_AUTO_TEST_SUITE(peaks)

using namespace rslist;
using namespace rslist::testing;

const std::vector<Field> fields{Field::prime(7), Field::binary(8), Field::binary(16),
                                Field::prime(largest_prime)};

// A cap just below the peak must refuse the problem.
template <class Solve>
void check_estimates(const Solve& solve) {
    for (const Solver solver : all_solvers) {
        const std::size_t before = peak_bytes = live_bytes;
        solve(SolverOptions{.solver = solver});
        const SolverOptions capped{.solver = solver, .max_memory = peak_bytes - before - 1};
        BOOST_TEST_CONTEXT(name(solver) << " under " << capped.max_memory << " bytes") {
            BOOST_CHECK_EXCEPTION(solve(capped), Error, [](const Error& error) {
                return error.kind() == ErrorKind::limit;
            });
        }
    }
}

struct Shape {
    std::size_t moduli;
    std::size_t degree;
    std::size_t unknowns;
    std::int64_t bound;
};

ApproximationProblem random_problem(Random& random, std::uint64_t q, const Shape& shape) {
    ApproximationProblem problem;
    problem.degree_bounds.assign(shape.unknowns, shape.bound);
    for (std::size_t i = 0; i < shape.moduli; ++i) {
        problem.moduli.emplace_back(random.symbols(shape.degree, q)).push_back(1);
        std::ranges::generate(problem.matrix.emplace_back(shape.unknowns),
                              [&] { return random.symbols(shape.degree, q); });
    }
    return problem;
}

BOOST_AUTO_TEST_CASE(approximation) {
    Random random{1};
    for (const Field& field : fields) {
        for (const Shape& shape :
             {Shape{1, 1, 1024, 1}, Shape{1, 128, 129, 1}, Shape{4, 2, 128, 1}, Shape{40, 1, 41, 1},
              Shape{100, 1, 2, 60}, Shape{1, 1000, 2, 501}, Shape{2, 8, 3, 6}}) {
            const ApproximationProblem problem = random_problem(random, field.size(), shape);
            BOOST_TEST_CONTEXT(field.name() << ", " << shape.moduli << " by " << shape.unknowns) {
                check_estimates([&](const auto& options) {
                    return approximate(field, problem, options).value();
                });
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(interpolation_in_three_variables) {
    Random random{2};
    for (const Field& field : fields) {
        InterpolationProblem problem{.list_size = 6, .weights = {0, 0, 0}, .degree_bound = 2};
        for (Symbol x = 0; x < 6; ++x) {
            problem.points.emplace_back(random.symbols(4, field.size())).front() = x;
            problem.multiplicities.push_back(3);
        }
        BOOST_TEST_CONTEXT(field.name()) {
            check_estimates(
                [&](const auto& options) { return interpolate(field, problem, options).value(); });
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
