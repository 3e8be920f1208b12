#include "text/json.hpp"

#include "io/failure.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <concepts>
#include <limits>
#include <set>

namespace rslist::command {
namespace {

using Json = nlohmann::json;

/// Where a value stands, as a chain that is spelled out only for a message.
struct Path {
    const Path* array; ///< Null for a member.
    std::size_t index;
    std::string_view member;

    [[nodiscard]] std::string spelled() const {
        return array == nullptr ? std::string{member}
                                : fmt::format("{}[{}]", array->spelled(), index);
    }
};

[[noreturn]] void reject(const Json& value, const Path& path, std::string_view expected) {
    fail("{} is {}, but must be {}", path.spelled(),
         value.is_structured() ? fmt::format("an {}", value.type_name()) : excerpt(value.dump()),
         expected);
}

/// Whether it is a whole number that was written as a real, such as 3.0, and has lost no digits.
bool is_whole_real(const Json& value) {
    const double exact_below = std::ldexp(1, std::numeric_limits<double>::digits);
    return value.is_number_float() && std::abs(value.get<double>()) < exact_below &&
           value.get<double>() == std::floor(value.get<double>());
}

template <std::integral Integer>
void read(const Json& value, const Path& path, Integer& result) {
    const bool fits = value.is_number_unsigned()
                          ? std::in_range<Integer>(value.get<std::uint64_t>())
                          : (value.is_number_integer() || is_whole_real(value)) &&
                                std::in_range<Integer>(value.get<std::int64_t>());
    if (!fits) {
        reject(value, path,
               std::is_signed_v<Integer> ? "a whole number from -2^63 to 2^63 - 1"
                                         : "a whole number from 0 to 2^64 - 1");
    }
    result = value.get<Integer>();
}

template <class Element>
void read(const Json& value, const Path& path, std::vector<Element>& result) {
    if (!value.is_array()) {
        reject(value, path, "an array");
    }
    result.resize(value.size());
    for (std::size_t i = 0; i < result.size(); ++i) {
        read(value[i], {&path, i, {}}, result[i]);
    }
}

template <class Value>
void read_member(const Json& object, const char* member, Value& result) {
    if (!object.contains(member)) {
        fail("the object has no \"{}\"", member);
    }
    read(object.at(member), {nullptr, 0, member}, result);
}

/// Finds a syntax error or a repeated member, of which the parser would silently keep the last.
class Checker final : public nlohmann::json_sax<Json> {
public:
    bool key(std::string& member) override {
        if (depth_ == 1 && !members_.insert(member).second) {
            fail("the object has {} twice", excerpt(member));
        }
        return true;
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const Json::exception& error) override {
        constexpr std::size_t longest = 200;
        std::string_view reason = error.what();
        reason.remove_prefix(reason.find(' ') + 1);
        fail("the object is not valid JSON: {}", reason.substr(0, longest));
    }
    bool start_object(std::size_t /*size*/) override { return ++depth_ > 0; }
    bool end_object() override { return depth_-- > 0; }
    bool start_array(std::size_t /*size*/) override { return true; }
    bool end_array() override { return true; }
    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(std::int64_t /*value*/) override { return true; }
    bool number_unsigned(std::uint64_t /*value*/) override { return true; }
    bool number_float(double /*value*/, const std::string& /*text*/) override { return true; }
    bool string(std::string& /*value*/) override { return true; }
    bool binary(Json::binary_t& /*value*/) override { return true; }

private:
    std::size_t depth_ = 0;
    std::set<std::string> members_;
};

Json parse(std::string_view object) {
    Checker checker;
    Json::sax_parse(object, &checker);
    return Json::parse(object);
}

} // namespace

std::string json_string(std::string_view text) {
    return Json(text).dump();
}

InterpolationProblem parse_interpolation_problem(std::string_view object) {
    const Json json = parse(object);
    InterpolationProblem problem;
    read_member(json, "points", problem.points);
    read_member(json, "multiplicities", problem.multiplicities);
    read_member(json, "list_size", problem.list_size);
    read_member(json, "weights", problem.weights);
    read_member(json, "degree_bound", problem.degree_bound);
    return problem;
}

ApproximationProblem parse_approximation_problem(std::string_view object) {
    const Json json = parse(object);
    ApproximationProblem problem;
    read_member(json, "moduli", problem.moduli);
    read_member(json, "matrix", problem.matrix);
    read_member(json, "degree_bounds", problem.degree_bounds);
    return problem;
}

} // namespace rslist::command
