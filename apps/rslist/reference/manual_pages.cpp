#include "reference/manual_pages.hpp"

#include "cli/help.hpp"

#include <rslist/kernel.hpp>

#include <fmt/format.h>

#include <map>

namespace rslist::apps {
namespace {

/// Roff that prints `text` as it is, so that it can be pasted into a shell (groff_char(7)).
std::string roff(std::string_view text) {
    static const std::map<char, std::string_view> escapes{
        {'\\', R"(\e)"},  {'-', R"(\-)"},   {'\'', R"(\(aq)"}, {'"', R"(\(dq)"},
        {'`', R"(\(ga)"}, {'^', R"(\(ha)"}, {'~', R"(\(ti)"},  {'\n', " "}};
    std::string escaped = text.starts_with('.') ? R"(\&)" : "";
    for (const char& character : text) {
        const auto escape = escapes.find(character);
        escaped += escape == escapes.end() ? std::string_view{&character, 1} : escape->second;
    }
    return escaped;
}

std::string bold(std::string_view text) {
    return fmt::format(R"(\fB{}\fR)", roff(text));
}

std::string italic(std::string_view text) {
    return fmt::format(R"(\fI{}\fR)", roff(text));
}

std::string tagged(std::string_view tag, std::string_view text) {
    return fmt::format(".TP\n{}\n{}\n", tag, roff(text));
}

/// It has no date, so that builds are reproducible. Hyphenation would split flags and values.
std::string page_head(std::string_view name, std::string_view summary, std::string_view usage) {
    return fmt::format(".TH {0} 1 \"\" \"rslist {1}\" \"User Commands\"\n.nh\n.ad l\n"
                       ".SH NAME\n{0} \\- {2}\n.SH SYNOPSIS\n{3}\n",
                       roff(name), version(), roff(summary), usage);
}

std::string flag_entry(const Flag& flag) {
    if (!flag.name.starts_with('-')) {
        return tagged(italic(flag.name), plain_help(flag));
    }
    std::string tag;
    for (const std::string_view name : names_of(flag)) {
        tag += (tag.empty() ? "" : ", ") + bold(name);
    }
    return tagged(flag.value.empty() ? tag : tag + " " + italic(flag.value), plain_help(flag));
}

constexpr std::string_view see_manual =
    "The manual is docs/README.md, in share/doc/rslist under the prefix of the installation.\n";

} // namespace

std::string manual_page(std::span<const Subcommand> subcommands) {
    std::string page = page_head(
        "rslist", command_summary,
        fmt::format("{} {} [{}]", bold("rslist"), italic("SUBCOMMAND"), italic("OPTIONS")));
    page += ".SH SUBCOMMANDS\n";
    std::vector<std::string> others;
    for (const Subcommand& subcommand : subcommands) {
        page += tagged(bold(subcommand.name), subcommand.summary);
        others.push_back(bold(fmt::format("rslist-{}", subcommand.name)) + "(1)");
    }
    page += ".SH OPTIONS\n" + flag_entry(help_flag) + flag_entry(version_flag);
    page += fmt::format(".SH EXIT STATUS\n{}\n", roff(exit_status_help));
    page += ".SH ENVIRONMENT\n" +
            tagged(bold("RSLIST_KERNEL"), "The kernel to use [the fastest that this CPU runs]");
    return page + fmt::format(".SH SEE ALSO\n{}\n.PP\n{}", fmt::join(others, ",\n"), see_manual);
}

std::string manual_page(const Subcommand& subcommand) {
    std::string usage =
        fmt::format("{} {} [{}]", bold("rslist"), bold(subcommand.name), italic("OPTIONS"));
    std::string options = ".SH OPTIONS\nDefaults stand in brackets.\n" + flag_entry(help_flag);
    for (const FlagGroup& group : subcommand.groups) {
        if (group.title.empty()) {
            continue;
        }
        if (group.title != "Options") {
            options += fmt::format(".SS {}\n", roff(group.title));
        }
        for (const Flag& flag : group.flags) {
            options += flag_entry(flag);
            if (!flag.name.starts_with('-')) {
                usage += fmt::format(" [{}]", italic(flag.name));
            }
        }
    }
    std::string page =
        page_head(fmt::format("rslist-{}", subcommand.name), subcommand.summary, usage) + options;
    page += ".SH EXAMPLES\n";
    for (const std::string_view example : subcommand.examples) {
        page += fmt::format(".PP\n.EX\n{}\n.EE\n", roff(example));
    }
    return page + fmt::format(".SH SEE ALSO\n{}(1)\n.PP\n{}", bold("rslist"), see_manual);
}

} // namespace rslist::apps
