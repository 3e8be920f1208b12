#include "coding/check_fault.hpp"

#include "apps/common/failure.hpp"

#include <fmt/format.h>

#include <vector>

namespace rslist::apps {

std::optional<std::string> check_fault(Crc crc, std::span<const char> message) {
    std::vector<std::uint8_t> bytes(message.begin(), message.end());
    if (crc_matches(crc, bytes)) {
        return std::nullopt;
    }
    if (bytes.size() < crc_size(crc)) {
        return fmt::format("has {}, too few to end in a {}", counted(bytes.size(), "byte"),
                           name(crc));
    }
    const auto check = std::span{bytes}.last(crc_size(crc));
    const std::string given = fmt::format("{:02x}", fmt::join(check, " "));
    write_crc(crc, bytes);
    return fmt::format("ends in {}, but the {} of the rest is {:02x}; --crc checks a message and "
                       "adds nothing to it",
                       given, name(crc), fmt::join(check, " "));
}

} // namespace rslist::apps
