// Each target takes any bytes, and throws Violation if the code under test breaks a promise.
// libFuzzer drives them through entry.cpp, and CTest through the seeded replays.
#pragma once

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

/// A function to fuzz, and inputs to start from.
struct Target {
    /// Whether the input got through to the checks, rather than being refused.
    bool (*run)(std::string_view input);
    std::vector<std::string> seeds;
};

Target words();         ///< Symbols as text, dumps, arrays and bytes, and a mask beside them.
Target soft_values();   ///< Soft values in every format, as words and as a link's stream.
Target lists();         ///< LIST arguments and files.
Target json();          ///< The problems of interpolate and approximate.
Target flags();         ///< Those of codes, layouts, links and simulations, and reference tables.
Target hard_decoding(); ///< Every mode and solver, against brute force.
Target soft_decoding(); ///< Every kind of soft input.
Target layouts();       ///< Layouts and short frames, against a rearrangement by hand.
Target kernels();       ///< Batches on every kernel, against single frames on the portable one.
Target receiver();      ///< Links, and streams with every kind of damage.

} // namespace rslist::fuzz
