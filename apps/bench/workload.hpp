#pragma once

#include "suite.hpp"
#include "trial.hpp"

#include <rslist/code.hpp>

#include <array>
#include <cstdint>

namespace rslist::apps::bench {

inline constexpr std::uint64_t fermat_prime = 65537;

/// A cyclic code, and the number of errors in each of its words.
struct Workload {
    const char* name;
    std::uint64_t field_size;
    std::size_t n;
    std::size_t k;
    std::size_t errors;
    std::size_t product_length = 0; ///< The M of its unit P(M), or 0 if its unit is U.

    [[nodiscard]] Field field() const;
    [[nodiscard]] Code code() const;
    /// The same sizes on the points 0 .. n - 1, which have no structure to exploit.
    [[nodiscard]] Code on_consecutive_points() const;
    /// The same shape over another field.
    [[nodiscard]] Workload over(std::uint64_t other_field_size) const;

    /// Options that reach its errors and time the stages.
    [[nodiscard]] DecoderOptions options(Mode mode = Mode::automatic,
                                         Solver solver = Solver::automatic) const;
    [[nodiscard]] Trial trial(const Suite& suite, Mode mode = Mode::automatic,
                              Solver solver = Solver::automatic) const;
    /// A row with the time of `job` in this workload's unit.
    [[nodiscard]] Row measure(const Suite& suite, const Job& job,
                              std::optional<Target> target = {}) const;
};

inline constexpr Workload w1{"W1", 64, 63, 12, 35};
inline constexpr Workload w2{"W2", 256, 255, 127, 72};
inline constexpr Workload w3{"W3", 256, 255, 127, 74};
inline constexpr Workload w4{"W4", 256, 255, 64, 120};
inline constexpr Workload w5{"W5", 256, 255, 223, 17};
inline constexpr Workload w6{"W6", fermat_prime, 1024, 256, 480, 7680};
inline constexpr Workload w7{"W7", fermat_prime, 4096, 1024, 1920, 30720};
inline constexpr Workload w8{"W8", fermat_prime, 16384, 4096, 7680, 122880};
inline constexpr Workload w9{"W9", 65536, 4096, 1024, 1920, 30720};
inline constexpr std::array workloads{w1, w2, w3, w4, w5, w6, w7, w8, w9};

} // namespace rslist::apps::bench
