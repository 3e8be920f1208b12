// Manual pages in the man(7) language.
#pragma once

#include "cli/subcommand.hpp"

#include <span>
#include <string>

namespace rslist::apps {

/// rslist(1).
[[nodiscard]] std::string manual_page(std::span<const Subcommand> subcommands);

/// rslist-NAME(1).
[[nodiscard]] std::string manual_page(const Subcommand& subcommand);

} // namespace rslist::apps
