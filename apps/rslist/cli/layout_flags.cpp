#include "cli/layout_flags.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/text.hpp"

namespace rslist::apps {
namespace {

std::vector<std::size_t> places_from(const Arguments& arguments, const Flag& flag, Ranges ranges) {
    const auto list = arguments.list(flag, ranges).value_or(std::vector<std::uint64_t>{});
    return {list.begin(), list.end()};
}

Code ordered_as_asked(const Code& code, const Arguments& arguments) {
    const std::string given = arguments.text(order_flag).value_or("");
    const std::string word = lowered(given);
    if (word == "reversed" || word == "parity-first") {
        return within(order_flag.name, [&] {
            return code.ordered(word == "reversed" ? Order::reversed : Order::parity_first);
        });
    }
    if (!word.starts_with('@') && word.find_first_of("0123456789") == std::string::npos) {
        fail("--order is {}, but must be reversed, parity-first or a list such as 9..0,13..10",
             excerpt(given));
    }
    const auto order = places_from(arguments, order_flag, Ranges::either_way);
    return within(order_flag.name, [&] { return code.ordered(order); });
}

} // namespace

Code laid_out(Code code, const Arguments& arguments) {
    if (arguments.has(parity_flag)) {
        const auto parity = places_from(arguments, parity_flag, Ranges::either_way);
        code = within(parity_flag.name, [&] { return code.with_parity(parity); });
    }
    if (const auto mask = arguments.list(mask_flag, Ranges::either_way)) {
        if (mask->empty()) {
            fail("--mask is an empty list");
        }
        code = within(mask_flag.name, [&] { return code.masked(*mask); });
    }
    code = code.omitting({.punctured = places_from(arguments, puncture_flag, Ranges::ascending),
                          .zeros = places_from(arguments, zero_flag, Ranges::ascending)});
    if (arguments.has(order_flag)) {
        code = ordered_as_asked(code, arguments);
    }
    if (arguments.has(message_order_flag)) {
        code = code.with_message_order(
            arguments.keyword<MessageOrder>(message_order_flag, {"interleaved", "blocks"}));
    }
    return code;
}

} // namespace rslist::apps
