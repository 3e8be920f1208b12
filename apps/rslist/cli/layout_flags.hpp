// The flags that say how the words of a code are sent. They are among code_flags().
#pragma once

#include "cli/arguments.hpp"

#include <rslist/code.hpp>

namespace rslist::apps {

inline constexpr Flag parity_flag{"--parity", "LIST",
                                  "The n - k positions of the parity [the last]"};
inline constexpr Flag mask_flag{"--mask", "LIST",
                                "Symbols XORed onto the end of the word: 0x96,0x96,0x96"};
inline constexpr Flag puncture_flag{"--puncture", "LIST", "Positions that are not sent"};
inline constexpr Flag zero_flag{"--zero", "LIST",
                                "Data positions that are known to be 0 and not sent"};
inline constexpr Flag order_flag{
    "--order", "ORDER", "`reversed`, `parity-first`, or the positions as sent: 57..0,117..58"};
inline constexpr Flag message_order_flag{
    "--message-order", "ORDER", "A frame's message is `interleaved`, or in `blocks` [interleaved]"};

/// `code` after the steps that those flags ask for, in the order above.
[[nodiscard]] Code laid_out(Code code, const Arguments& arguments);

} // namespace rslist::apps
