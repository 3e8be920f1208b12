#include "subcommands.hpp"

namespace rslist::apps {

std::vector<Subcommand> all_subcommands() {
    return {encode_subcommand(),     decode_subcommand(),   transmit_subcommand(),
            receive_subcommand(),    plan_subcommand(),     codes_subcommand(),
            demo_subcommand(),       simulate_subcommand(), interpolate_subcommand(),
            approximate_subcommand()};
}

} // namespace rslist::apps
