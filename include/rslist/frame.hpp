/// @file
/// Frames of several words interleaved by symbol, as in CCSDS 131.0-B: position j of a frame
/// belongs to word j mod depth, and by default so does symbol j of its message. Erasures index the
/// frame, and soft values follow it. Errors are as for Encoder and Decoder, and leave the whole
/// frame as it was.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>
#include <rslist/options.hpp>
#include <rslist/result.hpp>
#include <rslist/soft.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace rslist {

/// Encodes and decodes interleaved frames. It owns scratch memory, so each thread needs its own.
class RSLIST_API FrameCodec {
public:
    /// Throws Error unless `depth` is from 1 to limits::interleave, and as Decoder does.
    FrameCodec(const Code& code, std::size_t depth, const DecoderOptions& options = {});
    /// A moved-from codec may only be assigned to or destroyed.
    FrameCodec(FrameCodec&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    FrameCodec& operator=(FrameCodec&& other) noexcept;
    ~FrameCodec();

    /// The code that it was built with.
    [[nodiscard]] const Code& code() const noexcept;
    /// Words in a frame.
    [[nodiscard]] std::size_t depth() const noexcept;
    /// Symbols in a frame: depth * code.length().
    [[nodiscard]] std::size_t frame_length() const noexcept;
    /// Symbols in its message: depth * code.dimension().
    [[nodiscard]] std::size_t message_length() const noexcept;

    /// Encoder::encode on each word. The two may overlap.
    void encode(ConstSymbolSpan message, SymbolSpan frame);
    /// Encoder::extract_message on each word. The two may overlap.
    void extract_message(ConstSymbolSpan frame, SymbolSpan message);

    /// Decoder::decode on each word: those that decode are corrected, the others left alone.
    /// The results, one a word, are valid until the next call on this codec.
    std::span<const Result> decode(SymbolSpan frame, Positions erasures = {});
    /// The same from soft values. They are calibrated over the whole frame.
    std::span<const Result> decode(const SoftWord& soft, SymbolSpan frame, Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    std::span<const Result> decode(const SoftInput& soft, SymbolSpan frame,
                                   Positions erasures = {});

    /// The positions of the frame that the last decode() changed from the frame or its hard
    /// decisions, erased ones included, ascending. Valid until the next call on this codec.
    [[nodiscard]] Positions changed_positions() noexcept;

    /// Decoder::list on each word. Candidates and their positions are those of the word alone.
    [[nodiscard]] std::vector<CandidateList> list(ConstSymbolSpan frame, Positions erasures = {});
    /// The same from soft values.
    [[nodiscard]] std::vector<CandidateList> list(const SoftWord& soft, Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    [[nodiscard]] std::vector<CandidateList> list(const SoftInput& soft, Positions erasures = {});

    /// rslist::hard_decisions on each word.
    void hard_decisions(const SoftWord& soft, SymbolSpan frame);
    /// The same from soft values of a kind chosen at run time.
    void hard_decisions(const SoftInput& soft, SymbolSpan frame);

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
