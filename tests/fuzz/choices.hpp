// An input as a source of choices, so that a small change to it is a small change to the case.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::fuzz {

/// Reads the first bytes of an input as choices. They are 0 once it runs out.
class Choices {
public:
    explicit Choices(std::string_view bytes) noexcept : rest_{bytes} {}

    /// One of 0 .. count - 1, from as many bytes as that needs and at least one.
    std::uint64_t below(std::uint64_t count) noexcept {
        std::uint64_t value = byte();
        for (std::uint64_t high = (count - 1) >> 8U; high > 0; high >>= 8U) {
            value = value << 8U | byte();
        }
        return value % count;
    }
    std::size_t between(std::size_t least, std::size_t most) noexcept {
        return least + below(most - least + 1);
    }
    bool chance() noexcept { return below(2) == 1; }

    template <class T>
    T among(std::initializer_list<T> values) {
        return std::data(values)[below(values.size())];
    }

    std::vector<std::uint64_t> symbols(std::size_t count, std::uint64_t bound) {
        std::vector<std::uint64_t> values(count);
        std::ranges::generate(values, [&] { return below(bound); });
        return values;
    }

    /// `count` different numbers below `bound`.
    std::vector<std::size_t> distinct(std::size_t count, std::size_t bound) {
        std::vector<std::size_t> values(bound);
        std::iota(values.begin(), values.end(), 0);
        for (std::size_t i = 0; i < count; ++i) {
            std::swap(values[i], values[between(i, bound - 1)]);
        }
        values.resize(count);
        return values;
    }

    /// The bytes that are left.
    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }

private:
    std::uint64_t byte() noexcept {
        if (rest_.empty()) {
            return 0;
        }
        const auto first = static_cast<unsigned char>(rest_.front());
        rest_.remove_prefix(1);
        return first;
    }

    std::string_view rest_;
};

/// Seeds for a target whose whole input is choices.
inline std::vector<std::string> random_seeds() {
    std::mt19937 random{1};
    std::vector<std::string> seeds(200, std::string(200, '\0'));
    for (std::string& seed : seeds) {
        std::ranges::generate(seed, [&] { return static_cast<char>(random()); });
    }
    return seeds;
}

} // namespace rslist::fuzz
