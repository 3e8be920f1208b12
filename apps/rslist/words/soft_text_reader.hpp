#pragma once

#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

namespace rslist::command {

/// Soft values as text. A record takes one line or several, and ends where a line does.
class SoftTextReader final : public ParsingReader {
public:
    SoftTextReader(Input& input, const SoftShape& shape);

private:
    bool step() override;
    bool ready() override { return tokens_.ready(); }

    void add_value(std::string_view text);
    void end_line();
    [[noreturn]] void reject_length() const;

    Tokens tokens_;
    SoftShape shape_;
    std::vector<double> record_; ///< The first shape_.values() values.
    std::size_t values_ = 0;
    std::size_t first_line_ = 0;
    std::size_t first_row_ = 0; ///< Values in the record's first row; 0 until that ends.
    bool has_fraction_ = false;
};

} // namespace rslist::command
