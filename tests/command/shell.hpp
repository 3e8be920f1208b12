// Runs the built command as a user does.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace rslist::testing {

/// How a command ended.
struct Outcome {
    int status;
    std::string out;
    std::string err;

    /// Whether standard error holds `text`.
    [[nodiscard]] bool says(std::string_view text) const {
        return err.find(text) != std::string::npos;
    }
};

/// A shell in a new folder, which goes when it does. "rslist" there is the command under test.
class Shell {
public:
    Shell();
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;
    ~Shell();

    /// Runs `script` in sh, with `input` as its standard input.
    [[nodiscard]] Outcome run(std::string_view script, std::string_view input = "") const;
    /// Makes a file in the folder.
    void write(std::string_view file, std::string_view contents) const;
    /// The contents of one.
    [[nodiscard]] std::string read(std::string_view file) const;

private:
    std::filesystem::path folder_;
};

/// Runs "rslist <arguments>" in a Shell of its own.
[[nodiscard]] Outcome run(std::string_view arguments, std::string_view input = "");

} // namespace rslist::testing
