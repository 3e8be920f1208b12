/// @file
/// What a bad argument throws.
#pragma once

#include <rslist/export.h>

#include <stdexcept>
#include <string>

namespace rslist {

/// What was wrong with a call.
enum class ErrorKind {
    argument,    ///< A parameter breaks a rule.
    length,      ///< A buffer has the wrong number of elements.
    value,       ///< A symbol or soft value is out of range.
    limit,       ///< The job passes a size, time or memory limit.
    unsupported, ///< The mode, solver or kernel cannot do this job.
};

/// Thrown for a bad argument. The message names the value and the rule that it breaks.
/// The only other exceptions are std::bad_alloc, Interrupted and whatever the caller's own callback
/// throws.
class RSLIST_API Error : public std::runtime_error {
public:
    /// what() then returns `message`.
    Error(ErrorKind kind, const std::string& message) : std::runtime_error{message}, kind_{kind} {}

    /// The class of fault, for callers that map it to a code of their own.
    [[nodiscard]] ErrorKind kind() const noexcept { return kind_; }

private:
    ErrorKind kind_;
};

} // namespace rslist
