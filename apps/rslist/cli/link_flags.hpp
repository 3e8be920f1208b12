// The flags that say what lies between a Reed-Solomon frame and the channel.
#pragma once

#include "cli/subcommand.hpp"

#include <rslist/link.hpp>

namespace rslist::apps {

inline constexpr Flag inner_flag{
    "--inner", "NAME",
    "`none`, `ccsds`, `ccsds-uninverted`, `nasa-dsn` or `nasa-dsn-uninverted` [none]"};
inline constexpr Flag rate_flag{"--rate", "R",
                                "Of the inner code: `1/2`, `2/3`, `3/4`, `5/6` or `7/8` [1/2]"};
inline constexpr Flag differential_flag{"--differential", "", "NRZ-M: a 1 changes the level"};
inline constexpr Flag marker_flag{"--marker", "HEX",
                                  "What starts a frame, in 4 to 16 digits [1acffc1d]"};
inline constexpr Flag randomiser_flag{"--randomiser", "NAME",
                                      "`ccsds`, `ccsds-17` or `none` [ccsds]", "--randomizer"};
/// Not among link_flags(), as only a receiver takes it.
inline constexpr Flag qpsk_flag{"--qpsk", "", "Values are I, Q pairs, in any rotation or swap"};

/// The flags that both ends of a link take, besides those of its code.
[[nodiscard]] FlagGroup link_flags();

/// The link of `code`, --interleave and the flags above. Throws for flags that do not go together.
[[nodiscard]] Link link_from(const Arguments& arguments, const Code& code);

} // namespace rslist::apps
