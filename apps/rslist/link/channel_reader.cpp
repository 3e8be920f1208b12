#include "apps/rslist/link/channel_reader.hpp"

#include "apps/common/failure.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"
#include "words/parsing_reader.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

/// Numbers as text, any count of them on a line. Each is a record.
class ValueTextReader final : public ParsingReader {
public:
    explicit ValueTextReader(Input& input) : tokens_{input, Content::reals} {}

private:
    bool step() override {
        const Token token = tokens_.next();
        if (token.kind == Token::Kind::value) {
            const auto value = parse_real(token.text);
            if (!value) {
                tokens_.reject(token.text, "a number");
            }
            value_.assign(1, *value);
            deliver(value_);
        }
        return token.kind != Token::Kind::input_end;
    }

    bool ready() override { return tokens_.ready(); }

    Tokens tokens_;
    std::vector<double> value_;
};

std::size_t stored_bytes(ChannelFormat format) noexcept {
    return format.is_hard() ? 1 : soft_type(format.values).bytes;
}

std::unique_ptr<RecordReader> value_reader(Input& input, ChannelFormat format, bool pairs) {
    if (format.values == Format::dec) {
        return std::make_unique<ValueTextReader>(input);
    }
    if (format.values == Format::npy) {
        return npy_reader(input, SoftShape{.noun = "channel symbol",
                                           .rows = 1,
                                           .columns = pairs ? 2U : 1U,
                                           .bitwise = true});
    }
    return binary_reader(input, {.format = format.values,
                                 .symbols = stored_bytes(format),
                                 .symbol_bytes = 1,
                                 .rule = "",
                                 .may_end_short = true});
}

} // namespace

ChannelReader::ChannelReader(Input& input, ChannelFormat format, bool pairs)
    : input_{&input}, format_{format}, reader_{value_reader(input, format, pairs)} {}

SoftInput ChannelReader::next(std::size_t count) {
    if (fault_) {
        throw Failure{*fault_};
    }
    const std::size_t width = stored_bytes(format_);
    const Batch batch = reader_->next(format_.packed ? count / CHAR_BIT : count * width);
    if (batch.missing > 0) {
        left_over_ = batch.bytes.size();
    }
    const SoftInput values = format_.is_hard()
                                 ? hard_values(batch.bytes)
                                 : SoftInput{SoftKind::samples, soft_type(format_.values).format,
                                             batch.bytes.data(), batch.bytes.size() / width};
    if (fault_ && values.size() == 0) {
        throw Failure{*fault_};
    }
    watch_signs(values);
    return values;
}

std::vector<std::string> ChannelReader::doubts() const {
    std::vector<std::string> doubts;
    if (const auto suspicion = reader_->suspicion(); suspicion && !format_.is_hard()) {
        doubts.push_back(suspicion->sentence);
    }
    if (signs_ == Signs::none) {
        doubts.emplace_back("no value differs from 0");
    } else if (signs_ != Signs::both) {
        doubts.emplace_back(format_.is_hard()
                                ? "every symbol is the same"
                                : "no value had the other sign; hard symbols need --format bits, "
                                  "and u8 has its zero at 128");
    }
    return doubts;
}

SoftInput ChannelReader::hard_values(std::span<const char> bytes) {
    const auto level = [](unsigned bit) { return static_cast<std::int8_t>(bit == 0 ? -32 : 32); };
    if (!format_.packed) {
        const auto bad = std::ranges::find_if(bytes, [](unsigned char byte) { return byte > 1; });
        const auto good = static_cast<std::size_t>(bad - bytes.begin());
        if (bad != bytes.end()) {
            fault_ =
                fmt::format("byte {} of {} is {}, but --format bits takes only 0 and 1; eight "
                            "symbols a byte are packed, and soft ones are i8 or u8",
                            bytes_read_ + good, input_->name(), static_cast<std::uint8_t>(*bad));
        }
        bytes_read_ += good;
        levels_.resize(good);
        std::ranges::transform(bytes.first(good), levels_.begin(), level);
        return {SoftKind::samples, levels_};
    }
    levels_.resize(bytes.size() * CHAR_BIT);
    for (std::size_t i = 0; i < levels_.size(); ++i) {
        levels_[i] = level(static_cast<unsigned char>(bytes[i / CHAR_BIT]) & 0x80U >> i % CHAR_BIT);
    }
    return {SoftKind::samples, levels_};
}

void ChannelReader::watch_signs(const SoftInput& values) {
    if (signs_ == Signs::both) {
        return;
    }
    if (const Signs signs = signs_of(values); signs != Signs::none && signs != signs_) {
        signs_ = signs_ == Signs::none ? signs : Signs::both;
    }
}

} // namespace rslist::apps
