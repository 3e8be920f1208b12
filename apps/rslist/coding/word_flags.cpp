#include "coding/word_flags.hpp"

#include "io/failure.hpp"

#include <algorithm>

namespace rslist::command {

Format symbol_format_from(const Arguments& arguments, const Flag& flag, Format absent) {
    return arguments.choice(flag, {Format::bin, Format::hex, Format::dec}).value_or(absent);
}

std::vector<std::size_t> positions_from(const Arguments& arguments, const Flag& flag,
                                        std::size_t positions) {
    auto list = arguments.list(flag).value_or(std::vector<std::uint64_t>{});
    if (const auto last = std::ranges::max_element(list);
        last != list.end() && *last >= positions) {
        fail("{} names position {}, but positions run from 0 to {}", flag.name, *last,
             positions - 1);
    }
    std::ranges::sort(list);
    return {list.begin(), std::unique(list.begin(), list.end())};
}

} // namespace rslist::command
