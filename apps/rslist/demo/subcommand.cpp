#include "apps/common/failure.hpp"
#include "cli/decoder_flags.hpp"
#include "demo/display.hpp"
#include "io/output.hpp"
#include "subcommands.hpp"

#include <cstdlib>

namespace rslist::apps {
namespace {

constexpr std::string_view default_message = "Past half the distance!";
constexpr std::size_t max_message_bytes = 4096;

constexpr Flag message_flag{"MESSAGE", "MESSAGE", "The text to send, in quotes if it has spaces"};
constexpr Flag color_flag{
    "--color", "WHEN", "`auto`, `always` or `never` [auto: on a terminal, unless NO_COLOR is set]"};

std::string_view environment(const char* variable) {
    const char* const value = std::getenv(variable);
    return value == nullptr ? "" : value;
}

bool wants_colour(const Arguments& arguments, const Output& output) {
    constexpr std::array<std::string_view, 3> choices{"auto", "always", "never"};
    const std::string_view choice =
        choices[parse_name(color_flag.name, arguments.text(color_flag).value_or("auto"), choices)];
    if (choice != "auto") {
        return choice == "always";
    }
    return output.is_terminal() && environment("NO_COLOR").empty() && environment("TERM") != "dumb";
}

ExitStatus run_demo(const Arguments& arguments) {
    const std::string message = arguments.text(message_flag).value_or(std::string{default_message});
    if (message.size() > max_message_bytes) {
        fail("the message has {} bytes, but the demo's limit is {}; 'rslist encode' takes any size",
             message.size(), max_message_bytes);
    }
    Output output{"-"};
    const bool colour = wants_colour(arguments, output);
    const std::uint64_t seed = arguments.integer(seed_flag).value_or(0);
    output.write(display(demo::demonstrate(message, seed), colour));
    output.close();
    return ExitStatus::success;
}

} // namespace

Subcommand demo_subcommand() {
    return {"demo",
            "Watch unique, list and soft decoding work on a noisy message",
            {{"Options", {message_flag, seed_flag, color_flag}}},
            {"rslist demo", "rslist demo \"Hello, world\" --seed 7"},
            run_demo};
}

} // namespace rslist::apps
