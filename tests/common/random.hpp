// Seeded inputs, and the fields and solvers that generic tests run over.
#pragma once

#include "algebra/fields.hpp"

#include <rslist/rslist.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <set>
#include <vector>

namespace rslist::testing {

/// The same sequence with every standard library, which the distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_{seed} {}

    std::uint64_t below(std::uint64_t bound) { return engine_() % bound; }
    std::size_t between(std::size_t least, std::size_t most) {
        return least + below(most - least + 1);
    }

    template <class T = Symbol>
    std::vector<T> symbols(std::size_t count, std::uint64_t bound) {
        std::vector<T> values(count);
        std::generate(values.begin(), values.end(), [&] { return static_cast<T>(below(bound)); });
        return values;
    }

    template <class F>
    detail::Elements<F> elements(const F& field, std::size_t count) {
        return symbols<detail::Element<F>>(count, field.size());
    }

    /// `count` different numbers below `bound`, in random order.
    template <class T = std::size_t>
    std::vector<T> distinct(std::size_t count, std::uint64_t bound) {
        std::vector<T> values;
        std::set<std::uint64_t> seen;
        while (values.size() < count) {
            if (const std::uint64_t value = below(bound); seen.insert(value).second) {
                values.push_back(static_cast<T>(value));
            }
        }
        return values;
    }

private:
    std::mt19937_64 engine_;
};

inline constexpr std::array all_solvers{Solver::koetter, Solver::approximant, Solver::hankel,
                                        Solver::toeplitz};

inline constexpr std::uint64_t largest_prime = (std::uint64_t{1} << 60U) - 93;

/// A field for each way of computing: each element width, with and without a transform of its
/// own, and with a polynomial that is not primitive.
inline std::vector<Field> sample_fields() {
    return {Field::binary(3),         Field::binary(6),           Field::binary(8),
            Field::binary(8, 0x11b),  Field::binary(10),          Field::binary(16),
            Field::prime(2),          Field::prime(929),          Field::prime(65537),
            Field::prime(2147483647), Field::prime(largest_prime)};
}

/// Calls check(field) with each of `fields` built on each kernel that this CPU runs.
template <class Check>
void for_each_kernel(const std::vector<Field>& fields, Check check) {
    for (const Kernel kernel : available_kernels()) {
        for (const Field& field : fields) {
            detail::with_field(field.with_kernel(kernel), check);
        }
    }
}

/// Names a field and its kernel, for a failure's message.
inline std::string describe(const Field& field) {
    return field.name() + " on " + std::string{name(field.kernel())};
}

} // namespace rslist::testing
