#pragma once

#include "codec/burst_words.hpp"
#include "codec/frame_check.hpp"
#include "codec/soft_words.hpp"
#include "encoder/lane_encoder.hpp"
#include "wire/block_map.hpp"

namespace rslist::detail {

/// Frames end to end, as symbols or as soft values, with erasures that index all of them.
struct Frames {
    ConstSymbolSpan symbols{nullptr, 0, 1};
    const SoftInput* soft = nullptr;
    Positions erasures{}; ///< Ascending, if there are several frames.
    std::size_t count = 1;
    std::size_t missing = 0; ///< The symbols that the last one lacks.
};

/// Where decoding writes. Each is for all of the frames.
struct Destination {
    Result* results = nullptr; ///< One a word.
    /// The frames, of which only decoded words are written. For symbols it is the input.
    std::optional<SymbolSpan> frames{};
    /// Or their messages, with the data as received for a word that is not decoded.
    std::optional<SymbolSpan> messages{};
    std::uint8_t* constant = nullptr; ///< If set, for each word: whether it decoded to a constant.
    bool notes_changes = true;        ///< Whether FrameCoder::changed is wanted.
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
    /// Of a whole frame.
    [[nodiscard]] const FrameMap& map() const noexcept { return whole_; }
    /// How many frames of symbols it works on together. Fewer may cost more each.
    [[nodiscard]] std::size_t block_frames() const noexcept { return block_frames_; }
    [[nodiscard]] const StageTimes& stage_times() const noexcept { return times_; }

    /// What the `what` lacks if it has `size` symbols and may be short; else 0. A whole one has
    /// `whole`. Throws Error if it is too short.
    [[nodiscard]] std::size_t missing_from(std::size_t size, std::size_t whole,
                                           std::string_view what) const;

    /// Each of these two takes frames from `next` up to `last`, of which the very last of all may
    /// be short, and moves `next` past each that is finished.
    void encode(ConstSymbolSpan messages, SymbolSpan frames, std::size_t& next, std::size_t last);
    void extract_messages(ConstSymbolSpan frames, SymbolSpan messages, std::size_t& next,
                          std::size_t last);

    /// Decodes frames `next` up to `last`, and moves `next` past each that is finished.
    void decode(const Frames& frames, const Destination& to, std::size_t& next, std::size_t last);
    /// The same for one whole word, at depth 1, in fewer steps.
    Result decode_word(SymbolSpan symbols, Positions erasures);
    /// The places that decoding changed in the last frame, in no order.
    [[nodiscard]] std::vector<std::size_t>& changed() noexcept { return changed_; }

    /// Writes the list of each word of frame `index`.
    void list(const Frames& frames, std::size_t index, CandidateList* lists);

private:
    /// What a word's listing is for: its result, its list, or a choice by the frame's CRC.
    enum class Reach { best, list, everything };

    [[nodiscard]] Accept codeword_filter(const DecoderOptions& options);
    /// Turns to frames that lack that many symbols, and gives room for the words of `count`.
    std::span<CanonicalWord> prepare(std::size_t missing, std::size_t count = 1) {
        if (missing != map_.missing() || words_.size() < count * map_.depth()) {
            reshape(missing, count);
        }
        return {words_.data(), count * map_.depth()};
    }
    /// How many of the frames that are left to take together, if the last lacks that many symbols.
    [[nodiscard]] std::size_t block_size(std::size_t left, std::size_t missing) const noexcept {
        // A short frame is a block of its own.
        return std::clamp<std::size_t>(left - (missing > 0 ? 1 : 0), 1, block_frames_);
    }
    /// Calls load(i) for up to `count` frames, and returns for how many. A bad frame ends the
    /// block, and throws when it starts the next.
    template <class Load>
    static std::size_t load_block(std::size_t count, const Load& load) {
        std::size_t loaded = 0;
        try {
            for (; loaded < count; ++loaded) {
                load(loaded);
            }
        } catch (const Error&) {
            if (loaded == 0) {
                throw;
            }
        }
        return loaded;
    }
    /// For `count` of the frames at hand, in symbols of that width; or null.
    [[nodiscard]] const BlockMap* block_map(std::size_t count, std::size_t width);
    void encode_words(std::span<CanonicalWord> words);
    void reshape(std::size_t missing, std::size_t count);
    void mark_erasures(Positions erasures, std::size_t origin,
                       std::span<CanonicalWord> frame) const;
    /// Gives the frame's hard decisions.
    ConstSymbolSpan load_soft(const Frames& frames, std::size_t index);
    void gather(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame);
    /// Gathers frames from `first` on, and returns how many, as load_block does.
    std::size_t gather_block(const Frames& frames, std::size_t first,
                             std::span<CanonicalWord> block);
    void scatter(std::span<CanonicalWord> frame, bool soft, const Destination& to,
                 std::size_t index);
    /// The same for the whole frames of symbols in `block`, which starts words_.
    void scatter_block(const BlockMap& map, std::span<CanonicalWord> block, const Destination& to,
                       std::size_t first);
    void scatter_corrected(const CanonicalWord& word, std::size_t index, bool soft,
                           bool notes_changes, SymbolSpan frame);
    /// Decodes up to `count` frames of symbols together, and moves `next` past those it finishes.
    void decode_block(const Frames& frames, const Destination& to, std::size_t& next,
                      std::size_t count);
    /// Every codeword that the whole soft search finds, with the verdict still to be given.
    [[nodiscard]] Listing list_all_soft(const CanonicalWord& word);
    /// Gathers one frame, and fills listings_.
    void list_words(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame,
                    Reach reach);
    /// Replaces the listings of lost words by what the corrections of the others lead to.
    void follow_bursts(std::span<const CanonicalWord> frame);
    /// The same as list_words, with any bursts followed, and under any CRC of the frame.
    void list_frame(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame,
                    Reach reach);
    void decode_by_lists(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame);
    /// For a frame of symbols whose nearest codewords do not pass its CRC.
    void reconsider(const Frames& frames, std::size_t index, std::span<CanonicalWord> frame);

    Code code_;
    FrameMap whole_;
    FrameMap map_; ///< Of the frames at hand.
    FrameMap::ShortWords short_words_;
    std::size_t block_frames_;
    DecoderOptions options_; ///< As Engine takes them.
    StageTimes times_;
    std::unique_ptr<Engine> engine_;
    /// These two are built on first use, and then empty if the code has none.
    std::optional<std::optional<BlockMap>> block_map_;
    std::optional<std::optional<LaneEncoder>> lane_encoder_;
    std::optional<FrameCheck> check_;
    std::optional<SoftWords> soft_;
    std::optional<BurstWords> bursts_;
    Sender sender_{map_};
    Aligned<std::byte> symbols_;
    std::vector<CanonicalWord> words_;
    std::size_t at_word_ = 0; ///< The one of words_ that the engine is working on.
    std::vector<Listing> listings_;
    /// While it is set, the filter refuses the codewords that it would accept and keeps them here,
    /// so that a search does not stop at one.
    std::optional<std::vector<std::vector<Symbol>>> withheld_;
    std::vector<std::size_t> changed_;
};

} // namespace rslist::detail
