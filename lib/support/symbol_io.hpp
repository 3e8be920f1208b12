// Moves symbols between a caller's buffers, of any width, and a field's elements.
#pragma once

#include "support/fail.hpp"
#include "support/quantities.hpp"

#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <cstring>
#include <limits>
#include <string_view>

namespace rslist::detail {

/// Calls visit(Integer{}) with the unsigned type of that many bytes.
template <class Visit>
decltype(auto) with_width(std::size_t width, Visit visit) {
    switch (width) {
    case sizeof(std::uint8_t):
        return visit(std::uint8_t{});
    case sizeof(std::uint16_t):
        return visit(std::uint16_t{});
    case sizeof(std::uint32_t):
        return visit(std::uint32_t{});
    case sizeof(std::uint64_t):
        return visit(std::uint64_t{});
    default:
        fail(ErrorKind::argument, "a symbol of ", width, " bytes: the width must be 1, 2, 4 or 8");
    }
}

template <class Integer>
Integer load_integer(const void* array, std::size_t index) {
    Integer value = 0;
    std::memcpy(&value, static_cast<const char*>(array) + index * sizeof value, sizeof value);
    return value;
}

template <class Integer>
void store_integer(void* array, std::size_t index, Integer value) {
    std::memcpy(static_cast<char*>(array) + index * sizeof value, &value, sizeof value);
}

inline Symbol symbol_at(ConstSymbolSpan symbols, std::size_t index) {
    return with_width(symbols.width(), [&]<class Integer>(Integer /*type*/) -> Symbol {
        return load_integer<Integer>(symbols.data(), index);
    });
}

inline void set_symbol(SymbolSpan symbols, std::size_t index, Symbol value) {
    with_width(symbols.width(), [&]<class Integer>(Integer /*type*/) {
        store_integer(symbols.data(), index, static_cast<Integer>(value));
    });
}

/// Throws unless the `what` ("word" or "message") has `expected` symbols.
inline void require_length(ConstSymbolSpan symbols, std::size_t expected, std::string_view what) {
    if (symbols.size() != expected) {
        fail(ErrorKind::length, "the ", what, " has ", count_text(symbols.size(), "symbol"),
             ": it must have ", expected);
    }
}

/// The same, and that it can hold any symbol of the field.
inline void require_output(ConstSymbolSpan symbols, std::size_t expected, const Field& field,
                           std::string_view what) {
    require_length(symbols, expected, what);
    if (symbols.width() < sizeof(Symbol) && (field.size() - 1) >> 8 * symbols.width() != 0) {
        fail(ErrorKind::argument, "the ", what, " has ", 8 * symbols.width(),
             "-bit symbols: ", field.name(), " needs ", field.bits(), " bits");
    }
}

/// Throws unless `value`, at that position of the `what`, is in the field.
inline void require_symbol(Symbol value, std::size_t position, const Field& field,
                           std::string_view what) {
    if (value >= field.size()) {
        fail(ErrorKind::value, "symbol ", value, " at position ", position, " of the ", what,
             " is outside ", field.name(), ": it must be from 0 to ", field.size() - 1);
    }
}

/// Throws unless the `what` (such as "erasure") lies in a `whole` of that many positions.
inline void require_position(std::size_t position, std::size_t positions, std::string_view what,
                             std::string_view whole = "word") {
    if (position >= positions) {
        fail(ErrorKind::argument, what, " position ", position, " is outside the ", whole,
             ": it must be from 0 to ", positions - 1);
    }
}

/// Copies the symbols to `out`, and says whether all were in the field.
template <class T>
bool copy_symbols(ConstSymbolSpan symbols, const Field& field, T* out) {
    return with_width(symbols.width(), [&]<class Integer>(Integer /*type*/) {
        const void* const data = symbols.data();
        const std::size_t size = symbols.size();
        if (sizeof(Integer) == sizeof(T) && field.size() > std::numeric_limits<Integer>::max()) {
            std::memcpy(out, data, size * sizeof(T));
            return true;
        }
        // No comparison in the loop, so that it becomes vector code on any CPU.
        Integer bits = 0;
        for (std::size_t i = 0; i < size; ++i) {
            const auto value = load_integer<Integer>(data, i);
            bits |= value;
            out[i] = static_cast<T>(value);
        }
        bool inside = true;
        for (std::size_t i = 0; bits >= field.size() && i < size; ++i) {
            inside &= load_integer<Integer>(data, i) < field.size();
        }
        return inside;
    });
}

/// Fills `symbols`, which has passed require_output.
template <class T>
void write_symbols(const T* elements, SymbolSpan symbols) {
    with_width(symbols.width(), [&]<class Integer>(Integer /*type*/) {
        void* const data = symbols.data();
        const std::size_t size = symbols.size();
        if constexpr (sizeof(Integer) == sizeof(T)) {
            std::memcpy(data, elements, size * sizeof(T));
        } else {
            const T* const source = elements;
            for (std::size_t i = 0; i < size; ++i) {
                store_integer(data, i, static_cast<Integer>(source[i]));
            }
        }
    });
}

} // namespace rslist::detail
