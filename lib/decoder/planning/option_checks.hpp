#pragma once

#include <rslist/code.hpp>
#include <rslist/options.hpp>

namespace rslist::detail {

/// The members of release 1.0, which are all that it reads, and the defaults for the rest.
DecoderOptions first_members(const DecoderOptions& given);

/// A caller's options, with the defaults for the members that its headers lack. Every entry point
/// starts here. Throws Error if a member that this library lacks may be set.
DecoderOptions completed(const DecoderOptions& given);

/// Throws Error if an option is out of range, or does not suit the code or another option.
void require_valid(const Code& code, const DecoderOptions& options);

} // namespace rslist::detail
