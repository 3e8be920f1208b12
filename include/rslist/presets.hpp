/// @file
/// The standard codes.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>

#include <string_view>
#include <vector>

namespace rslist {

/// A standard code. Its views are static and null-terminated.
struct Preset {
    std::string_view name;                 ///< What Code::named takes.
    std::vector<std::string_view> aliases; ///< Other names that it takes.
    std::string_view description;          ///< The standard, and what its framing adds.
    CyclicParameters parameters;           ///< The code at its full size, without any layout.
};

/// Every preset.
[[nodiscard]] RSLIST_API std::vector<Preset> presets();

} // namespace rslist
