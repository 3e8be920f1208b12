#pragma once

#include <rslist/error.hpp>

#include <string>
#include <string_view>

namespace rslist::python {

/// The enumerator up to `last` that has that name. Throws Error, naming the keyword and the
/// choices, if none has.
template <class Enum>
Enum chosen(std::string_view keyword, const std::string& given, Enum last) {
    std::string names;
    for (int i = 0; i <= static_cast<int>(last); ++i) {
        const auto choice = static_cast<Enum>(i);
        if (name(choice) == given) {
            return choice;
        }
        names.append(i == 0 ? "'" : ", '").append(name(choice)).append("'");
    }
    throw Error{ErrorKind::argument,
                std::string{keyword} + " is '" + given + "', but must be one of " + names};
}

} // namespace rslist::python
