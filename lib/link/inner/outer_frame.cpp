#include "link/inner/outer_frame.hpp"

#include "codec/encoding.hpp"

#include <functional>

namespace rslist::detail {

OuterFrame::OuterFrame(const LinkFormat& format, const DecoderOptions& options)
    : format_{format}, options_{options}, map_{format.link().code.model(), format.link().depth},
      engine_{make_reed_solomon_engine(format.link().code, unique_, Stopwatch{nullptr})},
      room_{map_.depth() * map_.word_bytes()}, symbols_{map_.word_bytes()},
      canonical_{{symbols_.data(), map_.model().canonical().shape().length, 1}},
      candidate_(format.link().code.length()), first_(format.frame_bytes()),
      bytes_(format.frame_bytes()), is_open_(map_.depth(), 1), message_(format.message_bytes()) {
    if (crc_size(options.crc) > message_.size()) {
        fail(ErrorKind::argument, "the CRC ", name(options.crc), " takes ", crc_size(options.crc),
             " bytes, so it is longer than the message of ", message_.size());
    }
}

std::size_t OuterFrame::open_words() const noexcept {
    return static_cast<std::size_t>(std::ranges::count(is_open_, 1));
}

void OuterFrame::begin(std::span<const std::uint8_t> channel) {
    std::ranges::transform(channel, format_.sequence(), first_.begin(),
                           std::bit_xor<std::uint8_t>{});
    bytes_ = first_;
    std::ranges::fill(is_open_, 1);
}

void OuterFrame::guess(std::span<const std::uint8_t> channel) {
    for (std::size_t word = 0; word < map_.depth(); ++word) {
        for (std::size_t i = word; is_open(word) && i < bytes_.size(); i += map_.depth()) {
            bytes_[i] = channel[i] ^ format_.sequence()[i];
        }
    }
}

void OuterFrame::read_canonical(std::size_t word, std::vector<Symbol>& symbols) {
    map_.gather(bytes_, word, map_.model().punctured(), symbols_.data());
    symbols.assign(symbols_.data(), symbols_.data() + canonical_.symbols.size());
}

std::optional<std::size_t> OuterFrame::correct(std::size_t word) {
    canonical_.erased = map_.model().punctured();
    map_.gather(bytes_, word, canonical_.erased, symbols_.data());
    return decode_canonical(word) ? std::optional{canonical_.result.errors()} : std::nullopt;
}

bool OuterFrame::correct(std::size_t word, std::span<const Symbol> symbols,
                         std::span<const Index> erased) {
    canonical_.erased.assign(erased.begin(), erased.end());
    std::ranges::copy(symbols, symbols_.data());
    return decode_canonical(word);
}

void OuterFrame::propose(std::size_t word, std::span<const Symbol> codeword) {
    std::ranges::copy(codeword, symbols_.data());
    make_candidate(word);
}

bool OuterFrame::decode_canonical(std::size_t word) {
    std::size_t finished = 0;
    canonical_.corrected.clear();
    engine_->decode({&canonical_, 1}, finished);
    if (canonical_.result) {
        make_candidate(word);
    }
    return static_cast<bool>(canonical_.result);
}

void OuterFrame::make_candidate(std::size_t word) {
    candidate_word_ = word;
    std::memcpy(room_.data(), symbols_.data(), map_.word_bytes());
    map_.only(word).scatter(room_.data(), 0, candidate_);
    const std::uint8_t* const sequence = format_.sequence().data();
    const std::size_t depth = map_.depth();
    for (std::size_t place = word; std::uint8_t & byte : candidate_) {
        byte ^= sequence[place];
        place += depth;
    }
}

bool OuterFrame::is_candidate_constant() const noexcept {
    return candidate_.size() > 1 &&
           std::ranges::adjacent_find(candidate_, std::not_equal_to{}) == candidate_.end();
}

bool OuterFrame::keep() {
    // The randomiser's sequence is often a codeword, but it is no likely message.
    if (format_.link().randomiser != Randomiser::none && is_candidate_constant()) {
        return false;
    }
    if (options_.accept) {
        sender_.word_message(canonical_.symbols, candidate_word_, word_message_);
        if (!options_.accept(word_message_)) {
            return false;
        }
    }
    const std::uint8_t* const sequence = format_.sequence().data();
    std::uint8_t* const bytes = bytes_.data();
    const std::size_t depth = map_.depth();
    for (std::size_t place = candidate_word_; const std::uint8_t byte : candidate_) {
        bytes[place] = byte ^ sequence[place];
        place += depth;
    }
    is_open_[candidate_word_] = 0;
    return true;
}

bool OuterFrame::keep_if_it_fits() {
    if (open_words() > 1) {
        return keep();
    }
    before_ = bytes_;
    if (keep() && is_decoded()) {
        return true;
    }
    bytes_.swap(before_);
    reopen(candidate_word_);
    return false;
}

bool OuterFrame::is_idle() const noexcept {
    const std::uint8_t first = channel_byte(0);
    bool is_idle = first == 0 || (first == 0xff && !format_.link().differential);
    for (std::size_t place = 1; is_idle && place < bytes_.size(); ++place) {
        is_idle = channel_byte(place) == first;
    }
    return is_idle;
}

bool OuterFrame::is_decoded() {
    if (open_words() > 0 || is_idle()) {
        return false;
    }
    if (options_.crc != Crc::none) {
        extract_frame(map_, bytes_, message_, room_.data());
    }
    return crc_matches(options_.crc, message_);
}

void OuterFrame::describe(FrameReport& report) {
    report.words = bytes_;
    report.message.resize(message_.size());
    extract_frame(map_, bytes_, report.message, room_.data());
    report.errors.assign(map_.depth(), std::nullopt);
    for (std::size_t word = 0; word < map_.depth(); ++word) {
        std::size_t errors = 0;
        for (std::size_t place = word; place < bytes_.size(); place += map_.depth()) {
            errors += bytes_[place] != first_[place] ? 1 : 0;
        }
        report.errors[word] = is_open(word) ? std::nullopt : std::optional{errors};
    }
}

} // namespace rslist::detail
