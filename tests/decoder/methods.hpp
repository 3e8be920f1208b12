#pragma once

#include "common/words.hpp"

namespace rslist::testing {

/// Options for every mode and solver that reaches the radius within `seconds` by the cost model.
inline std::vector<DecoderOptions> methods_reaching(const Code& code, std::size_t radius,
                                                    std::size_t erasures, double seconds) {
    std::vector<DecoderOptions> methods{{radius}, {radius, Mode::unique}, {radius, Mode::search}};
    for (const Mode mode : {Mode::gs, Mode::wu}) {
        for (const Solver solver : all_solvers) {
            methods.push_back({radius, mode, solver});
        }
    }
    std::erase_if(methods, [&](const DecoderOptions& options) {
        return radius > largest_radius(code, options) ||
               radius > largest_radius(code, options, erasures) ||
               plan(code, options, erasures).seconds > seconds;
    });
    return methods;
}

inline std::string describe(const Code& code, const DecoderOptions& options) {
    return describe(code.field()) + " (" + std::to_string(code.length()) + "," +
           std::to_string(code.dimension()) + "), " + std::string{name(options.mode)} + ", " +
           std::string{name(options.solver)} + ", radius " +
           std::to_string(options.radius.value_or(0));
}

} // namespace rslist::testing
