#pragma once

#include "decoder/planning/planner.hpp"

#include <limits>
#include <vector>

namespace rslist::detail {

/// The radii that a decoder tries in turn, kept for each number of erasures that it has met.
class RadiusLadder {
public:
    /// The code and the options must outlive it.
    RadiusLadder(const Code& code, const DecoderOptions& options);

    /// Turns to a word with that many erasures, punctured positions aside. Returns false, and
    /// allows nothing more, if they leave too little to decode.
    [[nodiscard]] bool select(std::size_t erasures) {
        return erasures == selected_->erasures || select_other(erasures);
    }

    /// The plan in force: for options.radius, or by default where that is out of reach.
    [[nodiscard]] const Plan& last() const noexcept { return selected_->last; }
    /// Radii past t that each cost a small part of the next, and then last().
    [[nodiscard]] const std::vector<Plan>& steps();
    /// Throws Error, with the reason, if the erasures put options.radius out of reach.
    void require_asked_radius() const;

    [[nodiscard]] const DecoderOptions& options() const noexcept { return options_; }
    /// Whether the mode and solver leave the decoder free to skip work.
    [[nodiscard]] bool takes_shortcuts() const noexcept { return takes_shortcuts_; }

private:
    struct Entry {
        std::size_t erasures = std::numeric_limits<std::size_t>::max();
        Plan last;
        std::vector<Plan> steps; ///< Filled on first use.
    };

    [[nodiscard]] bool select_other(std::size_t erasures);

    const Code& code_;
    const DecoderOptions& options_;
    Planner planner_;
    bool takes_shortcuts_;
    std::vector<Entry> cache_; ///< By the low bits of the number of erasures.
    Entry* selected_;
};

} // namespace rslist::detail
