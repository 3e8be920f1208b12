#pragma once

#include "codec/soft_words.hpp"

namespace rslist::detail {

/// Frames end to end, as symbols or as soft values, with erasures that index all of them.
struct Frames {
    ConstSymbolSpan symbols{nullptr, 0, 1};
    const SoftInput* soft = nullptr;
    Positions erasures{}; ///< Ascending, if there are several frames.
    std::size_t count = 1;
};

/// Where decoding writes. Each is for all of the frames.
struct Destination {
    Result* results = nullptr; ///< One a word.
    /// The frames, of which only decoded words are written. For symbols it is the input.
    std::optional<SymbolSpan> frames{};
    /// Or their messages, with the data as received for a word that is not decoded.
    std::optional<SymbolSpan> messages{};
};

/// The one path between the wire and the decoders: it gathers frames into canonical words, decodes
/// those a block at a time, and scatters them. Decoder, FrameCodec and BatchCodec are its faces,
/// and check the lengths. An Error leaves its frame as it was. Each thread needs its own.
class FrameCoder {
public:
    /// Throws Error for a depth or options that break a rule.
    FrameCoder(const Code& code, std::size_t depth, const DecoderOptions& options);
    FrameCoder(const FrameCoder&) = delete;
    FrameCoder& operator=(const FrameCoder&) = delete;
    ~FrameCoder() = default;

    [[nodiscard]] const Code& code() const noexcept { return code_; }
    [[nodiscard]] const FrameMap& map() const noexcept { return map_; }
    [[nodiscard]] const StageTimes& stage_times() const noexcept { return times_; }

    void encode(ConstSymbolSpan message, SymbolSpan frame);
    void extract_message(ConstSymbolSpan frame, SymbolSpan message);

    /// Decodes frames `next` up to `last`, and moves `next` past each that is finished.
    void decode(const Frames& frames, const Destination& to, std::size_t& next, std::size_t last);
    /// The places that decoding changed in the last frame, in no order.
    [[nodiscard]] std::vector<std::size_t>& changed() noexcept { return changed_; }

    /// Writes the list of each word of frame `index`.
    void list(const Frames& frames, std::size_t index, CandidateList* lists);

private:
    /// That many words, with room for their symbols.
    std::span<CanonicalWord> words(std::size_t count);
    void gather(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame);
    void decode_hard(const Frames& frames, const Destination& to, std::size_t& next,
                     std::size_t count);
    [[nodiscard]] Listing list_word(const Frames& frames, std::size_t index, bool complete);
    void scatter(std::span<CanonicalWord> frame, bool soft, const Destination& to,
                 std::size_t index);

    Code code_;
    FrameMap map_;
    DecoderOptions options_; ///< As Engine takes them.
    StageTimes times_;
    std::unique_ptr<Engine> engine_;
    std::optional<SoftWords> soft_;
    Aligned<std::byte> symbols_;
    std::vector<CanonicalWord> words_;
    std::vector<std::size_t> changed_;
};

} // namespace rslist::detail
