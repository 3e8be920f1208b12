// The flags that choose a field and a code.
#pragma once

#include "cli/subcommand.hpp"

#include <rslist/code.hpp>

#include <cstddef>
#include <string>

namespace rslist::apps {

inline constexpr Flag code_flag{"--code", "NAME",
                                "A preset from 'rslist codes'; -n or -k shortens it"};
inline constexpr Flag field_flag{"--field", "2^M|P", "GF(2^M), 2 <= M <= 16, or a prime P < 2^60"};
inline constexpr Flag poly_flag{"--poly", "POLY", "The polynomial of GF(2^M), such as 0x11d"};
/// Not among code_flags(), as it belongs to the frame.
inline constexpr Flag interleave_flag{"--interleave", "I",
                                      "Frames of I words, interleaved by symbol as in CCSDS"};

/// Every flag that code_from() reads.
[[nodiscard]] FlagGroup code_flags();

/// The field of --field and --poly.
[[nodiscard]] Field field_from(const Arguments& arguments);

/// The code that the flags choose. Throws for flags that are missing or do not go together.
/// `variables` stands in for the s of a folded or Parvaresh-Vardy code.
[[nodiscard]] Code code_from(const Arguments& arguments, std::optional<std::size_t> variables = {});

/// How to change the flags that chose `code` to get it in the other CCSDS basis, if they can.
[[nodiscard]] std::optional<std::string> other_basis_advice(const Arguments& arguments,
                                                            const Code& code);

/// The words in a frame of `code`: --interleave, or 1.
[[nodiscard]] std::size_t interleave_from(const Arguments& arguments, const Code& code);

/// Such as "RS(255,223) over GF(2^8)".
[[nodiscard]] std::string describe(const Code& code);

} // namespace rslist::apps
