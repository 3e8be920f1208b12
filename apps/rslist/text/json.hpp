// All that the command needs of nlohmann/json, which only json.cpp includes.
#pragma once

#include <rslist/interpolation.hpp>

#include <string>
#include <string_view>

namespace rslist::command {

/// `text` as a JSON string, with its quotes.
[[nodiscard]] std::string json_string(std::string_view text);

/// Problem 1 from a JSON object. Throws a Failure that names a member that is missing, repeated
/// or of the wrong type. Other members are ignored.
[[nodiscard]] InterpolationProblem parse_interpolation_problem(std::string_view object);

/// The same for Problem 2.
[[nodiscard]] ApproximationProblem parse_approximation_problem(std::string_view object);

} // namespace rslist::command
