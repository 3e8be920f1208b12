#include "subcommands.hpp"

#include <csignal>

int main(int argc, char** argv) {
    using namespace rslist::apps;

    // A closed pipe or a file past its size limit is then an output error like any other.
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));

    return static_cast<int>(dispatch(all_subcommands(), {argv, static_cast<std::size_t>(argc)}));
}
