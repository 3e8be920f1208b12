#include "apps/common/failure.hpp"
#include "text/lines.hpp"
#include "words/npy_header.hpp"
#include "words/reader.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

/// The characters of `sample` if it is lines of text that are mostly numbers, else 0.
std::size_t numeric_characters(std::string_view sample) {
    Input input{sample, "the sample"};
    Lines lines{input};
    std::string text;
    try {
        while (const auto line = lines.next()) {
            text += line->substr(0, line->find('#'));
        }
    } catch (const Failure&) {
        return 0;
    }
    const auto is_plain = [](char c) { return c == '\t' || (c >= ' ' && c <= '~'); };
    const auto is_numeric = [](char c) {
        return std::string_view{"0123456789abcdefABCDEFx?+-.,;: \t[]"}.find(c) != std::string::npos;
    };
    const auto numeric = static_cast<std::size_t>(std::ranges::count_if(text, is_numeric));
    const bool has_digit = text.find_first_of("0123456789") != std::string::npos;
    const bool mostly_numbers = has_digit && 3 * numeric >= 2 * text.size();
    return mostly_numbers && std::ranges::all_of(text, is_plain) ? text.size() : 0;
}

/// Records that need no parsing. A batch lies in the input's own window.
class BinaryReader final : public RecordReader {
public:
    BinaryReader(Input& input, RawShape shape)
        : input_{&input}, shape_{std::move(shape)}, record_bytes_{shape_.symbols *
                                                                  shape_.symbol_bytes} {}

    Batch next(std::size_t bytes) override {
        const bool whole = input_->require(record_bytes_);
        input_->top_up(bytes);
        if (!std::exchange(started_, true)) {
            inspect_first_bytes();
        }
        const std::span<char> window = input_->window();
        if (!whole && !window.empty()) {
            return short_record(window);
        }
        const std::size_t size = window.size() / record_bytes_;
        input_->consume(size * record_bytes_);
        return {.size = size, .bytes = window.first(size * record_bytes_)};
    }

    [[nodiscard]] std::optional<Suspicion> suspicion() const override { return suspicion_; }

private:
    Batch short_record(std::span<char> rest) {
        leftover_ =
            fmt::format("{} ends with {} left over: its length must be a multiple of {}, as {}",
                        input_->name(), counted(rest.size(), "byte"), record_bytes_, shape_.rule);
        if (!shape_.may_end_short || rest.size() % shape_.symbol_bytes != 0) {
            throw Failure{leftover_};
        }
        input_->consume(rest.size());
        return {.size = 1,
                .bytes = rest,
                .missing = shape_.symbols - rest.size() / shape_.symbol_bytes,
                .leftover = leftover_};
    }

    void inspect_first_bytes() {
        constexpr std::size_t sample_bytes = 4096;
        constexpr std::size_t beyond_chance = 20;
        const std::string_view sample = input_->text().substr(0, sample_bytes);
        const bool soft = shape_.format != Format::bin;
        if (sample.starts_with(npy_magic)) {
            if (soft) {
                fail("{} is a NumPy array, not {}; give {} npy", input_->name(),
                     name(shape_.format), shape_.format_flag);
            }
            suspicion_ = {"the input looks like a NumPy array, which needs --format npy", true};
        } else if (const std::size_t characters = numeric_characters(sample); characters > 2) {
            suspicion_ = {
                fmt::format("the input looks like text but is read as {}; text needs {} {}",
                            name(shape_.format), shape_.format_flag,
                            soft ? "dec" : "hex or --format dec"),
                characters >= beyond_chance};
        }
    }

    Input* input_;
    RawShape shape_;
    std::size_t record_bytes_;
    std::string leftover_;
    bool started_ = false;
    std::optional<Suspicion> suspicion_;
};

} // namespace

std::unique_ptr<RecordReader> binary_reader(Input& input, RawShape shape) {
    return std::make_unique<BinaryReader>(input, std::move(shape));
}

} // namespace rslist::apps
