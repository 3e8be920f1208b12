#include "apps/common/failure.hpp"
#include "text/characters.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

bool is_erasure(std::string_view text) {
    return text.find_first_not_of('?') == std::string_view::npos;
}

bool is_hex_run(std::string_view text) {
    return !text.empty() &&
           std::ranges::all_of(text, [](char c) { return c == '?' || is_hex_digit(c); });
}

/// `run` cut into symbols of `digits` digits and erasures of `marks` question marks, if that
/// makes `length` of them.
std::optional<std::vector<std::string>> cut(std::string_view run, std::size_t digits,
                                            std::size_t marks, std::size_t length) {
    std::vector<std::string> symbols;
    while (!run.empty() && symbols.size() < length) {
        const bool erased = run.starts_with('?');
        const std::size_t size = erased ? marks : digits;
        const std::string_view symbol = run.substr(0, size);
        if (symbol.size() != size || (erased ? !is_erasure(symbol) : !parse_hex(symbol))) {
            return std::nullopt;
        }
        symbols.emplace_back(symbol);
        run.remove_prefix(size);
    }
    return run.empty() && symbols.size() == length ? std::optional{symbols} : std::nullopt;
}

/// Symbols in hex or dec, a record a line. Inside brackets a record may span lines.
class SymbolTextReader final : public ParsingReader {
public:
    SymbolTextReader(Input& input, Format format, SymbolShape shape)
        : tokens_{input, Content::symbols}, hex_{format == Format::hex}, shape_{std::move(shape)},
          record_(shape_.length * shape_.field.symbol_bytes()) {}

private:
    bool step() override {
        const Token token = tokens_.next();
        if (token.kind == Token::Kind::value) {
            add_value(token.text);
        } else if (token.kind == Token::Kind::wrap ? values_ >= shape_.length : values_ > 0) {
            end_row();
        }
        return token.kind != Token::Kind::input_end;
    }

    bool ready() override { return tokens_.ready(); }

    void add_value(std::string_view text) {
        if (hex_ && !parse_hex(text) && !is_hex_run(without_hex_prefix(text))) {
            tokens_.reject(text, "hexadecimal");
        }
        if (!hex_ && !parse_integer(text) && !is_erasure(text)) {
            const bool looks_hex = is_hex_run(text) && !parse_real(text);
            tokens_.reject(text, looks_hex ? "decimal; hexadecimal needs --format hex"
                                           : fmt::format("a whole number from 0 to {}",
                                                         shape_.field.size() - 1));
        }
        if (++values_ <= shape_.length) {
            row_.emplace_back(text);
        }
    }

    void end_row() {
        if (values_ != shape_.length) {
            auto symbols = hex_ && values_ < shape_.length ? unpacked() : std::nullopt;
            if (!symbols) {
                const bool run = hex_ && values_ == 1;
                fail("{}: there {} {}, but a {} has {}", tokens_.lines().place(),
                     values_ == 1 && !run ? "is" : "are",
                     run ? counted(without_hex_prefix(row_.front()).size(), "hex digit")
                         : counted(values_, "symbol"),
                     shape_.noun, counted(shape_.length, "symbol"));
            }
            row_ = std::move(*symbols);
        }
        Annotation annotation{.line = tokens_.lines().number()};
        for (std::size_t i = 0; i < shape_.length; ++i) {
            store(i, row_[i], annotation);
        }
        deliver(record_, std::move(annotation));
        row_.clear();
        values_ = 0;
    }

    /// The row as unseparated hex, in one run or in groups as xxd prints them. A symbol has the
    /// digits that its field needs, or two for each of its bytes.
    [[nodiscard]] std::optional<std::vector<std::string>> unpacked() const {
        const std::size_t byte_digits = 2 * shape_.field.symbol_bytes();
        for (const std::size_t digits : {byte_digits, hex_digits(shape_.field)}) {
            std::string run;
            bool grouped = true;
            for (const std::string& value : row_) {
                const std::string_view group = without_hex_prefix(value);
                // A group that could be one symbol is one: the row is short, not packed.
                grouped = grouped && (&value == &row_.back() ||
                                      (group.size() > byte_digits && group.size() % digits == 0));
                run += group;
            }
            for (const std::size_t marks : {digits, std::size_t{1}}) {
                if (auto symbols =
                        grouped ? cut(run, digits, marks, shape_.length) : std::nullopt) {
                    return symbols;
                }
            }
        }
        return std::nullopt;
    }

    void store(std::size_t index, std::string_view text, Annotation& annotation) {
        const std::size_t position = index / shape_.block_size;
        auto symbol = hex_ ? parse_hex(text) : parse_integer(text);
        if (is_erasure(text)) {
            if (!shape_.erasable) {
                fail("{}: a {} cannot have an erased symbol '?'", tokens_.lines().place(),
                     shape_.noun);
            }
            annotation.erased.push_back(position);
        } else if (!symbol || *symbol >= shape_.field.size()) {
            if (!std::ranges::binary_search(shape_.always_erased, position)) {
                const Symbol largest = shape_.field.size() - 1;
                fail("{}: {} at position {} is outside {}, whose symbols run from 0 to {}{}",
                     tokens_.lines().place(), excerpt(text), index, shape_.field.name(), largest,
                     hex_ ? fmt::format(" ({:x} in hex)", largest) : "");
            }
            symbol.reset();
        }
        set_symbol(as_symbols(record_, shape_.field), index, symbol.value_or(0));
    }

    Tokens tokens_;
    bool hex_;
    SymbolShape shape_;
    std::vector<std::string> row_; ///< The first shape_.length values of the row.
    std::size_t values_ = 0;
    std::vector<char> record_;
};

} // namespace

std::unique_ptr<RecordReader> symbol_text_reader(Input& input, Format format,
                                                 const SymbolShape& shape) {
    return std::make_unique<SymbolTextReader>(input, format, shape);
}

} // namespace rslist::apps
