#pragma once

#include <rslist/result.hpp>

#include <cstddef>
#include <optional>
#include <string>

namespace rslist::command {

/// Appends the line that --json writes for the word with that index, which may be in a frame.
void append_json(std::string& output, std::size_t index, std::optional<std::size_t> frame,
                 const CandidateList& list);

} // namespace rslist::command
