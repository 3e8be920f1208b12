#pragma once

#include "text/lines.hpp"

#include <cstddef>
#include <optional>
#include <string>

namespace rslist::command {

/// Cuts a text into JSON objects, whether they take one line or many, and checks the limits on
/// their size before anything is parsed. It passes over # and // comments.
class JsonObjects {
public:
    /// `input` must outlive it.
    explicit JsonObjects(Input& input) noexcept : lines_{input}, name_{input.name()} {}

    /// The text of the next object, or nothing at the end. Throws a Failure past a limit, and
    /// for a text that is not a run of objects.
    [[nodiscard]] std::optional<std::string> next();

    /// "'file', line 3", where that object starts.
    [[nodiscard]] std::string place() const;

private:
    bool scan(std::string& object);
    void start_object();
    void take_string(std::string& object);
    void count(char c);

    Lines lines_;
    std::string name_;
    std::string_view rest_; ///< Of the current line.
    std::size_t first_line_ = 0;
    std::size_t depth_ = 0;
    std::size_t values_ = 0;
};

} // namespace rslist::command
