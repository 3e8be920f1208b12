// How a FrameCoder is built, and how it makes room for frames.
#include "codec/frame_coder.hpp"

#include "decoder/planning/option_checks.hpp"

#include <rslist/limits.hpp>
#include <rslist/plan.hpp>

#include <numeric>

namespace rslist::detail {
namespace {

/// Of the canonical words that are worked on together: they stay in the first-level cache.
constexpr std::size_t block_bytes = std::size_t{16} << 10U;
constexpr std::size_t most_lane_rounds = 8;

std::size_t checked_depth(std::size_t depth) {
    if (depth == 0 || depth > limits::interleave) {
        fail(depth == 0 ? ErrorKind::argument : ErrorKind::limit, "the interleaving depth is ",
             depth, ", but must be from 1 to ", limits::interleave);
    }
    return depth;
}

std::size_t frames_in_block(const FrameMap& map) {
    // Where lanes serve, whole frames fill whole rounds of them, unless that takes too many.
    const std::size_t words =
        suits_lanes(map.model().canonical().shape())
            ? std::min(std::lcm(map.depth(), word_lanes), most_lane_rounds * word_lanes)
            : block_bytes / map.word_bytes();
    return std::max<std::size_t>(words / map.depth(), 1);
}

} // namespace

FrameCoder::FrameCoder(const Code& code, std::size_t depth, const DecoderOptions& options)
    : code_{code}, whole_{code_.model(), checked_depth(depth)}, map_{whole_},
      block_frames_{frames_in_block(whole_)}, options_{completed(options)} {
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
    if (options_.bursts) {
        if (depth == 1) {
            fail(ErrorKind::argument, "bursts are found from the other words of a frame, so they "
                                      "need an interleaving depth of 2 or more");
        }
        (void)plan_soft(code_, bursts_.emplace(map_).kind(), options_);
    }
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

void FrameCoder::reshape(std::size_t missing, std::size_t count) {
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
}

} // namespace rslist::detail
