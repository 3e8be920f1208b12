// Writes the manual pages into man1/, which must exist, and the completion to rslist.bash.
#include "apps/common/failure.hpp"
#include "io/output.hpp"
#include "reference/bash_completion.hpp"
#include "reference/manual_pages.hpp"
#include "subcommands.hpp"

#include <cstdlib>

namespace {

void write_file(const std::string& path, std::string_view text) {
    rslist::apps::Output output{path};
    output.write(text);
    output.close();
}

} // namespace

int main() {
    using namespace rslist::apps;
    try {
        const std::vector<Subcommand> subcommands = all_subcommands();
        write_file("man1/rslist.1", manual_page(subcommands));
        for (const Subcommand& subcommand : subcommands) {
            write_file(fmt::format("man1/rslist-{}.1", subcommand.name), manual_page(subcommand));
        }
        write_file("rslist.bash", bash_completion(subcommands));
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        note(error.what());
        return EXIT_FAILURE;
    }
}
