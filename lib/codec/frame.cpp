#include "codec/interleaver.hpp"
#include "codec/slices.hpp"
#include "support/fail.hpp"

#include <rslist/decoder.hpp>
#include <rslist/encoder.hpp>
#include <rslist/frame.hpp>
#include <rslist/limits.hpp>

#include <algorithm>
#include <tuple>
#include <utility>

namespace rslist {
namespace {

std::size_t checked_depth(std::size_t depth) {
    if (depth == 0 || depth > limits::interleave) {
        detail::fail(depth == 0 ? ErrorKind::argument : ErrorKind::limit,
                     "the interleaving depth is ", depth, ", but must be from 1 to ",
                     limits::interleave);
    }
    return depth;
}

} // namespace

/// Works on copies of the words, and writes the frame only once none of them has thrown.
/// A frame of one word needs no copy, as Encoder and Decoder make the same promise.
class FrameCodec::Implementation {
public:
    Implementation(const Code& code, std::size_t depth, DecoderOptions options)
        : depth_{checked_depth(depth)}, encoder_{code}, decoder_{code, std::move(options)},
          words_{depth, code.length(), code.block_size()}, messages_{depth, code.dimension(), 1},
          erasures_(depth), results_(depth) {}

    [[nodiscard]] const Code& code() const noexcept { return encoder_.code(); }
    [[nodiscard]] std::size_t depth() const noexcept { return depth_; }

    void encode(ConstSymbolSpan message, SymbolSpan frame) {
        if (depth_ == 1) {
            return encoder_.encode(message, frame);
        }
        check_message(message);
        check_frame(frame);
        messages_.split(message);
        words_.prepare(frame.width());
        each_word([&](std::size_t i) { encoder_.encode(messages_.part(i), words_.part(i)); });
        words_.merge(frame);
    }

    void extract_message(ConstSymbolSpan frame, SymbolSpan message) {
        if (depth_ == 1) {
            return encoder_.extract_message(frame, message);
        }
        check_frame(frame);
        check_message(message);
        words_.split(frame);
        messages_.prepare(message.width());
        each_word(
            [&](std::size_t i) { encoder_.extract_message(words_.part(i), messages_.part(i)); });
        messages_.merge(message);
    }

    std::span<const Result> decode(SymbolSpan frame, Positions erasures) {
        if (depth_ == 1) {
            results_[0] = decoder_.decode(frame, erasures);
            return results_;
        }
        check_frame(frame);
        split_erasures(erasures);
        words_.split(frame);
        decode_each([&](std::size_t i) { return decoder_.decode(words_.part(i), erasures_[i]); });
        const std::size_t block = code().block_size();
        for (const std::size_t position : changed_) {
            const SymbolSpan word = words_.part(position % depth_);
            detail::copy_strided(word.subspan(position / depth_ * block, block).data(), 1,
                                 frame.subspan(position * block, block).data(), 1, block,
                                 frame.width());
        }
        return results_;
    }

    std::span<const Result> decode(const SoftWord& soft, SymbolSpan frame, Positions erasures) {
        if (depth_ == 1) {
            results_[0] = decoder_.decode(soft, frame, erasures);
            return results_;
        }
        check_soft(soft);
        check_frame(frame);
        split_erasures(erasures);
        words_.prepare(frame.width());
        decode_each([&](std::size_t i) {
            return decoder_.decode(soft_word(soft, i), words_.part(i), erasures_[i]);
        });
        for (std::size_t i = 0; i < depth_; ++i) {
            if (results_[i]) {
                words_.merge(i, frame);
            }
        }
        return results_;
    }

    std::vector<CandidateList> list(ConstSymbolSpan frame, Positions erasures) {
        check_frame(frame);
        words_.split(frame);
        return list_each(erasures, [&](std::size_t i) { return words_.part(i); });
    }

    std::vector<CandidateList> list(const SoftWord& soft, Positions erasures) {
        check_soft(soft);
        return list_each(erasures, [&](std::size_t i) { return soft_word(soft, i); });
    }

    void hard_decisions(const SoftWord& soft, SymbolSpan frame) {
        check_soft(soft);
        check_frame(frame);
        words_.prepare(frame.width());
        each_word([&](std::size_t i) {
            rslist::hard_decisions(code(), soft_word(soft, i), words_.part(i));
        });
        words_.merge(frame);
    }

    Positions changed_positions() noexcept {
        if (depth_ == 1) {
            return results_[0] ? decoder_.changed_positions() : Positions{};
        }
        std::ranges::sort(changed_);
        return changed_;
    }

private:
    void check_length(std::string_view what, std::size_t size, std::size_t each) const {
        if (size != depth_ * each) {
            detail::fail(ErrorKind::length, "the ", what, " has ", size, " symbols, but must have ",
                         depth_ * each, " at depth ", depth_);
        }
    }

    void check_frame(ConstSymbolSpan frame) const {
        check_length("frame", frame.size(), code().length());
    }

    void check_message(ConstSymbolSpan message) const {
        check_length("message", message.size(), code().dimension());
    }

    void check_soft(const SoftWord& soft) const {
        const std::size_t count = detail::value_count(soft);
        const std::size_t symbols = depth_ * code().length();
        const std::uint64_t each = detail::values_per_symbol(soft, code());
        if (depth_ > 1 && (count % symbols != 0 || count / symbols != each)) {
            detail::fail(ErrorKind::length, "the frame has ", count, " soft values, but must have ",
                         each, " for each of its ", symbols, " symbols");
        }
    }

    void split_erasures(Positions erasures) {
        for (std::vector<std::size_t>& word : erasures_) {
            word.clear();
        }
        for (const std::size_t position : erasures) {
            detail::check_erasure(position, depth_ * code().positions(), "frame");
            erasures_[position % depth_].push_back(position / depth_);
        }
    }

    /// The soft values of word `index`, valid until the next call.
    SoftWord soft_word(const SoftWord& soft, std::size_t index) {
        const std::size_t positions = code().positions();
        const auto gather = [&]<class Value>(std::span<const Value> frame) {
            auto& word = std::get<std::vector<Value>>(soft_values_);
            word.resize(frame.size() / depth_);
            const std::size_t row = word.size() / positions;
            detail::copy_strided(&frame[index * row], depth_, word.data(), 1, positions,
                                 row * sizeof(Value));
            return std::span{word};
        };
        return depth_ == 1 ? soft : detail::with_values(soft, gather);
    }

    template <class Work>
    void each_word(const Work& work) const {
        if (depth_ == 1) {
            return work(0);
        }
        for (std::size_t i = 0; i < depth_; ++i) {
            detail::within_part("interleaved word", i, [&] { work(i); });
        }
    }

    template <class Decode>
    void decode_each(const Decode& decode_word) {
        changed_.clear();
        // The most that hard decoding can change, so that only the first frame allocates.
        changed_.reserve(depth_ * code().distance());
        each_word([&](std::size_t i) {
            results_[i] = decode_word(i);
            if (results_[i]) {
                for (const std::size_t position : decoder_.changed_positions()) {
                    changed_.push_back(position * depth_ + i);
                }
            }
        });
    }

    template <class Word>
    std::vector<CandidateList> list_each(Positions erasures, const Word& word) {
        split_erasures(erasures);
        std::vector<CandidateList> lists(depth_);
        each_word([&](std::size_t i) { lists[i] = decoder_.list(word(i), erasures_[i]); });
        return lists;
    }

    std::size_t depth_;
    Encoder encoder_;
    Decoder decoder_;
    detail::Interleaver words_;
    detail::Interleaver messages_;
    std::tuple<std::vector<float>, std::vector<double>, std::vector<std::int8_t>,
               std::vector<std::uint8_t>>
        soft_values_;
    std::vector<std::vector<std::size_t>> erasures_; ///< Of each word.
    std::vector<Result> results_;
    std::vector<std::size_t> changed_;
};

FrameCodec::FrameCodec(const Code& code, std::size_t depth, DecoderOptions options)
    : implementation_{std::make_unique<Implementation>(code, depth, std::move(options))} {}

FrameCodec::FrameCodec(FrameCodec&& other) noexcept = default;
FrameCodec& FrameCodec::operator=(FrameCodec&& other) noexcept = default;
FrameCodec::~FrameCodec() = default;

const Code& FrameCodec::code() const noexcept {
    return implementation_->code();
}

std::size_t FrameCodec::depth() const noexcept {
    return implementation_->depth();
}

std::size_t FrameCodec::frame_length() const noexcept {
    return depth() * code().length();
}

std::size_t FrameCodec::message_length() const noexcept {
    return depth() * code().dimension();
}

void FrameCodec::encode(ConstSymbolSpan message, SymbolSpan frame) {
    implementation_->encode(message, frame);
}

void FrameCodec::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    implementation_->extract_message(frame, message);
}

std::span<const Result> FrameCodec::decode(SymbolSpan frame, Positions erasures) {
    return implementation_->decode(frame, erasures);
}

std::span<const Result> FrameCodec::decode(const SoftWord& soft, SymbolSpan frame,
                                           Positions erasures) {
    return implementation_->decode(soft, frame, erasures);
}

Positions FrameCodec::changed_positions() noexcept {
    return implementation_->changed_positions();
}

std::vector<CandidateList> FrameCodec::list(ConstSymbolSpan frame, Positions erasures) {
    return implementation_->list(frame, erasures);
}

std::vector<CandidateList> FrameCodec::list(const SoftWord& soft, Positions erasures) {
    return implementation_->list(soft, erasures);
}

void FrameCodec::hard_decisions(const SoftWord& soft, SymbolSpan frame) {
    implementation_->hard_decisions(soft, frame);
}

} // namespace rslist
