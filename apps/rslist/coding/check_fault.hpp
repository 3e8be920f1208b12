#pragma once

#include <rslist/crc.hpp>

#include <optional>
#include <span>
#include <string>

namespace rslist::apps {

/// What is wrong with the check at the end of a message, if anything. It follows "message 7".
[[nodiscard]] std::optional<std::string> check_fault(Crc crc, std::span<const char> message);

} // namespace rslist::apps
