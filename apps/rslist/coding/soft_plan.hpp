// What rslist plan shows for soft input.
#pragma once

#include <rslist/plan.hpp>

#include <string>
#include <vector>

namespace rslist::apps {

/// The ladder of soft decoding, with the stages of one effort and method taken together.
class SoftPlan {
public:
    /// Throws as plan_soft() does, and a Failure for a mode that has no soft stages.
    SoftPlan(const Code& code, SoftKind kind, const DecoderOptions& options);

    [[nodiscard]] std::string as_text() const;
    [[nodiscard]] std::string as_json() const;
    /// Why the ladder ends short of what was asked for; empty if it does not.
    [[nodiscard]] const std::string& why_it_stops() const noexcept { return why_it_stops_; }

private:
    struct Group {
        SoftStage all; ///< With the sum of the times, and the largest memory and lambda.
        std::size_t stages = 0;
        double total_seconds = 0; ///< With the groups before it.
    };

    std::string title_;
    std::vector<Group> groups_;
    std::string why_it_stops_;
};

} // namespace rslist::apps
