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

/// Whether an enumerator of C and one of C++ have the same value.
template <auto CValue, auto CppValue>
// NOLINTNEXTLINE(modernize-avoid-c-style-cast): the cast it sees is the compiler's own.
constexpr bool agree = static_cast<int>(CValue) == static_cast<int>(CppValue);

/// Copies the start of the caller's struct `name`, of `size` bytes, over `known`.
void copy_known_members(const void* given, std::size_t size, std::span<std::byte> known,
                        const char* name, const char* initialiser);

/// The caller's members, if `given` is not null, over the `defaults` of the macro `initialiser`.
/// A program built against an earlier header passes a shorter struct. One built against a later
/// header may pass a longer one, if it leaves the rest 0.
template <class Sized>
Sized completed(const Sized* given, Sized defaults, const char* name, const char* initialiser) {
    if (given != nullptr) {
        copy_known_members(given, given->size, std::as_writable_bytes(std::span{&defaults, 1}),
                           name, initialiser);
    }
    return defaults;
}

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
