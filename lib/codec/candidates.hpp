// Canonical codewords as the caller sees them.
#pragma once

#include "decoder/listing.hpp"
#include "wire/layout.hpp"

namespace rslist::detail {

/// The listing with symbols and positions as on the wire, and ties in the order of those symbols.
CandidateList as_sent(const CodeModel& model, const Listing& listing);

/// A callback on canonical codewords that asks `accept`, if it is set, about their messages. The
/// model must outlive it.
Accept on_codewords(const CodeModel& model, Accept accept);

} // namespace rslist::detail
