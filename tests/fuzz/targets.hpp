// Each target takes any bytes, and throws Violation if the code under test breaks a promise.
// libFuzzer drives them through entry.cpp, and CTest through the seeded replays.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::fuzz {

/// A broken promise. It is no std::runtime_error, so nothing under test catches it.
class Violation : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

/// Throws Violation unless `holds`.
inline void expect(bool holds, const char* promise) {
    if (!holds) {
        throw Violation{promise};
    }
}

/// Reads the first bytes of an input as choices. They are 0 once it runs out.
class Choices {
public:
    explicit Choices(std::string_view bytes) noexcept : rest_{bytes} {}

    /// One of 0 .. count - 1.
    std::size_t below(std::size_t count) noexcept {
        if (rest_.empty()) {
            return 0;
        }
        const std::size_t byte = static_cast<unsigned char>(rest_.front());
        rest_.remove_prefix(1);
        return byte % count;
    }

    /// The bytes that are left.
    [[nodiscard]] std::string_view rest() const noexcept { return rest_; }

private:
    std::string_view rest_;
};

/// A function to fuzz, and inputs to start from.
struct Target {
    /// Whether the input got through to the checks, rather than being refused.
    bool (*run)(std::string_view input);
    std::vector<std::string> seeds;
};

Target words();         ///< Symbols in hex, dec and bin.
Target soft_text();     ///< Soft values in dec.
Target npy();           ///< Soft values in NumPy arrays.
Target lists();         ///< LIST arguments and files.
Target json();          ///< The problems of interpolate and approximate.
Target hard_decoding(); ///< Every mode and solver, against brute force.
Target soft_decoding(); ///< Every kind of soft input.

} // namespace rslist::fuzz
