#pragma once

#include "text/lines.hpp"

#include <rslist/interpolation.hpp>

#include <streambuf>
#include <string>

namespace rslist::apps {

/// Reads problems from a run of JSON objects, whether they take one line or many, and never waits
/// for input past the line on which one ends. It passes over # and // comments.
class ProblemReader : private std::streambuf {
public:
    /// `input` must outlive it.
    explicit ProblemReader(Input& input) : lines_{input} {}

    /// Reads the next object into `problem`, or returns false at the end. Throws a Failure for bad
    /// JSON, past a limit, and for a member that is missing, repeated or of the wrong type. Other
    /// members are ignored.
    bool next(InterpolationProblem& problem);
    bool next(ApproximationProblem& problem);

    /// "'file', line 3", where that object starts.
    [[nodiscard]] const std::string& place() const noexcept { return place_; }

private:
    template <class Read>
    bool next_object(Read read_members);
    int_type underflow() override;

    Lines lines_;
    std::string line_;
    std::string place_;
    std::size_t object_bytes_ = 0; ///< Read since the object began; 0 between objects.
};

} // namespace rslist::apps
