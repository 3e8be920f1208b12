#include "cli/arguments.hpp"

#include "io/failure.hpp"
#include "text/lists.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rslist::command {
namespace {

/// parse(text), which returns nothing for a text that is not `expected`.
template <class Parse>
auto parsed(const Flag& flag, const std::optional<std::string>& text, std::string_view expected,
            Parse parse) -> decltype(parse(*text)) {
    if (!text) {
        return std::nullopt;
    }
    const auto value = parse(*text);
    if (!value) {
        fail("{} is {}, but must be {}", flag.name, excerpt(*text), expected);
    }
    return value;
}

} // namespace

void Arguments::set(const Flag& flag, std::string value) {
    values_[flag.name] = std::move(value);
}

bool Arguments::has(const Flag& flag) const {
    return values_.contains(flag.name);
}

std::optional<std::string> Arguments::text(const Flag& flag) const {
    return has(flag) ? std::optional{values_.at(flag.name)} : std::nullopt;
}

std::optional<std::uint64_t> Arguments::integer(const Flag& flag, std::uint64_t least,
                                                std::uint64_t most) const {
    const std::string expected = fmt::format("a whole number from {} to {}", least,
                                             most == std::numeric_limits<std::uint64_t>::max()
                                                 ? "2^64 - 1, in decimal or after 0x"
                                                 : fmt::format("the limit of {}", most));
    return parsed(flag, text(flag), expected, [&](std::string_view given) {
        const auto value = parse_integer(given);
        return value && *value >= least && *value <= most ? value : std::nullopt;
    });
}

std::optional<double> Arguments::real(const Flag& flag) const {
    return parsed(flag, text(flag), "a number such as 8.5 or 1e-9", [](std::string_view given) {
        const auto value = parse_real(given);
        return value && !std::isnan(*value) ? value : std::nullopt;
    });
}

std::optional<std::uint64_t> Arguments::bytes(const Flag& flag) const {
    return parsed(flag, text(flag), "a number of bytes such as 1000000, 512M or 4GiB", parse_bytes);
}

std::optional<std::vector<std::uint64_t>> Arguments::list(const Flag& flag) const {
    if (!has(flag)) {
        return std::nullopt;
    }
    return within(flag.name, [&] { return parse_list(values_.at(flag.name)); });
}

std::optional<std::size_t> Arguments::index_among(const Flag& flag,
                                                  std::span<const std::string_view> names) const {
    const std::string expected = fmt::format("one of {}", fmt::join(names, ", "));
    return parsed(flag, text(flag), expected, [&](std::string_view given) {
        const auto found = std::ranges::find(names, lowered(given));
        return found == names.end() ? std::nullopt
                                    : std::optional<std::size_t>{found - names.begin()};
    });
}

void Arguments::require(const Flag& flag, std::string_view when) const {
    if (!has(flag)) {
        fail("{} is required {}", flag.name, when);
    }
}

void Arguments::refuse(std::initializer_list<Flag> flags, std::string_view reason) const {
    for (const Flag& flag : flags) {
        if (has(flag)) {
            fail("{} {}", flag.name, reason);
        }
    }
}

std::vector<FileIdentity> Arguments::list_files() const {
    std::vector<FileIdentity> files;
    for (const auto& [flag, value] : values_) {
        if (const auto file = value.starts_with('@') ? identify(value.substr(1)) : std::nullopt) {
            files.push_back(*file);
        }
    }
    return files;
}

} // namespace rslist::command
