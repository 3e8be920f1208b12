#include "apps/common/process.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

namespace rslist::apps {
namespace {

void require(bool done) {
    if (!done) {
        throw std::system_error{errno, std::generic_category(), "cannot use a temporary file"};
    }
}

} // namespace

ScratchFile::ScratchFile() : file_{std::tmpfile(), &std::fclose} {
    require(file_ != nullptr);
}

void ScratchFile::append(std::string_view bytes) {
    require(std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size());
}

std::string ScratchFile::contents() {
    const int descriptor = rewound();
    std::string bytes;
    std::array<char, BUFSIZ> block{};
    while (const ssize_t count = ::read(descriptor, block.data(), block.size())) {
        require(count > 0);
        bytes.append(block.data(), count);
    }
    return bytes;
}

int ScratchFile::rewound() {
    const int descriptor = fileno(file_.get());
    require(std::fflush(file_.get()) == 0 && lseek(descriptor, 0, SEEK_SET) == 0);
    return descriptor;
}

Process::Process(std::vector<std::string> arguments, ScratchFile& input, ScratchFile& output,
                 ScratchFile& errors) {
    std::vector<char*> pointers(arguments.size() + 1); // The last stays null.
    std::ranges::transform(arguments, pointers.begin(), [](auto& text) { return text.data(); });
    const std::array streams{input.rewound(), output.rewound(), errors.rewound()};

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, streams[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, streams[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, streams[2], STDERR_FILENO);
    const int error = posix_spawnp(&id_, pointers[0], &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::system_error{error, std::generic_category(), "cannot run " + arguments[0]};
    }
}

bool Process::running() noexcept {
    reap(WNOHANG);
    return !succeeded_;
}

bool Process::succeeded() noexcept {
    while (!succeeded_) {
        reap(0);
    }
    return *succeeded_;
}

void Process::reap(int options) noexcept {
    if (succeeded_) {
        return;
    }
    int status = 0;
    const pid_t ended = waitpid(id_, &status, options);
    if (ended == id_) {
        succeeded_ = WIFEXITED(status) && WEXITSTATUS(status) == 0;
    } else if (ended < 0 && errno != EINTR) {
        succeeded_ = false;
    }
}

} // namespace rslist::apps
