#include "cli/file_flags.hpp"

namespace rslist::command {

Input input_from(const Arguments& arguments) {
    return Input{arguments.text(input_flag).value_or("-")};
}

Output output_from(const Arguments& arguments, const Flag& flag) {
    return Output{arguments.text(flag).value_or("-"), arguments.list_files()};
}

Output output_from(const Arguments& arguments, const Input& input) {
    std::vector<FileIdentity> inputs = arguments.list_files();
    if (const auto identity = input.identity()) {
        inputs.push_back(*identity);
    }
    return Output{arguments.text(output_flag).value_or("-"), inputs};
}

} // namespace rslist::command
