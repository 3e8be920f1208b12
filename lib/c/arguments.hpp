// The C interface's structs, checked and turned into their C++ twins.
#pragma once

#include <rslist/field.hpp>
#include <rslist/options.hpp>
#include <rslist/rslist.h>
#include <rslist/soft.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace rslist::c {

/// What an rslist_options asks for, with every default filled in.
struct Settings {
    std::size_t depth;
    std::size_t symbol_bytes;
    DecoderOptions decoder;
};

/// `options` may be null. Throws Error for a member that breaks a rule.
Settings settings_of(const rslist_options* options, const Field& field);

/// Views the caller's values. Throws Error for a member that breaks a rule.
SoftInput soft_input_of(const rslist_soft* soft);

/// Replaces `bytes` with `symbols` at `width` bytes each, as the C caller holds them.
void pack(std::span<const Symbol> symbols, std::size_t width, std::vector<std::byte>& bytes);

} // namespace rslist::c
