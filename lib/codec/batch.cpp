#include "codec/slices.hpp"
#include "support/fail.hpp"

#include <rslist/batch.hpp>
#include <rslist/frame.hpp>
#include <rslist/threads.hpp>

#include <algorithm>
#include <functional>

namespace rslist {
namespace {

/// One thread's state, on cache lines of its own.
struct alignas(64) Worker {
    FrameCodec codec;
    std::vector<std::size_t> erasures{};
};

std::vector<Worker> make_workers(const Code& code, const BatchOptions& batch,
                                 const DecoderOptions& options, std::size_t threads) {
    std::vector<Worker> workers;
    workers.reserve(threads);
    while (workers.size() < threads) {
        workers.push_back({FrameCodec{code, batch.depth, options}});
    }
    return workers;
}

/// How many parts of `each` elements make up `size`. Throws Error unless it is a whole number.
std::size_t whole_count(std::size_t size, std::uint64_t each, std::string_view elements,
                        std::string_view part) {
    if (size % each != 0) {
        detail::fail(ErrorKind::length, "the batch has ", size, " ", elements, ", but each ", part,
                     " takes ", each);
    }
    return size / each;
}

void check_output(ConstSymbolSpan output, std::size_t count, std::size_t each) {
    if (output.size() != count * each) {
        detail::fail(ErrorKind::length, "the output has ", output.size(),
                     " symbols, but this batch needs ", count * each);
    }
}

void check_apart(ConstSymbolSpan input, ConstSymbolSpan output) {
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
        : team_{batch.threads}, workers_{make_workers(code, batch, options, team_.size())},
          code_{code}, depth_{batch.depth}, frame_length_{depth_ * code.length()},
          message_length_{depth_ * code.dimension()}, positions_{depth_ * code.positions()} {}

    [[nodiscard]] std::size_t threads() const noexcept { return workers_.size(); }

    void encode(ConstSymbolSpan messages, SymbolSpan frames) {
        transform(messages, message_length_, "message", frames, frame_length_, &FrameCodec::encode);
    }

    void extract_messages(ConstSymbolSpan frames, SymbolSpan messages) {
        transform(frames, frame_length_, "frame", messages, message_length_,
                  &FrameCodec::extract_message);
    }

    std::span<const Result> decode(SymbolSpan frames, Positions erasures) {
        collect(results_, count_frames(frames), erasures,
                [&](FrameCodec& codec, std::size_t i, Positions erased) {
                    return codec.decode(frame(frames, i), erased);
                });
        return results_;
    }

    std::span<const Result> decode(const SoftWord& soft, SymbolSpan frames, Positions erasures) {
        const std::size_t count = count_frames(soft);
        check_output(frames, count, frame_length_);
        std::visit(
            [&](auto values) {
                check_apart({values.data(), values.size(), sizeof(values[0])}, frames);
            },
            detail::values_of(soft));
        collect(results_, count, erasures, [&](FrameCodec& codec, std::size_t i, Positions erased) {
            return codec.decode(frame(soft, i), frame(frames, i), erased);
        });
        return results_;
    }

    template <class Input>
    std::vector<CandidateList> list(const Input& input, Positions erasures) {
        std::vector<CandidateList> lists;
        collect(lists, count_frames(input), erasures,
                [&](FrameCodec& codec, std::size_t i, Positions erased) {
                    return codec.list(frame(input, i), erased);
                });
        return lists;
    }

private:
    [[nodiscard]] std::size_t count_frames(ConstSymbolSpan frames) const {
        return whole_count(frames.size(), frame_length_, "symbols", "frame");
    }

    [[nodiscard]] std::size_t count_frames(const SoftWord& soft) const {
        const std::size_t symbols =
            whole_count(detail::value_count(soft), detail::values_per_symbol(soft, code_),
                        "soft values", "symbol");
        return whole_count(symbols, frame_length_, "soft symbols", "frame");
    }

    template <class Storage>
    [[nodiscard]] BasicSymbolSpan<Storage> frame(BasicSymbolSpan<Storage> frames,
                                                 std::size_t index) const {
        return frames.subspan(index * frame_length_, frame_length_);
    }

    [[nodiscard]] SoftWord frame(const SoftWord& soft, std::size_t index) const {
        const std::size_t each = frame_length_ * detail::values_per_symbol(soft, code_);
        return detail::with_values(soft, [&](auto all) { return all.subspan(index * each, each); });
    }

    /// The erasures of one frame, counted from its start.
    Positions erasures_of(std::size_t index, Worker& worker) const {
        const std::size_t start = index * positions_;
        worker.erasures.clear();
        for (auto erasure = std::ranges::lower_bound(erasures_, start);
             erasure != erasures_.end() && *erasure < start + positions_; ++erasure) {
            worker.erasures.push_back(*erasure - start);
        }
        return worker.erasures;
    }

    template <class Work>
    void each_frame(std::size_t count, const Work& work) {
        team_.run(count, [this, &work](std::size_t member, std::size_t first, std::size_t last) {
            for (std::size_t i = first; i < last; ++i) {
                detail::within_part("frame", i, [&] { work(workers_[member], i); });
            }
        });
    }

    void transform(ConstSymbolSpan input, std::size_t input_each, std::string_view input_part,
                   SymbolSpan output, std::size_t output_each,
                   void (FrameCodec::*call)(ConstSymbolSpan, SymbolSpan)) {
        const std::size_t count = whole_count(input.size(), input_each, "symbols", input_part);
        check_output(output, count, output_each);
        check_apart(input, output);
        each_frame(count, [&](Worker& worker, std::size_t i) {
            (worker.codec.*call)(input.subspan(i * input_each, input_each),
                                 output.subspan(i * output_each, output_each));
        });
    }

    /// Fills `outcomes`, one a word, from what `decode_frame` returns for each frame.
    template <class Outcome, class Decode>
    void collect(std::vector<Outcome>& outcomes, std::size_t count, Positions erasures,
                 const Decode& decode_frame) {
        erasures_.assign(erasures.begin(), erasures.end());
        std::ranges::sort(erasures_);
        if (!erasures_.empty()) {
            detail::check_erasure(erasures_.back(), count * positions_, "batch");
        }
        outcomes.resize(count * depth_);
        each_frame(count, [&](Worker& worker, std::size_t i) {
            std::ranges::move(decode_frame(worker.codec, i, erasures_of(i, worker)),
                              &outcomes[i * depth_]);
        });
    }

    ThreadPool team_;
    std::vector<Worker> workers_;
    Code code_;
    std::size_t depth_;
    std::size_t frame_length_;
    std::size_t message_length_;
    std::size_t positions_; ///< In a frame.
    std::vector<std::size_t> erasures_;
    std::vector<Result> results_;
};

BatchCodec::BatchCodec(const Code& code, const BatchOptions& batch, const DecoderOptions& options)
    : implementation_{std::make_unique<Implementation>(code, batch, options)} {}

BatchCodec::BatchCodec(BatchCodec&& other) noexcept = default;
BatchCodec& BatchCodec::operator=(BatchCodec&& other) noexcept = default;
BatchCodec::~BatchCodec() = default;

std::size_t BatchCodec::threads() const noexcept {
    return implementation_->threads();
}

void BatchCodec::encode(ConstSymbolSpan messages, SymbolSpan frames) {
    implementation_->encode(messages, frames);
}

void BatchCodec::extract_messages(ConstSymbolSpan frames, SymbolSpan messages) {
    implementation_->extract_messages(frames, messages);
}

std::span<const Result> BatchCodec::decode(SymbolSpan frames, Positions erasures) {
    return implementation_->decode(frames, erasures);
}

std::span<const Result> BatchCodec::decode(const SoftWord& soft, SymbolSpan frames,
                                           Positions erasures) {
    return implementation_->decode(soft, frames, erasures);
}

std::vector<CandidateList> BatchCodec::list(ConstSymbolSpan frames, Positions erasures) {
    return implementation_->list(frames, erasures);
}

std::vector<CandidateList> BatchCodec::list(const SoftWord& soft, Positions erasures) {
    return implementation_->list(soft, erasures);
}

} // namespace rslist
