#include "apps/common/failure.hpp"
#include "text/first_column.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

#include <cmath>

namespace rslist::apps {
namespace {

/// Soft values as text. A record takes one line or several, and ends where a line does.
class SoftTextReader final : public ParsingReader {
public:
    SoftTextReader(Input& input, const SoftShape& shape)
        : tokens_{input, Content::reals}, shape_{shape} {}

private:
    bool step() override {
        const Token token = tokens_.next();
        if (token.kind == Token::Kind::value) {
            add_value(token.text);
            return true;
        }
        if (token.kind == Token::Kind::row_end && first_row_ == 0) {
            first_row_ = values_;
        }
        if (token.kind == Token::Kind::input_end && values_ > 0) {
            reject_length();
        }
        end_line();
        return token.kind != Token::Kind::input_end;
    }

    bool ready() override { return tokens_.ready(); }

    void add_value(std::string_view text) {
        const auto value = parse_real(text);
        if (!value) {
            tokens_.reject(text, "a number");
        }
        if (std::isnan(*value)) {
            fail("{}: a soft value is NaN; write 0 for no information", tokens_.lines().place());
        }
        if (!first_column_.holds_value(text, *value, tokens_.lines())) {
            return;
        }
        if (values_ == 0) {
            first_line_ = tokens_.lines().number();
            has_fraction_ = false;
        }
        has_fraction_ = has_fraction_ || text.find('.') != std::string_view::npos;
        // Twice as many, as every other one may turn out to be an index.
        if (++values_ <= 2 * shape_.values()) {
            record_.push_back(*value);
        }
    }

    void end_line() {
        if (values_ >= shape_.values() && values_ == record_.size() &&
            first_column_.drop_if_index(record_, tokens_.lines())) {
            values_ = record_.size();
            first_row_ -= first_row_ > 0 ? 1 : 0;
        }
        if (values_ < shape_.values()) {
            return;
        }
        if (values_ > shape_.values()) {
            reject_length();
        }
        if (!shape_.bitwise && shape_.columns > 1 && first_row_ == shape_.rows &&
            shape_.rows != shape_.columns) {
            fail("{}: the table is transposed: its rows have {} values, but {}",
                 tokens_.lines().place(), first_row_, shape_.rule());
        }
        deliver(record_, Annotation{.line = tokens_.lines().number()});
        record_.clear();
        values_ = first_row_ = 0;
    }

    [[noreturn]] void reject_length() const {
        const bool one_line = first_line_ == tokens_.lines().number();
        std::string_view advice;
        if (one_line && values_ == shape_.values() + 1) {
            advice = "; if the first is an index, remove that column";
        } else if (values_ > shape_.values() && !has_fraction_) {
            advice = "; if they have decimal commas, write points instead";
        }
        fail("{}: {}{}, but {}{}", tokens_.lines().place(), counted(values_, "value"),
             one_line ? "" : fmt::format(" since line {}", first_line_), shape_.rule(), advice);
    }

    Tokens tokens_;
    SoftShape shape_;
    FirstColumn first_column_;
    std::vector<double> record_; ///< The values so far, unless they are far too many.
    std::size_t values_ = 0;
    std::size_t first_line_ = 0;
    std::size_t first_row_ = 0; ///< Values in the record's first row; 0 until that ends.
    bool has_fraction_ = false;
};

} // namespace

std::unique_ptr<RecordReader> soft_text_reader(Input& input, const SoftShape& shape) {
    return std::make_unique<SoftTextReader>(input, shape);
}

} // namespace rslist::apps
