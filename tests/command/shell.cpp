#include "command/shell.hpp"

#include <sys/wait.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>

namespace rslist::testing {

Shell::Shell() {
    std::string name = std::filesystem::temp_directory_path() / "rslist-test-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
        throw std::system_error{errno, std::generic_category(), name};
    }
    folder_ = name;
}

Shell::~Shell() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

Outcome Shell::run(std::string_view script, std::string_view input) const {
    write(".script", script);
    write(".in", input);
    const std::string line = "cd '" + folder_.string() +
                             "' && PATH='" RSLIST_COMMAND_DIR "':\"$PATH\" sh .script"
                             " <.in >.out 2>.err";
    // NOLINTNEXTLINE(bugprone-command-processor): the tests use the command as a shell user does.
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

void Shell::write(std::string_view file, std::string_view contents) const {
    std::ofstream{folder_ / file, std::ios::binary} << contents;
}

std::string Shell::read(std::string_view file) const {
    std::ostringstream contents;
    contents << std::ifstream{folder_ / file, std::ios::binary}.rdbuf();
    return contents.str();
}

Outcome run(std::string_view arguments, std::string_view input) {
    return Shell{}.run("rslist " + std::string{arguments}, input);
}

} // namespace rslist::testing
