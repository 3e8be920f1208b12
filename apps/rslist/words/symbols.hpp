// Symbols as they lie in a binary file, and as they are written.
#pragma once

#include "words/format.hpp"

#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <string>

namespace rslist::apps {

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
        const SymbolSpan record{record_.data(), length_, width_};
        fill(record);
        append_start(output, record);
    }

    /// Appends the record with which `symbols` start. They have the field's own width.
    void append_start(std::string& output, const ConstSymbolSpan& symbols) const {
        if (format_ == Format::bin) {
            output.append(static_cast<const char*>(symbols.data()), record_.size());
        } else {
            append_line(output, symbols);
        }
    }

private:
    void append_line(std::string& output, ConstSymbolSpan symbols) const;

    Format format_;
    std::size_t length_;
    std::size_t width_;
    std::size_t digits_;
    std::string record_;
};

} // namespace rslist::apps
