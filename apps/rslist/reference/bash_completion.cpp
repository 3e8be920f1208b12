#include "reference/bash_completion.hpp"

#include "cli/help.hpp"

#include <fmt/format.h>

namespace rslist::apps {
namespace {

/// It avoids compgen -W, which would expand the words.
constexpr std::string_view completion_script = R"bash(# shellcheck shell=bash
# Completion for rslist, which its build writes from the tables behind --help.

# Offers those arguments that start with the word at the cursor.
_rslist_offer() {{
    local word
    for word; do
        if [[ $word == "$cur"* ]]; then
            printf -v word %q "$word"
            COMPREPLY+=("$word")
        fi
    done
}}

# Completes a flag, or a file if $1 says that the subcommand takes one. ${{@:2}} are its flags.
_rslist_argument() {{
    if [[ $split == true ]]; then
        return
    elif [[ $1 == file && $cur != -* ]]; then
        _filedir
    else
        _rslist_offer "${{@:2}}"
    fi
}}

_rslist() {{
    local cur prev words cword split
    _init_completion -s || return
    if ((cword == 1)); then
        _rslist_offer {}
        return
    fi
    case ${{words[1]}} in
{}    esac
}}

complete -F _rslist rslist
)bash";

/// Shell words that stand for `texts` themselves, with `separator` between them.
template <class Texts>
std::string shell_words(const Texts& texts, std::string_view separator = " ") {
    std::vector<std::string> words;
    for (const std::string_view text : texts) {
        std::string word;
        for (const char character : text) {
            word += character == '\'' ? std::string{R"('\'')"} : std::string{character};
        }
        words.push_back(fmt::format("'{}'", word));
    }
    return fmt::format("{}", fmt::join(words, separator));
}

/// The branch that completes the value of `flag`.
std::string value_case(const Flag& flag) {
    const std::vector<std::string> choices = choices_of(flag);
    const std::string offer = choices.empty() ? ":" : "_rslist_offer " + shell_words(choices);
    return fmt::format("        {}) {} ;;\n", shell_words(names_of(flag), " | "),
                       flag.value == "FILE" ? "_filedir" : offer);
}

std::string subcommand_case(const Subcommand& subcommand) {
    std::vector<std::string_view> flags = names_of(help_flag);
    std::string values;
    bool takes_file = false;
    for (const FlagGroup& group : subcommand.groups) {
        if (group.title.empty()) {
            continue;
        }
        for (const Flag& flag : group.flags) {
            if (!flag.name.starts_with('-')) {
                takes_file = takes_file || flag.name == "FILE";
                continue;
            }
            const std::vector<std::string_view> names = names_of(flag);
            flags.insert(flags.end(), names.begin(), names.end());
            values += flag.value.empty() ? "" : value_case(flag);
        }
    }
    return fmt::format("    {})\n        case $prev in\n{}"
                       "        *) _rslist_argument {} {} ;;\n        esac\n        ;;\n",
                       shell_words(std::span{&subcommand.name, 1}), values,
                       takes_file ? "file" : "none", shell_words(flags));
}

} // namespace

std::string bash_completion(std::span<const Subcommand> subcommands) {
    std::vector<std::string_view> first_words = names_of(help_flag);
    first_words.push_back(version_flag.name);
    std::string cases;
    for (const Subcommand& subcommand : subcommands) {
        first_words.push_back(subcommand.name);
        cases += subcommand_case(subcommand);
    }
    return fmt::format(completion_script, shell_words(first_words), cases);
}

} // namespace rslist::apps
