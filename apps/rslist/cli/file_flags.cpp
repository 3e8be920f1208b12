#include "cli/file_flags.hpp"

#include "apps/common/failure.hpp"

#include <algorithm>

namespace rslist::apps {

Input input_from(const Arguments& arguments) {
    return Input{arguments.text(input_flag).value_or("-")};
}

Output output_from(const Arguments& arguments, const Flag& flag) {
    return Output{arguments.text(flag).value_or("-"), arguments.list_files()};
}

Output output_from(const Arguments& arguments, const Input& input,
                   std::span<const FileIdentity> others) {
    std::vector<FileIdentity> inputs = arguments.list_files();
    inputs.insert(inputs.end(), others.begin(), others.end());
    if (const auto identity = input.identity()) {
        inputs.push_back(*identity);
    }
    return Output{arguments.text(output_flag).value_or("-"), inputs};
}

Format symbol_format_from(const Arguments& arguments, const Flag& flag) {
    return arguments.choice(flag, {Format::bin, Format::hex, Format::dec, Format::npy})
        .value_or(Format::bin);
}

Format output_format_from(const Arguments& arguments, Format input) {
    return arguments.choice(output_format_flag, {Format::bin, Format::hex, Format::dec})
        .value_or(input == Format::npy ? Format::bin : input);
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

} // namespace rslist::apps
