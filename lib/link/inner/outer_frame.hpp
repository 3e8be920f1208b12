#pragma once

#include "codec/candidates.hpp"
#include "decoder/engine.hpp"
#include "link/recovery.hpp"

namespace rslist::detail {

/// The Reed-Solomon words of the frame at hand, some decoded and the others open. *Channel* bytes
/// are those that enter the inner code, with the randomiser. A decoder's codeword becomes the
/// *candidate*, which changes nothing until it is kept.
class OuterFrame {
public:
    /// The format and the options must outlive it.
    OuterFrame(const LinkFormat& format, const DecoderOptions& options);
    OuterFrame(const OuterFrame&) = delete;
    OuterFrame& operator=(const OuterFrame&) = delete;
    ~OuterFrame() = default;

    [[nodiscard]] const FrameMap& map() const noexcept { return map_; }
    [[nodiscard]] bool is_open(std::size_t word) const noexcept { return is_open_[word] != 0; }
    [[nodiscard]] std::size_t open_words() const noexcept;
    [[nodiscard]] std::uint8_t channel_byte(std::size_t place) const noexcept {
        return bytes_[place] ^ format_.sequence()[place];
    }

    /// Begins a frame with the first guess at its channel bytes, and every word open.
    void begin(std::span<const std::uint8_t> channel);
    /// Takes a better guess for the open words.
    void guess(std::span<const std::uint8_t> channel);
    void reopen(std::size_t word) noexcept { is_open_[word] = 1; }
    /// The guess at a word, in canonical form.
    void read_canonical(std::size_t word, std::vector<Symbol>& symbols);

    /// Unique decoding of the guess at a word. If it finds a candidate, it returns the errors.
    std::optional<std::size_t> correct(std::size_t word);
    /// The same for these canonical symbols, with ascending erasures.
    bool correct(std::size_t word, std::span<const Symbol> symbols, std::span<const Index> erased);
    /// Makes a canonical codeword the candidate for a word.
    void propose(std::size_t word, std::span<const Symbol> codeword);

    /// The candidate's channel bytes.
    [[nodiscard]] std::span<const std::uint8_t> candidate() const noexcept { return candidate_; }
    [[nodiscard]] std::span<const std::uint8_t> canonical_candidate() const noexcept {
        return {symbols_.data(), canonical_.symbols.size()};
    }
    /// Whether its channel bytes are all the same, as blanks or an idle carrier make them.
    [[nodiscard]] bool is_candidate_constant() const noexcept;
    /// Keeps the candidate, unless the caller's filter refuses it or only a carrier would send it.
    bool keep();
    /// The same, but the last open word is kept only if the frame is then decoded.
    bool keep_if_it_fits();

    /// Whether no word is open, any CRC agrees, and the channel bits are not constant.
    [[nodiscard]] bool is_decoded();
    /// Whether the channel bytes of the frame are those of a level that never changes.
    [[nodiscard]] bool is_idle() const noexcept;
    /// Fills in the message, the words and the errors.
    void describe(FrameReport& report);

private:
    bool decode_canonical(std::size_t word);
    void make_candidate(std::size_t word);

    const LinkFormat& format_;
    const DecoderOptions& options_;
    const DecoderOptions unique_{.mode = Mode::unique};
    FrameMap map_;
    std::unique_ptr<Engine> engine_;
    Sender sender_{map_};
    Aligned<std::byte> room_;
    Aligned<std::uint8_t> symbols_;
    CanonicalWord canonical_; ///< A view of `symbols_`.
    std::size_t candidate_word_ = 0;
    std::vector<std::uint8_t> candidate_;
    std::vector<std::uint8_t> first_;  ///< The first guess, without the randomiser.
    std::vector<std::uint8_t> bytes_;  ///< The frame as it stands, likewise.
    std::vector<std::uint8_t> before_; ///< The same before a word that may not fit.
    std::vector<std::uint8_t> is_open_;
    std::vector<std::uint8_t> message_;
    std::vector<Symbol> word_message_;
};

} // namespace rslist::detail
