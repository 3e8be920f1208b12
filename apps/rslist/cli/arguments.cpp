#include "cli/arguments.hpp"

#include "apps/common/failure.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rslist::apps {
namespace {

template <class Value>
Value required(std::optional<Value> value, std::string_view what, std::string_view text,
               std::string_view expected) {
    if (!value) {
        fail("{} is {}, but must be {}", what, excerpt(text), expected);
    }
    return *value;
}

} // namespace

std::uint64_t parse_whole_number(std::string_view what, std::string_view text, std::uint64_t least,
                                 std::uint64_t most) {
    const auto value = parse_integer(text);
    return required(value >= least && value <= most ? value : std::nullopt, what, text,
                    fmt::format("a whole number from {} to {}", least,
                                most == std::numeric_limits<std::uint64_t>::max()
                                    ? "2^64 - 1, in decimal or after 0x"
                                    : fmt::format("the limit of {}", most)));
}

double parse_number(std::string_view what, std::string_view text) {
    const auto value = parse_real(text);
    return required(value && !std::isnan(*value) ? value : std::nullopt, what, text,
                    "a number such as 8.5 or 1e-9");
}

std::size_t parse_name(std::string_view what, std::string_view text,
                       std::span<const std::string_view> names) {
    const auto found = std::ranges::find(names, lowered(text));
    if (found == names.end()) {
        fail("{} is {}, but must be one of {}", what, excerpt(text), fmt::join(names, ", "));
    }
    return found - names.begin();
}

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
    const auto given = text(flag);
    return given ? std::optional{parse_whole_number(flag.name, *given, least, most)} : std::nullopt;
}

std::optional<double> Arguments::real(const Flag& flag) const {
    const auto given = text(flag);
    return given ? std::optional{parse_number(flag.name, *given)} : std::nullopt;
}

std::optional<std::uint64_t> Arguments::bytes(const Flag& flag) const {
    constexpr std::string_view form = "a number of bytes such as 1000000, 512M or 4GiB";
    const auto given = text(flag);
    return given ? std::optional{required(parse_bytes(*given), flag.name, *given, form)}
                 : std::nullopt;
}

std::optional<std::vector<std::uint64_t>> Arguments::list(const Flag& flag, Ranges ranges) const {
    if (!has(flag)) {
        return std::nullopt;
    }
    return within(flag.name, [&] { return parse_list(values_.at(flag.name), ranges); });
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

} // namespace rslist::apps
