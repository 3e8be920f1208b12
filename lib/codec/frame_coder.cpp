// How a FrameCoder is built, and how frames pass between the wire and its canonical words.
#include "codec/frame_coder.hpp"

#include "codec/encoding.hpp"
#include "decoder/planning/option_checks.hpp"

#include <rslist/limits.hpp>
#include <rslist/plan.hpp>

#include <algorithm>

namespace rslist::detail {
namespace {

std::size_t checked_depth(std::size_t depth) {
    if (depth == 0 || depth > limits::interleave) {
        fail(depth == 0 ? ErrorKind::argument : ErrorKind::limit, "the interleaving depth is ",
             depth, ", but must be from 1 to ", limits::interleave);
    }
    return depth;
}

Positions erasures_of(const Frames& frames, std::size_t origin, std::size_t places) {
    if (frames.count == 1 || frames.erasures.empty()) {
        return frames.erasures;
    }
    return {std::ranges::lower_bound(frames.erasures, origin),
            std::ranges::lower_bound(frames.erasures, origin + places)};
}

} // namespace

FrameCoder::FrameCoder(const Code& code, std::size_t depth, const DecoderOptions& options)
    : code_{code}, whole_{code_.model(), checked_depth(depth)}, map_{whole_}, options_{completed(
                                                                                  options)} {
    require_valid(code_, options_);
    if (crc_size(options_.crc) > map_.message_length()) {
        fail(ErrorKind::argument, "the CRC ", name(options_.crc), " takes ", crc_size(options_.crc),
             " bytes, so it is longer than the message of ", map_.message_length());
    }
    if (options_.crc != Crc::none && depth > 1) {
        check_.emplace(map_, options_.crc, options_.max_false_accept);
        options_.max_false_accept =
            false_accept_of_a_word(options_.max_false_accept, options_.crc, depth);
        options_.crc = Crc::none;
    }
    (void)plan(code_, options_);
    options_.accept = codeword_filter(options_);
    const Stopwatch stopwatch{options_.time_stages ? &times_ : nullptr};
    engine_ = code_.family() == Family::reed_solomon
                  ? make_reed_solomon_engine(code_, options_, stopwatch)
                  : make_block_engine(code_, options_, stopwatch);
}

Accept FrameCoder::codeword_filter(const DecoderOptions& options) {
    if (!options.accept && options.crc == Crc::none && !options.reject_constant && !check_) {
        return {};
    }
    return [this, accept = options.accept, bytes = std::vector<std::uint8_t>{},
            message = std::vector<Symbol>{}](std::span<const Symbol> codeword) mutable {
        const std::size_t word = at_word_ % map_.depth();
        if (options_.reject_constant && map_.is_constant(codeword, word)) {
            return false;
        }
        if (options_.crc != Crc::none) {
            sender_.word_message(codeword, word, bytes);
        }
        if (!crc_matches(options_.crc, bytes)) {
            return false;
        }
        if (accept) {
            sender_.word_message(codeword, word, message);
            if (!accept(message)) {
                return false;
            }
        }
        if (withheld_) {
            withheld_->emplace_back(codeword.begin(), codeword.end());
        }
        return !withheld_;
    };
}

std::size_t FrameCoder::missing_from(std::size_t size, std::size_t whole,
                                     std::string_view what) const {
    if (!options_.short_frames || size >= whole || whole_.most_missing() == 0) {
        return 0;
    }
    if (whole - size > whole_.most_missing()) {
        fail(ErrorKind::length, "the ", what, " has ", size,
             " symbols, but even a short one must have ", whole - whole_.most_missing());
    }
    return whole - size;
}

std::span<CanonicalWord> FrameCoder::prepare(std::size_t missing, std::size_t count) {
    withheld_.reset(); // An exception may have left it set.
    if (missing != map_.missing()) {
        map_ = whole_; // In case the next line runs out of memory half way.
        map_ = whole_.shortened(missing, short_words_);
    }
    const std::size_t words = count * map_.depth();
    if (words_.size() < words) {
        const CanonicalCode& code = map_.model().canonical();
        words_.clear();
        symbols_ = Aligned<std::byte>{words * map_.word_bytes()};
        // With room for all that unique decoding can change, so that only this call allocates.
        changed_.reserve(map_.depth() * code_.distance());
        for (std::size_t i = 0; i < words; ++i) {
            CanonicalWord word{
                {&symbols_[i * map_.word_bytes()], code.shape().length, code.width()}};
            word.erased.reserve(code.shape().distance);
            word.corrected.reserve(code.shape().distance);
            words_.push_back(std::move(word));
        }
    }
    return {words_.data(), words};
}

void FrameCoder::encode(ConstSymbolSpan message, SymbolSpan frame) {
    prepare(whole_.frame_length() - frame.size());
    encode_frame(map_, message, frame, symbols_.data());
}

void FrameCoder::extract_message(ConstSymbolSpan frame, SymbolSpan message) {
    prepare(whole_.frame_length() - frame.size());
    extract_frame(map_, frame, message, symbols_.data());
}

void FrameCoder::gather(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame) {
    const std::size_t origin = index * whole_.places();
    const Positions erasures = erasures_of(frames, origin, map_.places());
    for (std::size_t i = 0; i < frame.size(); ++i) {
        frame[i].erased = map_.model().punctured();
        frame[i].zeros = map_.places_of(i).zeros;
        frame[i].corrected.clear();
    }
    for (const std::size_t place : erasures) {
        const FrameMap::Spot spot = map_.spot_of(place - origin);
        frame[spot.word].erased.push_back(spot.position);
    }
    if (frames.soft != nullptr) {
        if (!soft_) {
            soft_.emplace(map_);
        }
        soft_->load(part_of(*frames.soft, map_.model().shape(), origin, map_.places()), erasures,
                    origin);
    }
    const ConstSymbolSpan symbols =
        frames.soft != nullptr
            ? ConstSymbolSpan{soft_->decisions()}
            : frames.symbols.subspan(index * whole_.frame_length(), map_.frame_length());
    for (std::size_t i = 0; i < frame.size(); ++i) {
        std::vector<Index>& erased = frame[i].erased;
        if (!erasures.empty()) {
            std::ranges::sort(erased);
            erased.erase(std::unique(erased.begin(), erased.end()), erased.end());
        }
        map_.within_word(i, [&] { map_.gather(symbols, i, erased, frame[i].symbols.data()); });
    }
}

void FrameCoder::scatter(std::span<CanonicalWord> frame, bool soft, const Destination& to,
                         std::size_t index) {
    changed_.clear();
    for (std::size_t i = 0; i < frame.size(); ++i) {
        const CanonicalWord& word = frame[i];
        void* const symbols = word.symbols.data();
        to.results[index * frame.size() + i] = word.result;
        if (to.constant != nullptr) {
            to.constant[index * frame.size() + i] =
                word.result && map_.is_constant(word.symbols, i) ? 1 : 0;
        }
        if (to.messages) {
            const std::span<const Index> punctured = map_.model().punctured();
            map_.model().canonical().extract_message(symbols,
                                                     word.result ? punctured.first(0) : punctured);
            map_.scatter_message(
                symbols, i,
                to.messages->subspan(index * whole_.message_length(), map_.message_length()));
        } else if (word.result && (soft || !word.corrected.empty())) {
            const SymbolSpan out =
                to.frames->subspan(index * whole_.frame_length(), map_.frame_length());
            map_.scatter_positions(symbols, word.corrected, i, soft ? soft_->decisions() : out,
                                   changed_);
            if (soft) {
                map_.scatter(symbols, i, out);
            }
        }
    }
}

} // namespace rslist::detail
