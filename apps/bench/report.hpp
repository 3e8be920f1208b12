#pragma once

#include "row.hpp"

#include <string_view>

namespace rslist::apps::bench {

/// Prints rows as they come: as a table, or as one JSON object a line.
class Report {
public:
    explicit Report(bool json) noexcept : json_{json} {}

    /// Prints the hardware, the kernel and the units, in seconds.
    void begin(std::optional<double> unit_seconds) const;
    void add(std::string_view group, std::string_view name, const Row& row);
    /// Prints how many targets were met.
    void end() const;

    [[nodiscard]] std::size_t errors() const noexcept { return errors_; }

private:
    bool json_;
    std::string group_;
    std::size_t met_ = 0;
    std::size_t missed_ = 0;
    std::size_t errors_ = 0;
};

} // namespace rslist::apps::bench
