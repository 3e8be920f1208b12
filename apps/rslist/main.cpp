#include "subcommands.hpp"

#include <csignal>

int main(int argc, char** argv) {
    using namespace rslist::apps;

    // A closed pipe or a file past its size limit is then an output error like any other.
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));

    const std::vector<Subcommand> subcommands{
        encode_subcommand(),      decode_subcommand(),   transmit_subcommand(),
        receive_subcommand(),     plan_subcommand(),     codes_subcommand(),
        demo_subcommand(),        simulate_subcommand(), interpolate_subcommand(),
        approximate_subcommand(),
    };
    return static_cast<int>(dispatch(subcommands, {argv, static_cast<std::size_t>(argc)}));
}
