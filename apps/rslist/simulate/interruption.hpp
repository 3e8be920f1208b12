#pragma once

namespace rslist::apps::simulate {

/// From now on SIGINT and SIGTERM only ask for a stop. A further one, a second or more after the
/// first, ends the process, for the user who will not wait for a slow frame.
void catch_interruptions() noexcept;

/// The first such signal, or 0 if none has come.
[[nodiscard]] int interruption() noexcept;

} // namespace rslist::apps::simulate
