/// @file
/// Encoding one word at a time.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/symbols.hpp>

namespace rslist {

/// Turns messages into words and back. It has no state of its own, so threads may share one.
/// A call with a wrong length, a symbol outside the field or an output too narrow for the field
/// throws Error and writes nothing.
class RSLIST_API Encoder {
public:
    /// Keeps a copy of `code`.
    explicit Encoder(const Code& code) noexcept : code_{code} {}

    /// Writes the code.length() symbols that carry the code.dimension() symbols of `message`.
    /// The two may overlap.
    void encode(ConstSymbolSpan message, SymbolSpan word) const;

    /// Writes the message of the codeword `word`. It corrects nothing: any other word gives the
    /// message that its leading symbols stand for, which for a systematic code is those symbols.
    /// The two may overlap.
    void extract_message(ConstSymbolSpan word, SymbolSpan message) const;

    /// The code that it was built with.
    [[nodiscard]] const Code& code() const noexcept { return code_; }

private:
    Code code_;
};

} // namespace rslist
