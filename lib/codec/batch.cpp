#include "codec/frame_coder.hpp"
#include "support/checkpoint.hpp"
#include "support/symbol_io.hpp"

#include <rslist/batch.hpp>
#include <rslist/threads.hpp>

#include <algorithm>
#include <deque>
#include <functional>
#include <utility>

namespace rslist {
namespace {

/// How many frames a batch has, and how many symbols the last one lacks.
struct Extent {
    std::size_t count;
    std::size_t missing;
};

[[noreturn]] void refuse_size(std::size_t size, std::uint64_t each, std::string_view elements,
                              std::string_view part) {
    detail::fail(ErrorKind::length, "the batch has ", size, " ", elements, ", but each ", part,
                 " takes ", each);
}

void require_apart(ConstSymbolSpan input, ConstSymbolSpan output) {
    const auto starts_before_end = [](ConstSymbolSpan first, ConstSymbolSpan second) {
        return std::less{}(first.data(), second.subspan(second.size(), 0).data());
    };
    if (starts_before_end(input, output) && starts_before_end(output, input)) {
        detail::fail(ErrorKind::argument, "the input and the output of a batch must not overlap");
    }
}

} // namespace

class BatchCodec::Implementation {
public:
    Implementation(const Code& code, const BatchOptions& batch, const DecoderOptions& options)
        : pool_{batch.threads}, decodes_uniquely_{options.mode == Mode::unique} {
        while (workers_.size() < pool_.size()) {
            workers_.emplace_back(code, batch.depth, options);
        }
    }

private:
    friend BatchCodec;

    /// One thread's state, on cache lines of its own.
    struct alignas(64) Worker : detail::FrameCoder {
        using FrameCoder::FrameCoder;
        std::size_t next = 0; ///< The frame that it is at.
        bool has_thrown = false;
    };

    [[nodiscard]] const detail::FrameMap& map() const noexcept { return workers_.front().map(); }

    /// Of `size` symbols in parts of `each`.
    [[nodiscard]] Extent extent_of(std::size_t size, std::size_t each, std::string_view symbols,
                                   std::string_view part) const {
        const std::size_t rest = size % each;
        const std::size_t missing =
            rest == 0 ? 0
                      : workers_.front().missing_from(rest, each, detail::message("last ", part));
        if (rest != 0 && missing == 0) {
            refuse_size(size, each, symbols, part);
        }
        return {(size + missing) / each, missing};
    }

    /// The input of a decoding: `soft` if it is set, and else the symbols.
    detail::Frames input(detail::Frames frames) {
        start();
        std::size_t size = frames.symbols.size();
        if (frames.soft != nullptr) {
            const std::uint64_t each =
                detail::values_per_symbol(*frames.soft, map().model().shape());
            if (frames.soft->size() % each != 0) {
                refuse_size(frames.soft->size(), each, "soft values", "symbol");
            }
            size = frames.soft->size() / each;
        }
        const auto [count, missing] =
            extent_of(size, map().frame_length(),
                      frames.soft != nullptr ? "soft symbols" : "symbols", "frame");
        erasures_.assign(frames.erasures.begin(), frames.erasures.end());
        std::ranges::sort(erasures_);
        const std::size_t places = count * map().places() - missing;
        if (!erasures_.empty() && erasures_.back() >= places) {
            detail::fail(ErrorKind::argument, "erasure ", erasures_.back(),
                         " is outside the batch of ", places, " positions");
        }
        return {frames.symbols, frames.soft, erasures_, count, missing};
    }

    void start() noexcept {
        finished_ = 0;
        decoded_words_ = 0;
    }

    void require_output(ConstSymbolSpan output, std::size_t size) const {
        if (output.size() != size) {
            detail::fail(ErrorKind::length, "the output has ", output.size(),
                         " symbols, but this batch needs ", size);
        }
        detail::require_output(output, size, map().model().shape().field, "output");
    }

    /// How many of `count` frames of symbols must stay with one thread. Whole blocks are fastest,
    /// but where frames differ greatly in cost it takes many to keep the threads equally busy.
    [[nodiscard]] std::size_t grain_of(std::size_t count, bool costs_differ) const noexcept {
        const std::size_t block = workers_.front().block_frames();
        return count >= (costs_differ ? 16 : 1) * pool_.size() * block ? block : 1;
    }

    /// Shares out `count` frames in multiples of `grain`. work(worker, last) moves worker.next past
    /// those that it finishes.
    template <class Work>
    void run(std::size_t count, std::size_t grain, const Work& work) {
        finished_ = count;
        try {
            pool_.run((count + grain - 1) / grain, [&](std::size_t thread, std::size_t first_grain,
                                                       std::size_t last_grain) {
                Worker& worker = workers_[thread];
                const std::size_t last = std::min(last_grain * grain, count);
                worker.next = first_grain * grain;
                worker.has_thrown = true;
                while (worker.next < last) {
                    detail::checkpoint();
                    detail::within_part("frame", worker.next, [&] { work(worker, last); });
                }
                worker.has_thrown = false;
            });
        } catch (...) {
            for (Worker& worker : workers_) {
                if (std::exchange(worker.has_thrown, false)) {
                    finished_ = std::min(finished_, worker.next);
                }
            }
            throw;
        }
    }

    void transform(ConstSymbolSpan from, std::size_t from_each, std::string_view from_part,
                   SymbolSpan to, std::size_t to_each,
                   void (detail::FrameCoder::*call)(ConstSymbolSpan, SymbolSpan, std::size_t&,
                                                    std::size_t)) {
        start();
        const Extent extent = extent_of(from.size(), from_each, "symbols", from_part);
        require_output(to, extent.count * to_each - extent.missing);
        require_apart(from, to);
        run(extent.count, grain_of(extent.count, false),
            [&](Worker& worker, std::size_t last) { (worker.*call)(from, to, worker.next, last); });
    }

    std::span<const Result> decode(const detail::Frames& given, detail::Destination to) {
        const detail::Frames frames = input(given);
        const SymbolSpan output = to.messages ? *to.messages : *to.frames;
        const std::size_t each = to.messages ? map().message_length() : map().frame_length();
        require_output(output, frames.count * each - frames.missing);
        const ConstSymbolSpan symbols =
            frames.soft != nullptr ? frames.soft->symbols() : frames.symbols;
        if (to.messages || symbols.data() != output.data() || symbols.width() != output.width()) {
            require_apart(symbols, output);
        }
        if (frames.soft != nullptr) {
            require_apart(detail::storage_of(*frames.soft), output);
        }
        decoded_words_ = frames.count * map().depth();
        results_.resize(decoded_words_);
        constant_.resize(decoded_words_);
        to.results = results_.data();
        to.constant = constant_.data();
        to.notes_changes = false;
        const std::size_t grain =
            frames.soft != nullptr ? 1 : grain_of(frames.count, !decodes_uniquely_);
        run(frames.count, grain, [&](Worker& worker, std::size_t last) {
            worker.decode(frames, to, worker.next, last);
        });
        return results_;
    }

    std::vector<CandidateList> list(const detail::Frames& given) {
        const detail::Frames frames = input(given);
        std::vector<CandidateList> lists(frames.count * map().depth());
        run(frames.count, 1, [&](Worker& worker, std::size_t /*last*/) {
            worker.list(frames, worker.next, &lists[worker.next * map().depth()]);
            ++worker.next;
        });
        return lists;
    }

    [[nodiscard]] std::size_t finished_words() const noexcept {
        return std::min(decoded_words_, finished_ * map().depth());
    }

    std::deque<Worker> workers_;
    ThreadPool pool_;
    bool decodes_uniquely_;
    std::vector<std::size_t> erasures_;
    std::vector<Result> results_;
    std::vector<std::uint8_t> constant_;
    std::size_t decoded_words_ = 0; ///< That the last call was to decode.
    std::size_t finished_ = 0;
};

BatchCodec::BatchCodec(const Code& code, const BatchOptions& batch, const DecoderOptions& options)
    : implementation_{std::make_unique<Implementation>(code, batch, options)} {}

BatchCodec::BatchCodec(BatchCodec&& other) noexcept = default;
BatchCodec& BatchCodec::operator=(BatchCodec&& other) noexcept = default;
BatchCodec::~BatchCodec() = default;

std::size_t BatchCodec::threads() const noexcept {
    return implementation_->pool_.size();
}

std::size_t BatchCodec::frame_length() const noexcept {
    return implementation_->map().frame_length();
}

std::size_t BatchCodec::message_length() const noexcept {
    return implementation_->map().message_length();
}

void BatchCodec::encode(ConstSymbolSpan messages, SymbolSpan frames) {
    implementation_->transform(messages, message_length(), "message", frames, frame_length(),
                               &detail::FrameCoder::encode);
}

void BatchCodec::extract_messages(ConstSymbolSpan frames, SymbolSpan messages) {
    implementation_->transform(frames, frame_length(), "frame", messages, message_length(),
                               &detail::FrameCoder::extract_messages);
}

std::span<const Result> BatchCodec::decode(SymbolSpan frames, Positions erasures) {
    return implementation_->decode({.symbols = frames, .erasures = erasures}, {.frames = frames});
}

std::span<const Result> BatchCodec::decode(const SoftInput& soft, SymbolSpan frames,
                                           Positions erasures) {
    return implementation_->decode({.soft = &soft, .erasures = erasures}, {.frames = frames});
}

std::span<const Result> BatchCodec::decode(const SoftWord& soft, SymbolSpan frames,
                                           Positions erasures) {
    return decode(SoftInput{soft}, frames, erasures);
}

std::span<const Result> BatchCodec::decode_messages(ConstSymbolSpan frames, SymbolSpan messages,
                                                    Positions erasures) {
    return implementation_->decode({.symbols = frames, .erasures = erasures},
                                   {.messages = messages});
}

std::span<const Result> BatchCodec::decode_messages(const SoftInput& soft, SymbolSpan messages,
                                                    Positions erasures) {
    return implementation_->decode({.soft = &soft, .erasures = erasures}, {.messages = messages});
}

std::vector<CandidateList> BatchCodec::list(ConstSymbolSpan frames, Positions erasures) {
    return implementation_->list({.symbols = frames, .erasures = erasures});
}

std::vector<CandidateList> BatchCodec::list(const SoftInput& soft, Positions erasures) {
    return implementation_->list({.soft = &soft, .erasures = erasures});
}

std::vector<CandidateList> BatchCodec::list(const SoftWord& soft, Positions erasures) {
    return list(SoftInput{soft}, erasures);
}

std::size_t BatchCodec::finished_frames() const noexcept {
    return implementation_->finished_;
}

std::span<const Result> BatchCodec::results() const noexcept {
    return {implementation_->results_.data(), implementation_->finished_words()};
}

std::size_t BatchCodec::constant_words() const noexcept {
    return static_cast<std::size_t>(std::ranges::count(
        std::span{implementation_->constant_}.first(implementation_->finished_words()), 1));
}

} // namespace rslist
