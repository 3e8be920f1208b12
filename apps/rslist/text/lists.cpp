#include "text/lists.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"

#include <algorithm>
#include <numeric>

namespace rslist::apps {
namespace {

void append_range(const Tokens& tokens, std::string_view text, Ranges ranges,
                  std::vector<std::uint64_t>& list) {
    const std::size_t dots = text.find("..");
    const auto first = parse_integer(text.substr(0, dots));
    const auto last = dots == std::string_view::npos ? first : parse_integer(text.substr(dots + 2));
    if (!first || !last) {
        tokens.reject(text, "a whole number from 0, or a range such as 0..62");
    }
    if (*last < *first && ranges == Ranges::ascending) {
        tokens.reject(text, "a range that ascends");
    }
    const auto [low, high] = std::minmax(*first, *last);
    if (high - low >= input_limits::list - list.size()) {
        fail("{}: {} takes the list past the limit of {} numbers", tokens.lines().place(),
             excerpt(text), input_limits::list);
    }
    const auto added = list.insert(list.end(), high - low + 1, 0);
    std::iota(added, list.end(), low);
    if (*last < *first) {
        std::reverse(added, list.end());
    }
}

} // namespace

std::vector<std::uint64_t> read_list(Input& input, Ranges ranges) {
    std::vector<std::uint64_t> list;
    Tokens tokens{input, Content::list};
    for (Token token = tokens.next(); token.kind != Token::Kind::input_end; token = tokens.next()) {
        if (token.kind == Token::Kind::value) {
            append_range(tokens, token.text, ranges, list);
        }
    }
    return list;
}

std::vector<std::uint64_t> parse_list(std::string_view argument, Ranges ranges) {
    if (argument == "@-") {
        fail("a list cannot come from standard input; name a file");
    }
    if (argument.starts_with('@')) {
        Input file{std::string{argument.substr(1)}};
        return read_list(file, ranges);
    }
    // A colon separates values in a file, but one that is typed here is more likely a range.
    if (argument.find(':') != std::string_view::npos) {
        fail("{} has a colon; write a range as 0..62 and a list as 0,1,5", excerpt(argument));
    }
    Input text{argument, "the list"};
    return read_list(text, ranges);
}

} // namespace rslist::apps
