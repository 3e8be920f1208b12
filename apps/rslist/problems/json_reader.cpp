#include "problems/json_reader.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/json.hpp"
#include "io/limits.hpp"

#include <charconv>
#include <concepts>
#include <istream>

namespace rslist::apps {
namespace {

/// Not the ordered kind, in which finding a member takes linear time.
using JsonInput = nlohmann::json;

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

[[noreturn]] void reject(const JsonInput& value, const Path& path, std::string_view expected) {
    fail("{} is {}, but must be {}", path.spelled(),
         value.is_structured() ? fmt::format("an {}", value.type_name()) : excerpt(value.dump()),
         expected);
}

template <std::integral Integer>
void read(const JsonInput& value, const Path& path, Integer& result) {
    // JavaScript can keep a number past 2^53 only as a string.
    if (const auto* const text = value.get_ptr<const std::string*>()) {
        const char* const end = text->data() + text->size();
        if (const auto [stop, error] = std::from_chars(text->data(), end, result);
            error == std::errc{} && stop == end) {
            return;
        }
    }
    const bool is_whole = value.is_number_integer() ||
                          (value.is_number_float() && is_exact_integer(value.get<double>()));
    const bool fits = value.is_number_unsigned()
                          ? std::in_range<Integer>(value.get<std::uint64_t>())
                          : is_whole && std::in_range<Integer>(value.get<std::int64_t>());
    if (!fits) {
        reject(value, path,
               std::is_signed_v<Integer> ? "a whole number from -2^63 to 2^63 - 1"
                                         : "a whole number from 0 to 2^64 - 1");
    }
    result = value.get<Integer>();
}

template <class Element>
void read(const JsonInput& value, const Path& path, std::vector<Element>& result) {
    if (!value.is_array()) {
        reject(value, path, "an array");
    }
    result.resize(value.size());
    for (std::size_t i = 0; i < result.size(); ++i) {
        read(value[i], {&path, i, {}}, result[i]);
    }
}

template <class Value>
void read_member(const JsonInput& object, const char* member, Value& result) {
    if (!object.contains(member)) {
        fail("the object has no \"{}\"", member);
    }
    read(object.at(member), {nullptr, 0, member}, result);
}

/// Builds an object as the parser reads it. It checks the limits before memory is spent, and
/// refuses a repeated member, of which nlohmann's own builder would silently keep the last.
class ObjectBuilder final : public nlohmann::json_sax<JsonInput> {
public:
    explicit ObjectBuilder(JsonInput& object) : next_{&object} {}

    bool key(std::string& member) override {
        if (open_.size() == 1 && open_.back()->contains(member)) {
            fail("the object has {} twice", excerpt(member));
        }
        next_ = &(*open_.back())[member];
        return true;
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const JsonInput::exception& error) override {
        constexpr std::size_t longest = 200;
        std::string_view reason = error.what();
        reason.remove_prefix(reason.find(' ') + 1);
        if (reason.find("unexpected end of input") != std::string_view::npos) {
            fail("the JSON object is not closed");
        }
        if (reason.find("control character U+000A") != std::string_view::npos) {
            fail("a JSON string is not closed");
        }
        const bool ends_early = reason.ends_with("unexpected '}'; expected string literal") ||
                                reason.ends_with("unexpected ']'; expected '[', '{', or a literal");
        fail("the object is not valid JSON: {}{}", reason.substr(0, longest),
             ends_early ? "; remove any comma before the bracket" : "");
    }
    bool start_object(std::size_t /*size*/) override { return add(JsonInput::object()); }
    bool start_array(std::size_t /*size*/) override { return add(JsonInput::array()); }
    bool end_object() override { return end_array(); }
    bool end_array() override {
        open_.pop_back();
        return true;
    }
    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(std::int64_t value) override { return add(value); }
    bool number_unsigned(std::uint64_t value) override { return add(value); }
    bool number_float(double value, const std::string& /*text*/) override { return add(value); }
    bool string(std::string& value) override { return add(value); }
    bool binary(JsonInput::binary_t& /*value*/) override { return false; }

private:
    bool add(JsonInput value) {
        if (values_++ > input_limits::json_values) {
            fail("the JSON object has more values than the limit of {}", input_limits::json_values);
        }
        const bool in_array = !open_.empty() && open_.back()->is_array();
        JsonInput& added = in_array ? open_.back()->emplace_back() : *next_;
        added = std::move(value);
        if (added.is_structured()) {
            open_.push_back(&added);
        }
        if (open_.size() > input_limits::depth) {
            fail("the JSON nests deeper than the limit of {}", input_limits::depth);
        }
        return true;
    }

    JsonInput* next_;              ///< Where a value goes, unless it is in an array.
    std::vector<JsonInput*> open_; ///< The objects and arrays around it.
    std::size_t values_ = 0;
};

std::string_view without_comment(std::string_view line) {
    bool in_string = false;
    for (std::size_t i = 0; i < line.size(); i += in_string && line[i] == '\\' ? 2 : 1) {
        in_string = in_string != (line[i] == '"');
        if (!in_string && (line[i] == '#' || line.substr(i).starts_with("//"))) {
            return line.substr(0, i);
        }
    }
    return line;
}

} // namespace

/// Gives the parser the next line.
ProblemReader::int_type ProblemReader::underflow() {
    const auto line = lines_.next();
    if (!line) {
        return traits_type::eof();
    }
    line_ = without_comment(*line);
    line_ += '\n';
    object_bytes_ += object_bytes_ > 0 ? line_.size() : 0;
    if (object_bytes_ > input_limits::line + 1) {
        fail("the JSON object is longer than the limit of {} bytes", input_limits::line);
    }
    setg(line_.data(), line_.data(), line_.data() + line_.size());
    return traits_type::to_int_type(line_.front());
}

template <class Read>
bool ProblemReader::next_object(Read read_members) {
    object_bytes_ = 0;
    int_type first = sgetc();
    while (first == ' ' || first == '\t' || first == '\n' || first == ',') {
        first = snextc();
    }
    if (first == traits_type::eof()) {
        return false;
    }
    place_ = lines_.place();
    object_bytes_ = egptr() - gptr();
    within(place_, [&] {
        if (first == '[') {
            fail("this is a JSON array, but each problem must be an object on a line of its own");
        }
        if (first != '{') {
            fail("{} is not a JSON object; if the line is a title or header, start it with #",
                 excerpt({gptr(), egptr() - 1}));
        }
        JsonInput object;
        ObjectBuilder builder{object};
        std::istream text{this};
        JsonInput::sax_parse(text, &builder, JsonInput::input_format_t::json, /*strict=*/false);
        read_members(object);
    });
    return true;
}

bool ProblemReader::next(InterpolationProblem& problem) {
    return next_object([&](const JsonInput& object) {
        read_member(object, "points", problem.points);
        read_member(object, "multiplicities", problem.multiplicities);
        read_member(object, "list_size", problem.list_size);
        read_member(object, "weights", problem.weights);
        read_member(object, "degree_bound", problem.degree_bound);
    });
}

bool ProblemReader::next(ApproximationProblem& problem) {
    return next_object([&](const JsonInput& object) {
        read_member(object, "moduli", problem.moduli);
        read_member(object, "matrix", problem.matrix);
        read_member(object, "degree_bounds", problem.degree_bounds);
    });
}

} // namespace rslist::apps
