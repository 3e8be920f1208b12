#pragma once

#include "io/descriptor.hpp"
#include "text/lists.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// A flag of a subcommand. Declare it once as a constant, list it in the Subcommand and read it
/// from the Arguments.
struct Flag {
    std::string_view name;    ///< "--seed" or "-n". With no dash it is a positional argument.
    std::string_view value;   ///< What the help calls its value. Empty for a switch.
    std::string_view help;    ///< Backticks, which are not shown, mark the values to complete.
    std::string_view alias{}; ///< Another name, if any.
};

// Each of these throws a Failure, "<what> is '<text>', but must be ...", for another form.

/// A whole number from `least` to `most`.
[[nodiscard]] std::uint64_t
parse_whole_number(std::string_view what, std::string_view text, std::uint64_t least = 0,
                   std::uint64_t most = std::numeric_limits<std::uint64_t>::max());
/// A real number, which may be infinite but is not NaN.
[[nodiscard]] double parse_number(std::string_view what, std::string_view text);
/// The place of `text` among `names`, in either case.
[[nodiscard]] std::size_t parse_name(std::string_view what, std::string_view text,
                                     std::span<const std::string_view> names);

/// The one of `choices` that `text` names. name(choice) must spell it.
template <class Choice>
[[nodiscard]] Choice parse_choice(std::string_view what, std::string_view text,
                                  std::initializer_list<Choice> choices) {
    std::vector<std::string_view> names;
    for (const Choice& each : choices) {
        names.push_back(name(each));
    }
    return std::span{choices}[parse_name(what, text, names)];
}

/// What the command line gave. Each reader returns nothing for a flag that is absent, and throws
/// a Failure that names the flag for a value of the wrong form.
class Arguments {
public:
    /// Records a flag that was given.
    void set(const Flag& flag, std::string value);

    /// Whether the flag was given.
    [[nodiscard]] bool has(const Flag& flag) const;
    /// Its value as it was typed.
    [[nodiscard]] std::optional<std::string> text(const Flag& flag) const;
    /// A whole number from `least` to `most`.
    [[nodiscard]] std::optional<std::uint64_t>
    integer(const Flag& flag, std::uint64_t least = 0,
            std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;
    /// A real number, which may be infinite but is not NaN.
    [[nodiscard]] std::optional<double> real(const Flag& flag) const;
    /// A size such as 512M.
    [[nodiscard]] std::optional<std::uint64_t> bytes(const Flag& flag) const;
    /// A LIST: numbers and ranges, or @file.
    [[nodiscard]] std::optional<std::vector<std::uint64_t>>
    list(const Flag& flag, Ranges ranges = Ranges::ascending) const;

    /// The one of `choices` that the value names.
    template <class Choice>
    [[nodiscard]] std::optional<Choice> choice(const Flag& flag,
                                               std::initializer_list<Choice> choices) const {
        const auto given = text(flag);
        return given ? std::optional{parse_choice(flag.name, *given, choices)} : std::nullopt;
    }

    /// The enumerator whose place among `names` the value has; the first if the flag is absent.
    template <class Enum>
    [[nodiscard]] Enum keyword(const Flag& flag,
                               std::initializer_list<std::string_view> names) const {
        const auto given = text(flag);
        return static_cast<Enum>(given ? parse_name(flag.name, *given, names) : 0);
    }

    /// Throws a Failure, "<flag> is required <when>", unless the flag was given.
    void require(const Flag& flag, std::string_view when) const;
    /// Throws a Failure, "<flag> <reason>", if one of `flags` was given.
    void refuse(std::initializer_list<Flag> flags, std::string_view reason) const;

    /// The files that are named as @file, which an Output must not overwrite.
    [[nodiscard]] std::vector<FileIdentity> list_files() const;

private:
    std::map<std::string_view, std::string> values_;
};

} // namespace rslist::apps
