// Symbols as they lie in a binary file, and as they are written.
#pragma once

#include "words/format.hpp"

#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <string>

namespace rslist::command {

/// The symbol at `index`.
[[nodiscard]] Symbol symbol_at(ConstSymbolSpan symbols, std::size_t index) noexcept;

/// Stores `value`, which must fit, at `index`.
void set_symbol(SymbolSpan symbols, std::size_t index, Symbol value) noexcept;

/// The hexadecimal digits in the field's largest symbol.
[[nodiscard]] std::size_t hex_digits(const Field& field) noexcept;

/// Writes records of one length as bin, hex or dec. Each thread needs its own.
class SymbolWriter {
public:
    SymbolWriter(Format format, const Field& field, std::size_t length);

    /// Appends to `output` the symbols that fill(SymbolSpan) writes, or nothing if it throws.
    template <class Fill>
    void append(std::string& output, Fill fill) {
        fill(SymbolSpan{record_.data(), length_, width_});
        if (format_ == Format::bin) {
            output += record_;
        } else {
            append_line(output);
        }
    }

private:
    void append_line(std::string& output) const;

    Format format_;
    std::size_t length_;
    std::size_t width_;
    std::size_t digits_;
    std::string record_;
};

} // namespace rslist::command
