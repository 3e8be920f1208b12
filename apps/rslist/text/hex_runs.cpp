#include "text/hex_runs.hpp"

#include "text/characters.hpp"
#include "text/numbers.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

/// `run` cut into symbols of `digits` digits and erasures of `marks` question marks, if that
/// makes `length` of them.
std::optional<std::vector<std::string>> cut(std::string_view run, std::size_t digits,
                                            std::size_t marks, std::size_t length) {
    std::vector<std::string> symbols;
    while (!run.empty() && symbols.size() < length) {
        const bool erased = run.starts_with('?');
        const std::size_t size = erased ? marks : digits;
        const std::string_view symbol = run.substr(0, size);
        if (symbol.size() != size || (erased ? !is_erasure(symbol) : !parse_hex(symbol))) {
            return std::nullopt;
        }
        symbols.emplace_back(symbol);
        run.remove_prefix(size);
    }
    return run.empty() && symbols.size() == length ? std::optional{symbols} : std::nullopt;
}

} // namespace

bool is_erasure(std::string_view text) {
    return text.find_first_not_of('?') == std::string_view::npos;
}

bool is_hex_run(std::string_view text) {
    return !text.empty() &&
           std::ranges::all_of(text, [](char c) { return c == '?' || is_hex_digit(c); });
}

std::optional<std::vector<std::string>> unpacked(const std::vector<std::string>& row,
                                                 const Notation& notation) {
    const std::size_t byte_digits = 2 * notation.symbol_bytes;
    for (const std::size_t digits : {byte_digits, notation.hex_digits}) {
        std::string run;
        bool grouped = true;
        for (const std::string& value : row) {
            const std::string_view group = without_hex_prefix(value);
            // A group that could be one symbol is one: the row is short, not packed.
            grouped = grouped && (&value == &row.back() ||
                                  (group.size() > byte_digits && group.size() % digits == 0));
            run += group;
        }
        for (const std::size_t marks : {digits, std::size_t{1}}) {
            if (auto symbols = grouped ? cut(run, digits, marks, notation.length) : std::nullopt) {
                return symbols;
            }
        }
    }
    return std::nullopt;
}

} // namespace rslist::apps
