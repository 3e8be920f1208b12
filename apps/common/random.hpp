// Our own generator, as the standard distributions differ from one C++ library to the next.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <initializer_list>
#include <span>

namespace rslist::apps {

/// Blackman and Vigna's xoshiro256++. Seeding is cheap enough to give each frame its own stream.
class Random {
public:
    /// Different keys give unrelated streams.
    Random(std::initializer_list<std::uint64_t> key) noexcept;

    /// 64 uniform bits.
    std::uint64_t bits() noexcept {
        const std::uint64_t result = std::rotl(state_[0] + state_[3], 23) + state_[0];
        const std::uint64_t shifted = state_[1] << 17U;
        state_[2] ^= state_[0];
        state_[3] ^= state_[1];
        state_[1] ^= state_[2];
        state_[0] ^= state_[3];
        state_[2] ^= shifted;
        state_[3] = std::rotl(state_[3], 45);
        return result;
    }

    /// Uniform from 0 to bound - 1, for a bound of at least 1.
    std::uint64_t below(std::uint64_t bound) noexcept {
        const int unused = std::countl_zero((bound - 1) | 1U);
        std::uint64_t value = 0;
        do {
            value = bits() >> unused;
        } while (value >= bound);
        return value;
    }

    /// Uniform among the numbers below `bound` other than `value`.
    std::uint64_t other_than(std::uint64_t value, std::uint64_t bound) noexcept {
        return (value + 1 + below(bound - 1)) % bound;
    }

    /// Uniform strictly between 0 and 1.
    double uniform() noexcept { return (static_cast<double>(bits() >> 12U) + 0.5) * 0x1p-52; }

    /// Fills `values` with independent standard normal samples.
    void fill_normal(std::span<float> values) noexcept;

private:
    std::array<std::uint64_t, 4> state_{};
};

} // namespace rslist::apps
