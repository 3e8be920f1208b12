#pragma once

#include <rslist/plan.hpp>

#include <optional>

namespace rslist::detail {

/// Chooses radii for one code and one set of options, which must outlive it. Every `erasures` is
/// below the code's distance. Only errors allocate.
class Planner {
public:
    /// Throws Error if an option is out of range, or does not suit the code or another option.
    Planner(const Code& code, const DecoderOptions& options);

    /// The plan for options.radius, or by default. Throws Error with the reason if there is none.
    [[nodiscard]] Plan required(std::size_t erasures) const;
    /// The same, but by default wherever the erasures put options.radius out of reach.
    [[nodiscard]] Plan in_force(std::size_t erasures) const;
    /// The largest radius that fits, if any does.
    [[nodiscard]] std::optional<std::size_t> largest(std::size_t erasures) const;

    /// The cheapest plan that reaches the radius within the caps, if there is one.
    [[nodiscard]] std::optional<Plan> fitting(std::size_t radius, std::size_t erasures) const;
    [[nodiscard]] std::size_t unique_radius(std::size_t erasures) const noexcept;

private:
    /// The plan for the default radius, if any radius fits.
    [[nodiscard]] std::optional<Plan> by_default(std::size_t erasures) const;
    [[nodiscard]] std::optional<Plan> reaching(const DecoderOptions& options, std::size_t radius,
                                               std::size_t erasures) const;
    [[noreturn]] void refuse(std::size_t radius, std::size_t erasures) const;

    const Code& code_;
    const DecoderOptions& options_;
};

} // namespace rslist::detail
