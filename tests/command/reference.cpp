#include "cli/help.hpp"
#include "command/cases.hpp"
#include "reference/bash_completion.hpp"
#include "reference/manual_pages.hpp"
#include "subcommands.hpp"

#include <iostream>
#include <map>
#include <set>

BOOST_AUTO_TEST_SUITE(reference)

using namespace rslist;
using namespace rslist::testing;

/// The values that the command lists when it refuses "?" for `flag`, in any of its settings.
std::set<std::string> listed_in_refusals(const Shell& shell, std::string_view subcommand,
                                         std::string_view flag) {
    static const std::multimap<std::string_view, std::string_view> settings{
        {"encode", "--code dvb"},
        {"decode", "--code dvb"},
        {"decode", "--code dvb --soft llr"},
        {"decode", "--code dvb --soft reliabilities --reliabilities /dev/null"},
        {"transmit", "--code ccsds"},
        {"receive", "--code ccsds"},
        {"demo", ""},
        {"simulate", "--code jt65 --frames 1 --ebn0 20"},
        {"simulate", "--code jt65 --frames 1 --ebn0 20 --channel fsk"}};
    const std::string start = fmt::format("{} is '?', but must be one of ", flag);
    std::set<std::string> listed;
    for (auto [each, end] = settings.equal_range(subcommand); each != end; ++each) {
        const std::string err =
            shell.run(fmt::format("rslist {} {} {} '?'", subcommand, each->second, flag)).err;
        if (const std::size_t at = err.find(start); at != std::string::npos) {
            std::istringstream words{err.substr(at + start.size())};
            for (std::string word; words >> word;) {
                std::erase(word, ',');
                listed.insert(word);
            }
        }
    }
    return listed;
}

BOOST_AUTO_TEST_CASE(the_choices_are_those_that_the_command_takes) {
    // These take more than they offer, or refuse in other words.
    const std::map<std::string_view, std::string_view> open_flags{
        {"--code", "encode"},
        {"--crc", "encode --code dvb"},
        {"--order", "encode --code dvb"},
        {"--effort", "decode --code dvb --soft llr"}};
    const Shell shell;
    std::set<std::pair<std::string_view, std::string_view>> seen;
    const auto check = [&](std::string_view subcommand, const apps::Flag& flag) {
        const std::vector<std::string> choices = apps::choices_of(flag);
        if (const auto open = open_flags.find(flag.name); open != open_flags.end()) {
            BOOST_TEST_REQUIRE(choices.size() > 1U);
            check_output(
                shell.run(fmt::format("for x in {} {}; do rslist {} -q {} $x || exit; done",
                                      choices.front(), choices.back(), open->second, flag.name)),
                "");
        } else if (!choices.empty() || flag.help.find(" or ") != std::string_view::npos) {
            BOOST_TEST(choices == listed_in_refusals(shell, subcommand, flag.name),
                       boost::test_tools::per_element());
        }
    };
    for (const apps::Subcommand& subcommand : apps::all_subcommands()) {
        for (const apps::FlagGroup& group : subcommand.groups) {
            for (const apps::Flag& flag : group.flags) {
                if (flag.name.starts_with('-') && !flag.value.empty() &&
                    seen.emplace(flag.name, flag.help).second) {
                    BOOST_TEST_CONTEXT(subcommand.name << ' ' << flag.name) {
                        check(subcommand.name, flag);
                    }
                }
            }
        }
    }
}

bool has_tools() {
    const bool found =
        Shell{}
            .run("command -v groff && [ -e /usr/share/bash-completion/bash_completion ]")
            .status == 0;
    if (!found) {
        std::cout << "SKIPPED: groff or bash-completion is not installed\n";
    }
    return found;
}

/// What bash offers for the last of `words`, with the script in the file "script".
Outcome completed(const Shell& shell, std::string_view words) {
    return shell.run(fmt::format("'{}' ./script rslist {}", RSLIST_COMPLETION_DRIVER, words));
}

BOOST_AUTO_TEST_CASE(bash_completes_subcommands_flags_values_and_files) {
    if (!has_tools()) {
        return;
    }
    const Shell shell;
    shell.write("script", apps::bash_completion(apps::all_subcommands()));
    shell.write("pass one.f32", "");
    const std::vector<std::pair<std::string, std::string>> cases{
        {"de", "decode\ndemo\n"},
        {"--v", "--version\n"},
        {"receive --q", "--quiet\n--qpsk\n"},
        {"transmit --q", "--quiet\n"},
        {"decode --json --code dv", "dvb\ndvd-pi\ndvd-po\n"},
        {"decode --code=dab", "dab+\ndabplus\n"},
        {"receive --randomizer c", "ccsds\nccsds-17\n"},
        {"receive --mode ''", "auto\nunique\n"},
        {"plan --effort ''", "0\n1\n2\n3\n4\n"},
        {"decode --field ''", ""},
        {"decode --json pa", "pass one.f32\n"},
        {"decode --json=pa", ""},
        {"plan -o pa", "pass one.f32\n"},
        {"demo pa", ""},
        {"transcode -", ""}};
    for (const auto& [words, offered] : cases) {
        BOOST_TEST_CONTEXT(words) {
            check_output(completed(shell, words), offered);
        }
    }
}

BOOST_AUTO_TEST_CASE(text_from_the_help_stays_text) {
    if (!has_tools()) {
        return;
    }
    const std::vector<apps::Subcommand> odd{
        {"odd",
         R"(.so \fB 'a' "b")",
         {{"'Title \"c\"", {{"--x", "\\n", "`it's` or\n.br `$(:>made)` ^ ~ {}"}}}},
         {"'\\e' `d` --x"},
         nullptr}};
    const Shell shell;
    shell.write("page", apps::manual_page(odd.front()));
    const Outcome page = shell.run("groff -man -ww -Tutf8 -P-cbou page");
    BOOST_TEST(page.err == "");
    for (const char* text : {R"(.so \fB 'a' "b")", "'Title \"c\"", "--x \\n",
                             "it's or .br $(:>made) ^ ~ {}", "'\\e' `d` --x"}) {
        check_holds(page.out, text);
    }

    shell.write("script", apps::bash_completion(odd));
    shell.write("offered", completed(shell, "odd --x ''").out);
    check_output(
        shell.run(R"sh(eval "set -- $(tr '\n' ' ' <offered)"; echo "$@"; [ ! -e made ])sh"),
        "$(:>made) it's\n");
}

BOOST_AUTO_TEST_SUITE_END()
