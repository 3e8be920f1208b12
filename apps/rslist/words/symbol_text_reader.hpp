#pragma once

#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

namespace rslist::command {

/// Symbols in hex or dec, a record a line. Inside brackets a record may span lines.
class SymbolTextReader final : public ParsingReader {
public:
    SymbolTextReader(Input& input, Format format, SymbolShape shape);

private:
    bool step() override;
    bool ready() override { return tokens_.ready(); }

    void add_value(std::string_view text);
    void end_row();
    [[nodiscard]] std::optional<std::vector<std::string>> unpacked() const;
    void store(std::size_t index, std::string_view text, Annotation& annotation);

    Tokens tokens_;
    bool hex_;
    SymbolShape shape_;
    std::vector<std::string> row_; ///< The first shape_.length values of the row.
    std::size_t values_ = 0;
    std::vector<char> record_;
};

} // namespace rslist::command
