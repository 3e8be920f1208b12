#pragma once

#include "report.hpp"
#include "row.hpp"

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace rslist::apps::bench {

struct Settings {
    TimingOptions timing{};
    std::uint64_t seed = 0;
    double forced_within = 5; ///< A forced choice is skipped if estimated this many times slower.
    std::string plot{};       ///< Where to draw time against n, if anywhere.
    /// Says whether to run the row "group/name".
    std::function<bool(const std::string&)> wanted{};
};

/// Notes the Mbit/s of message data, for a row whose timing is that of one word of the code.
[[nodiscard]] Row with_data_rate(Row row, const Code& code);

/// Runs the rows of one group.
class Suite {
public:
    Suite(std::string_view group, const Settings& settings, Report& report) noexcept
        : group_{group}, settings_{settings}, report_{report} {}

    /// Measures and prints a row if it is wanted. If `measure` throws, the row gives the reason.
    void row(const std::string& name, const std::function<Row()>& measure);

    /// A row whose figure is the time of `job` over that of `baseline`, taken in turns.
    [[nodiscard]] Row ratio(const Job& job, const Job& baseline, std::string unit,
                            std::optional<Target> target = {}) const;
    /// The same with the figure inverted: how many times faster `job` is.
    [[nodiscard]] Row speedup(const Job& job, const Job& baseline, std::string unit,
                              std::optional<Target> target = {}) const;
    /// The same in U.
    [[nodiscard]] Row in_u(const Job& job, std::optional<Target> target = {}) const;

    [[nodiscard]] const Settings& settings() const noexcept { return settings_; }
    [[nodiscard]] std::uint64_t seed() const noexcept { return settings_.seed; }

private:
    std::string_view group_;
    const Settings& settings_;
    Report& report_;
};

} // namespace rslist::apps::bench
