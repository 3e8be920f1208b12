// What frames and batches share: both cut the caller's buffers into words.
#pragma once

#include "support/fail.hpp"

#include <rslist/code.hpp>
#include <rslist/soft.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <variant>

namespace rslist::detail {

/// The values of `soft`, whatever its kind.
inline SoftValues::View values_of(const SoftWord& soft) {
    return std::visit([](const auto& kind) { return kind.values.view(); }, soft);
}

/// The number of values in `soft`.
inline std::size_t value_count(const SoftWord& soft) {
    return std::visit([](auto values) { return values.size(); }, values_of(soft));
}

/// The values that soft input of this kind has for one symbol of `code`.
inline std::uint64_t values_per_symbol(const SoftWord& soft, const Code& code) {
    const bool bitwise = std::holds_alternative<Llr>(soft) || std::holds_alternative<Samples>(soft);
    return bitwise ? code.field().bits() : code.field().size();
}

/// Soft input of the same kind as `soft`, viewing the range that `select` makes of its values.
template <class Select>
SoftWord with_values(SoftWord soft, const Select& select) {
    SoftValues& values = std::visit([](auto& kind) -> SoftValues& { return kind.values; }, soft);
    values = std::visit([&](auto view) { return SoftValues{select(view)}; }, values.view());
    return soft;
}

/// Throws Error unless `position` lies in a `whole` of `positions`.
inline void check_erasure(std::size_t position, std::size_t positions, std::string_view whole) {
    if (position >= positions) {
        fail(ErrorKind::argument, "erasure ", position, " is outside the ", whole, " of ",
             positions, " positions");
    }
}

/// Runs `work` on one part of a whole, and names that part in any Error that it throws.
template <class Work>
void within_part(std::string_view part, std::size_t index, const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        fail(error.kind(), part, " ", index, ": ", error.what());
    }
}

} // namespace rslist::detail
