#include "apps/common/failure.hpp"
#include "text/hex_runs.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

constexpr Symbol byte_values = 256;

/// The byte that a number from -128 to -1 stands for, as Java and C's char print them.
std::optional<Symbol> negative_byte(std::string_view text) {
    const auto magnitude = text.starts_with('-') ? parse_integer(text.substr(1)) : std::nullopt;
    if (!magnitude || *magnitude == 0 || *magnitude > byte_values / 2) {
        return std::nullopt;
    }
    return byte_values - *magnitude;
}

Notation notation_of(Format format, const SymbolShape& shape) {
    return {.hex = format == Format::hex,
            .largest = shape.field.size() - 1,
            .hex_digits = hex_digits(shape.field),
            .symbol_bytes = shape.field.symbol_bytes(),
            .length = shape.length};
}

/// Symbols in hex or dec, a record a line. Inside brackets a record may span lines, and in a dump
/// it may start anywhere.
class SymbolTextReader final : public ParsingReader {
public:
    SymbolTextReader(Input& input, Format format, SymbolShape shape)
        : tokens_{input, notation_of(format, shape)}, hex_{format == Format::hex}, shape_{std::move(
                                                                                       shape)},
          record_(shape_.length * shape_.field.symbol_bytes()) {}

private:
    bool step() override {
        const Token token = tokens_.next();
        if (token.kind == Token::Kind::value) {
            check_spelling(token.text);
            add_value(token.text);
        } else if (token.kind == Token::Kind::dumped) {
            add_value(token.text);
            if (values_ == shape_.length) {
                end_row();
            }
        } else if (token.kind == Token::Kind::wrap ? values_ >= shape_.length : values_ > 0) {
            end_row();
        }
        return token.kind != Token::Kind::input_end;
    }

    bool ready() override { return tokens_.ready(); }

    void check_spelling(std::string_view text) const {
        if (hex_ && !parse_hex(text) && !is_hex_run(without_hex_prefix(text))) {
            tokens_.reject(text, "hexadecimal");
        }
        if (!hex_ && !parse_integer(text) && !is_erasure(text) &&
            !(shape_.field.size() == byte_values && negative_byte(text))) {
            const bool looks_hex = is_hex_run(text) && !parse_real(text);
            tokens_.reject(text, looks_hex ? "decimal; hexadecimal needs --format hex"
                                           : fmt::format("a whole number from 0 to {}",
                                                         shape_.field.size() - 1));
        }
    }

    void add_value(std::string_view text) {
        if (++values_ <= shape_.length) {
            row_.emplace_back(text);
        }
    }

    void end_row() {
        if (values_ != shape_.length) {
            auto symbols = hex_ && values_ < shape_.length
                               ? unpacked(row_, notation_of(Format::hex, shape_))
                               : std::nullopt;
            if (!symbols) {
                reject_length();
            }
            row_ = std::move(*symbols);
        }
        tokens_.refuse_ambiguities();
        Annotation annotation{.line = tokens_.lines().number()};
        for (std::size_t i = 0; i < shape_.length; ++i) {
            store(i, row_[i], annotation);
        }
        deliver(record_, std::move(annotation));
        row_.clear();
        values_ = 0;
    }

    [[noreturn]] void reject_length() const {
        const std::size_t digits = without_hex_prefix(row_.front()).size();
        const bool run = hex_ && values_ == 1;
        const std::size_t found = run ? digits : values_;
        const bool may_be_dump = hex_ && shape_.field.symbol_bytes() > 1 && (run || digits == 2);
        fail("{}: there {} {}, but a {} has {}{}", tokens_.lines().place(),
             found == 1 ? "is" : "are", counted(found, run ? "hex digit" : "symbol"), shape_.noun,
             counted(shape_.length, "symbol"),
             may_be_dump ? "; a dump of symbols wider than a byte needs its offsets" : "");
    }

    void store(std::size_t index, std::string_view text, Annotation& annotation) {
        const std::size_t position = index / shape_.block_size;
        const bool ignored = std::ranges::binary_search(shape_.always_erased, position);
        auto symbol = hex_ ? parse_hex(text) : decimal(text, ignored);
        if (is_erasure(text)) {
            if (!shape_.erasable) {
                fail("{}: a {} cannot have an erased symbol '?'", tokens_.lines().place(),
                     shape_.noun);
            }
            annotation.erased.push_back(position);
        } else if (!symbol || *symbol >= shape_.field.size()) {
            if (!ignored) {
                const Symbol largest = shape_.field.size() - 1;
                fail("{}: {} at position {} is outside {}, whose symbols run from 0 to {}{}",
                     tokens_.lines().place(), excerpt(text), index, shape_.field.name(), largest,
                     hex_ ? fmt::format(" ({:x} in hex)", largest) : "");
            }
            symbol.reset();
        }
        set_symbol(as_symbols(record_, shape_.field), index, symbol.value_or(0));
    }

    /// Beside a number above 127, a negative one is more likely a mark for an erasure than a byte.
    std::optional<Symbol> decimal(std::string_view text, bool ignored) {
        const bool negative = text.starts_with('-') && !parse_integer(text);
        const auto symbol = negative ? negative_byte(text) : parse_integer(text);
        if (!ignored && symbol >= byte_values / 2 && symbol < byte_values &&
            !text.starts_with("0x")) {
            (negative ? last_negative_ : last_high_) = text;
            if (!last_negative_.empty() && !last_high_.empty()) {
                fail("{}: {} may be a signed byte, but {} is not one; write bytes from 0 to 255, "
                     "and ? for an erased symbol",
                     tokens_.lines().place(), excerpt(last_negative_), excerpt(last_high_));
            }
        }
        return symbol;
    }

    Tokens tokens_;
    bool hex_;
    SymbolShape shape_;
    std::vector<std::string> row_; ///< The first shape_.length values of the row.
    std::size_t values_ = 0;
    std::vector<char> record_;
    std::string last_negative_;
    std::string last_high_;
};

} // namespace

std::unique_ptr<RecordReader> symbol_text_reader(Input& input, Format format,
                                                 const SymbolShape& shape) {
    return std::make_unique<SymbolTextReader>(input, format, shape);
}

} // namespace rslist::apps
