#pragma once

#include "demo/scene.hpp"

#include <string>

namespace rslist::apps::demo {

/// The demonstration as lines of at most 80 columns. Colour only repeats what the text says, and
/// no byte of a message reaches the terminal as a control character.
[[nodiscard]] std::string display(const Demonstration& demonstration, bool colour);

} // namespace rslist::apps::demo
