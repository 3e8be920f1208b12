// The library's side of InterruptScope.
#pragma once

#include <functional>

namespace rslist::detail {

/// What this thread's innermost InterruptScope asks, or null.
const std::function<bool()>* interrupt_question() noexcept;

/// Throws Interrupted if the caller wants that. A loop that can run for long has one in each turn,
/// where an exception leaves its object fit for another call.
void checkpoint();

} // namespace rslist::detail
