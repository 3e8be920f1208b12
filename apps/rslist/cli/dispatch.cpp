#include "apps/common/failure.hpp"
#include "cli/help.hpp"
#include "cli/subcommand.hpp"
#include "io/output.hpp"

#include <rslist/kernel.hpp>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <new>

namespace rslist::apps {
namespace {

constexpr std::size_t help_column = 28;

std::string joined_names(const Flag& flag) {
    return fmt::format("{}", fmt::join(names_of(flag), ","));
}

void declare(const Flag& flag, std::string_view group, CLI::App& parser, Arguments& arguments) {
    CLI::Option* const option = parser.add_option(
        joined_names(flag),
        [&arguments, flag](const CLI::results_t& values) {
            arguments.set(flag, values.front());
            return true;
        },
        plain_help(flag));
    option->group(std::string{group});
    if (flag.value.empty()) {
        option->expected(0)->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
        option->disable_flag_override();
    } else if (flag.name.starts_with('-')) {
        option->type_name(std::string{flag.value});
    }
}

void declare(const Subcommand& subcommand, CLI::App& root, Arguments& arguments) {
    CLI::App* const parser =
        root.add_subcommand(std::string{subcommand.name}, std::string{subcommand.summary});
    parser->footer(fmt::format("Examples:\n  {}", fmt::join(subcommand.examples, "\n  ")));
    for (const FlagGroup& group : subcommand.groups) {
        for (const Flag& flag : group.flags) {
            declare(flag, group.title, *parser, arguments);
        }
    }
}

std::string version_text() {
    return fmt::format("rslist {}\nkernel: {}\n", version(), name(default_kernel()));
}

ExitStatus print(std::string_view text) {
    Output{"-"}.write(text);
    return ExitStatus::success;
}

ExitStatus parse_and_run(std::span<const Subcommand> subcommands,
                         std::span<const char* const> command_line) {
    CLI::App root{fmt::format("{}.", command_summary), "rslist"};
    root.get_formatter()->column_width(help_column);
    root.set_help_flag(joined_names(help_flag), plain_help(help_flag));
    root.set_version_flag(joined_names(version_flag), version_text, plain_help(version_flag));
    root.footer(fmt::format("'rslist SUBCOMMAND --help' gives its flags and examples.\n"
                            "Exit status: {}",
                            exit_status_help));
    root.require_subcommand(0, 1);
    Arguments arguments;
    for (const Subcommand& subcommand : subcommands) {
        declare(subcommand, root, arguments);
    }
    refuse_empty_values(command_line);
    try {
        root.parse(static_cast<int>(command_line.size()), command_line.data());
    } catch (const CLI::CallForHelp&) {
        return print(root.help());
    } catch (const CLI::CallForVersion& request) {
        return print(request.what());
    } catch (const CLI::ParseError& error) {
        const auto chosen = root.get_subcommands();
        fail("{}; see 'rslist {}--help'", error.what(),
             chosen.empty() ? "" : chosen.front()->get_name() + " ");
    }
    for (const Subcommand& subcommand : subcommands) {
        if (root.got_subcommand(std::string{subcommand.name})) {
            return subcommand.run(arguments);
        }
    }
    fail("a subcommand is required\n\n{}", root.help());
}

} // namespace

ExitStatus dispatch(std::span<const Subcommand> subcommands,
                    std::span<const char* const> command_line) {
    try {
        return parse_and_run(subcommands, command_line);
    } catch (const std::bad_alloc&) {
        note("out of memory; --max-memory refuses such a job before it starts");
    } catch (const std::exception& error) {
        note(error.what());
    }
    return ExitStatus::error;
}

} // namespace rslist::apps
