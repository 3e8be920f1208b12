#pragma once

#include "text/dump_lines.hpp"
#include "text/notation.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Picks the dumps out of a text's lines, and gives the symbols that their bytes would be in a
/// binary file. It holds two lines at most, however long a * repeats one.
class Dump {
public:
    explicit Dump(const Notation& notation) noexcept : notation_{notation} {}

    /// Whether `line` belongs to a dump. If so, take all its symbols before the next line.
    /// Throws a Failure if the offsets show lost bytes, or if the line ends a dump badly.
    [[nodiscard]] bool take(std::string_view line, bool in_brackets);
    /// The next symbol, as "0x1f" or "?", valid until the next call. Empty when the line is spent.
    [[nodiscard]] std::string_view next_symbol();
    /// Ends the dump, if there is one. Throws a Failure unless it ends where a record does.
    void finish();

private:
    void take_offset_line(OffsetLine line);
    bool follows(std::string_view offset);
    bool start_bare(std::string_view line);
    bool take_bare(DumpedBytes bytes, const BareStyle& style);

    Notation notation_;
    DumpedBytes line_;
    std::size_t given_ = 0; ///< Bytes of line_ that have been given out.
    DumpedBytes repeated_;
    std::uint64_t repeats_ = 0; ///< Bytes of repeated_ that are to come before line_.
    std::uint64_t total_ = 0;   ///< Bytes of this dump that have been given out.

    std::string offset_;     ///< Of line_. Empty outside a dump with offsets.
    std::vector<int> bases_; ///< Those that fit the offsets so far, likeliest first.
    bool starred_ = false;
    const BareStyle* style_ = nullptr; ///< Of a dump without offsets, while its lines are full.
    bool announced_ = false;           ///< Whether the last line was the first of xxd -i.

    std::uint64_t value_ = 0; ///< Of the symbol that is being put together.
    bool erased_ = false;
    std::string symbol_;
};

} // namespace rslist::apps
