#include "cli/help.hpp"

#include "cli/code_flags.hpp"

#include <rslist/presets.hpp>

#include <cctype>
#include <set>

namespace rslist::apps {

std::vector<std::string_view> names_of(const Flag& flag) {
    if (flag.alias.empty()) {
        return {flag.name};
    }
    return flag.alias.size() < flag.name.size() ? std::vector{flag.alias, flag.name}
                                                : std::vector{flag.name, flag.alias};
}

std::string plain_help(const Flag& flag) {
    std::string help{flag.help};
    std::erase(help, '`');
    return help;
}

std::vector<std::string> choices_of(const Flag& flag) {
    std::set<std::string> choices;
    std::string word;
    bool marked = false;
    for (const char character : flag.help) {
        if (character != '`') {
            word += character;
            continue;
        }
        if (marked) {
            choices.insert(word);
        }
        word.clear();
        marked = !marked;
    }
    const auto is_digit = [](unsigned char character) { return std::isdigit(character) != 0; };
    if (!flag.value.empty() && is_digit(flag.value.front()) && is_digit(flag.value.back())) {
        for (char digit = flag.value.front(); digit <= flag.value.back(); ++digit) {
            choices.emplace(1, digit);
        }
    }
    if (flag.name == code_flag.name) {
        for (const Preset& preset : presets()) {
            choices.emplace(preset.name);
            for (const std::string_view alias : preset.aliases) {
                choices.emplace(alias);
            }
        }
    }
    return {choices.begin(), choices.end()};
}

} // namespace rslist::apps
