#include "codec/frame_coder.hpp"
#include "support/symbol_io.hpp"

#include <rslist/batch.hpp>
#include <rslist/threads.hpp>

#include <algorithm>
#include <deque>
#include <functional>
#include <utility>

namespace rslist {
namespace {

/// How many parts of `each` elements make up `size`. Throws Error unless it is a whole number.
std::size_t whole_count(std::size_t size, std::uint64_t each, std::string_view elements,
                        std::string_view part) {
    if (size % each != 0) {
        detail::fail(ErrorKind::length, "the batch has ", size, " ", elements, ", but each ", part,
                     " takes ", each);
    }
    return size / each;
}

bool overlap(ConstSymbolSpan a, ConstSymbolSpan b) {
    const auto starts_before_end = [](ConstSymbolSpan first, ConstSymbolSpan second) {
        return std::less{}(first.data(), second.subspan(second.size(), 0).data());
    };
    return starts_before_end(a, b) && starts_before_end(b, a);
}

} // namespace

class BatchCodec::Implementation {
public:
    Implementation(const Code& code, const BatchOptions& batch, const DecoderOptions& options)
        : pool_{batch.threads} {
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

    [[nodiscard]] std::size_t count_frames(ConstSymbolSpan frames) const {
        return whole_count(frames.size(), map().frame_length(), "symbols", "frame");
    }

    /// The input of a decoding: `soft`, or if that is null the symbols.
    detail::Frames input(ConstSymbolSpan symbols, const SoftInput* soft, Positions erasures) {
        finished_ = 0;
        std::size_t count = 0;
        if (soft != nullptr) {
            const std::uint64_t each = detail::values_per_symbol(*soft, map().model().shape());
            count = whole_count(whole_count(soft->size(), each, "soft values", "symbol"),
                                map().frame_length(), "soft symbols", "frame");
            symbols = detail::storage_of(*soft);
        } else {
            count = count_frames(symbols);
        }
        erasures_.assign(erasures.begin(), erasures.end());
        std::ranges::sort(erasures_);
        if (!erasures_.empty() && erasures_.back() >= count * map().places()) {
            detail::fail(ErrorKind::argument, "erasure ", erasures_.back(),
                         " is outside the batch of ", count * map().places(), " positions");
        }
        return {symbols, soft, erasures_, count};
    }

    void require_output(ConstSymbolSpan output, std::size_t size, ConstSymbolSpan input) const {
        if (output.size() != size) {
            detail::fail(ErrorKind::length, "the output has ", output.size(),
                         " symbols, but this batch needs ", size);
        }
        detail::require_output(output, size, map().model().shape().field, "output");
        if (overlap(input, output)) {
            detail::fail(ErrorKind::argument,
                         "the input and the output of a batch must not overlap");
        }
    }

    /// Shares out `count` frames. work(worker, last) moves worker.next past those that it finishes.
    template <class Work>
    void run(std::size_t count, const Work& work) {
        finished_ = count;
        try {
            pool_.run(count, [&](std::size_t thread, std::size_t first, std::size_t last) {
                Worker& worker = workers_[thread];
                worker.next = first;
                worker.has_thrown = true;
                while (worker.next < last) {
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
                   void (detail::FrameCoder::*call)(ConstSymbolSpan, SymbolSpan)) {
        finished_ = 0;
        results_.clear();
        const std::size_t count = whole_count(from.size(), from_each, "symbols", from_part);
        require_output(to, count * to_each, from);
        run(count, [&](Worker& worker, std::size_t /*last*/) {
            (worker.*call)(from.subspan(worker.next * from_each, from_each),
                           to.subspan(worker.next * to_each, to_each));
            ++worker.next;
        });
    }

    std::span<const Result> decode(const detail::Frames& frames, detail::Destination to) {
        if (to.messages) {
            require_output(*to.messages, frames.count * map().message_length(), frames.symbols);
        } else {
            require_output(*to.frames, frames.count * map().frame_length(),
                           frames.soft != nullptr ? frames.symbols : no_symbols);
        }
        results_.resize(frames.count * map().depth());
        to.results = results_.data();
        run(frames.count, [&](Worker& worker, std::size_t last) {
            worker.decode(frames, to, worker.next, last);
        });
        return results_;
    }

    std::vector<CandidateList> list(const detail::Frames& frames) {
        results_.clear();
        std::vector<CandidateList> lists(frames.count * map().depth());
        run(frames.count, [&](Worker& worker, std::size_t /*last*/) {
            worker.list(frames, worker.next, &lists[worker.next * map().depth()]);
            ++worker.next;
        });
        return lists;
    }

    static constexpr ConstSymbolSpan no_symbols{nullptr, 0, 1};

    std::deque<Worker> workers_;
    ThreadPool pool_;
    std::vector<std::size_t> erasures_;
    std::vector<Result> results_;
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
                               &detail::FrameCoder::extract_message);
}

std::span<const Result> BatchCodec::decode(SymbolSpan frames, Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode(self.input(frames, nullptr, erasures), {.frames = frames});
}

std::span<const Result> BatchCodec::decode(const SoftInput& soft, SymbolSpan frames,
                                           Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode(self.input(frames, &soft, erasures), {.frames = frames});
}

std::span<const Result> BatchCodec::decode(const SoftWord& soft, SymbolSpan frames,
                                           Positions erasures) {
    return decode(SoftInput{soft}, frames, erasures);
}

std::span<const Result> BatchCodec::decode_messages(ConstSymbolSpan frames, SymbolSpan messages,
                                                    Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode(self.input(frames, nullptr, erasures), {.messages = messages});
}

std::span<const Result> BatchCodec::decode_messages(const SoftInput& soft, SymbolSpan messages,
                                                    Positions erasures) {
    Implementation& self = *implementation_;
    return self.decode(self.input(messages, &soft, erasures), {.messages = messages});
}

std::vector<CandidateList> BatchCodec::list(ConstSymbolSpan frames, Positions erasures) {
    return implementation_->list(implementation_->input(frames, nullptr, erasures));
}

std::vector<CandidateList> BatchCodec::list(const SoftInput& soft, Positions erasures) {
    Implementation& self = *implementation_;
    return self.list(self.input(Implementation::no_symbols, &soft, erasures));
}

std::vector<CandidateList> BatchCodec::list(const SoftWord& soft, Positions erasures) {
    return list(SoftInput{soft}, erasures);
}

std::size_t BatchCodec::finished_frames() const noexcept {
    return implementation_->finished_;
}

std::span<const Result> BatchCodec::results() const noexcept {
    const Implementation& self = *implementation_;
    return {self.results_.data(),
            std::min(self.results_.size(), self.finished_ * self.map().depth())};
}

} // namespace rslist
