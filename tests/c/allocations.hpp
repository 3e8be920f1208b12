#pragma once

#include <cstddef>

namespace rslist::testing {

/// How often this thread has called operator new, from this program or from a library.
std::size_t allocations();

} // namespace rslist::testing
