// All JSON that the programs write.
#pragma once

#include "apps/common/text.hpp"

#include <nlohmann/json.hpp>

#include <cstdint>
#include <string>

namespace rslist::apps {

/// Its members keep the order in which they were added.
using Json = nlohmann::ordered_json;

/// A real that is written as 5, not 5.0, if it is whole.
[[nodiscard]] inline Json json_real(double value) {
    return is_exact_integer(value) ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

/// `value` on one line, with its line end.
[[nodiscard]] inline std::string json_line(const Json& value) {
    return value.dump() + '\n';
}

} // namespace rslist::apps
