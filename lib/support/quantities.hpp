// Counts, times and sizes for messages, as a person would say them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rslist::detail {

/// "1 equation" or "2 equations".
std::string count_text(std::uint64_t count, std::string_view noun);

/// "12 milliseconds", "1.5 hours" or "24 days".
std::string time_text(double seconds);

/// "640 bytes", "269 MB" or "4.3 GB", in powers of 1000.
std::string memory_text(double bytes);

/// A count that is only an estimate: "950", "1.2 million" or "35 billion".
std::string rough_count_text(double count);

} // namespace rslist::detail
