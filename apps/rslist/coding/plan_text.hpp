// What the two tables of rslist plan share.
#pragma once

#include <string>

namespace rslist::apps {

/// An estimate of time to two digits or so: "640 ns", "1.5 s", "12 minutes", "24 days".
[[nodiscard]] std::string rough_time(double seconds);

/// The same for memory: "512 B", "1.5 MiB".
[[nodiscard]] std::string rough_size(double bytes);

} // namespace rslist::apps
