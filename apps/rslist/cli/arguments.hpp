#pragma once

#include "io/descriptor.hpp"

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

namespace rslist::command {

/// A flag of a subcommand. Declare it once as a constant, list it in the Subcommand and read it
/// from the Arguments.
struct Flag {
    std::string_view name;  ///< "--seed" or "-n". With no dash it is a positional argument.
    std::string_view value; ///< What the help calls its value. Empty for a switch.
    std::string_view help;
    std::string_view alias{}; ///< Another name, if any.
};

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
    [[nodiscard]] std::optional<std::vector<std::uint64_t>> list(const Flag& flag) const;

    /// The one of `choices` that the value names, in either case. name(choice) must spell it.
    template <class Choice>
    [[nodiscard]] std::optional<Choice> choice(const Flag& flag,
                                               std::initializer_list<Choice> choices) const {
        std::vector<std::string_view> names;
        for (const Choice& each : choices) {
            names.push_back(name(each));
        }
        const auto index = index_among(flag, names);
        return index ? std::optional{std::span{choices}[*index]} : std::nullopt;
    }
    /// The place of the value among `names`, in either case.
    [[nodiscard]] std::optional<std::size_t>
    index_among(const Flag& flag, std::span<const std::string_view> names) const;

    /// Throws a Failure, "<flag> is required <when>", unless the flag was given.
    void require(const Flag& flag, std::string_view when) const;
    /// Throws a Failure, "<flag> <reason>", if one of `flags` was given.
    void refuse(std::initializer_list<Flag> flags, std::string_view reason) const;

    /// The files that are named as @file, which an Output must not overwrite.
    [[nodiscard]] std::vector<FileIdentity> list_files() const;

private:
    std::map<std::string_view, std::string> values_;
};

} // namespace rslist::command
