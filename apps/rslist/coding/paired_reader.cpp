#include "coding/paired_reader.hpp"

#include "apps/common/failure.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

/// Splits off the first `count` records.
Batch take_front(Batch& batch, std::size_t count) {
    const Batch front = batch.part(0, count);
    batch = batch.part(count, batch.size - count);
    return front;
}

/// A mask has only one format, so there is nothing to suggest for it.
std::string format_hint(const Companion& companion) {
    const auto suspicion = companion.reader->suspicion();
    return suspicion && companion.member == &Batch::reliabilities ? "; " + suspicion->sentence : "";
}

class PairedReader final : public RecordReader {
public:
    PairedReader(std::unique_ptr<RecordReader> input, Companion companion, std::size_t length)
        : input_{std::move(input)}, companion_{std::move(companion)}, length_{length} {}

    Batch next(std::size_t bytes) override {
        if (records_.size == 0) {
            records_ = input_->next(bytes);
        }
        if (shares_.size == 0) {
            shares_ = read_companion(bytes);
        }
        const std::size_t symbols = next_length(records_);
        if (const std::size_t items = next_length(shares_); items != symbols) {
            companion_.refuse(amount(items, companion_.item), amount(symbols, "symbol"));
        }
        if (symbols == 0) {
            return {};
        }
        const std::size_t count = std::min(records_.size, shares_.size);
        Batch batch = take_front(records_, count);
        batch.*companion_.member = take_front(shares_, count).bytes;
        paired_ += count * symbols;
        return batch;
    }

    [[nodiscard]] std::optional<Suspicion> suspicion() const override {
        return input_->suspicion();
    }

private:
    Batch read_companion(std::size_t bytes) {
        try {
            return companion_.reader->next(bytes);
        } catch (const Failure& error) {
            throw Mismatch{
                fmt::format("{}: {}{}", companion_.flag, error.what(), format_hint(companion_))};
        }
    }

    [[nodiscard]] std::size_t next_length(const Batch& batch) const noexcept {
        return batch.size == 0 ? 0 : length_ - batch.missing;
    }

    /// The length of a file whose next record has that many. Only a short one ends a file.
    [[nodiscard]] std::string amount(std::size_t in_record, std::string_view noun) const {
        return (in_record == length_ ? "at least " : "") + counted(paired_ + in_record, noun);
    }

    std::unique_ptr<RecordReader> input_;
    Companion companion_;
    std::size_t length_;
    Batch records_; ///< Read and not yet handed on, like shares_.
    Batch shares_;
    std::size_t paired_ = 0; ///< Symbols.
};

} // namespace

void Companion::refuse(std::string_view items, std::string_view symbols) const {
    throw Mismatch{fmt::format("{} has the wrong length: {} has {}, but the input has {}, and "
                               "there must be one {} for each{}",
                               flag, file, items, symbols, item, format_hint(*this))};
}

std::unique_ptr<RecordReader> paired_reader(std::unique_ptr<RecordReader> input,
                                            Companion companion, std::size_t length) {
    return std::make_unique<PairedReader>(std::move(input), std::move(companion), length);
}

} // namespace rslist::apps
