#include "text/json_objects.hpp"

#include "io/failure.hpp"
#include "io/limits.hpp"

namespace rslist::command {

std::optional<std::string> JsonObjects::next() {
    std::string object;
    while (!scan(object)) {
        const auto line = lines_.next();
        if (!line && depth_ > 0) {
            fail("{}: the JSON object is not closed", place());
        }
        if (!line) {
            return std::nullopt;
        }
        rest_ = *line;
        if (depth_ > 0) {
            object += '\n';
        }
        if (object.size() + rest_.size() > input_limits::line) {
            fail("{}: the JSON object is longer than the limit of {} bytes", place(),
                 input_limits::line);
        }
    }
    return object;
}

std::string JsonObjects::place() const {
    return fmt::format("{}, line {}", name_, first_line_);
}

/// Moves the rest of the line to `object`, and stops early with true if that closes it.
bool JsonObjects::scan(std::string& object) {
    while (!rest_.empty() && !rest_.starts_with('#') && !rest_.starts_with("//")) {
        const char c = rest_.front();
        if (depth_ == 0) {
            if (c == ' ' || c == '\t' || c == ',') {
                rest_.remove_prefix(1);
                continue;
            }
            start_object();
        }
        if (c == '"') {
            take_string(object);
            continue;
        }
        object += c;
        rest_.remove_prefix(1);
        count(c);
        if (depth_ == 0) {
            return true;
        }
    }
    return false;
}

void JsonObjects::start_object() {
    first_line_ = lines_.number();
    values_ = 0;
    if (rest_.starts_with('[')) {
        fail("{}: this is a JSON array, but each problem must be an object on a line of its own",
             place());
    }
    if (!rest_.starts_with('{')) {
        fail("{}: {} is not a JSON object; if the line is a title or header, start it with #",
             place(), excerpt(rest_));
    }
}

void JsonObjects::take_string(std::string& object) {
    std::size_t end = 1;
    while (end < rest_.size() && rest_[end] != '"') {
        end += rest_[end] == '\\' ? 2 : 1;
    }
    if (end >= rest_.size()) {
        fail("{}: a JSON string is not closed", lines_.place());
    }
    object += rest_.substr(0, end + 1);
    rest_.remove_prefix(end + 1);
}

void JsonObjects::count(char c) {
    const bool opens = c == '{' || c == '[';
    if (opens && ++depth_ > input_limits::depth) {
        fail("{}: the JSON nests deeper than the limit of {}", place(), input_limits::depth);
    }
    if ((opens || c == ',') && ++values_ > input_limits::json_values) {
        fail("{}: the JSON object has more values than the limit of {}", place(),
             input_limits::json_values);
    }
    if (c == '}' || c == ']') {
        --depth_;
    }
}

} // namespace rslist::command
