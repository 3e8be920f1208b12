/// @file
/// Many frames in one call, spread over threads. A batch is any number of frames end to end, and so
/// are its messages and its soft values. Erasures index the whole batch.
///
/// A wrong length, an erasure outside the batch, or an input that overlaps the output throws Error
/// before any work. Otherwise the exception is that of the first frame that throws; the frames
/// before it are then finished, it is untouched, and each later one is one or the other.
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

/// The shape of a batch, and the threads that work on it.
struct BatchOptions {
    /// Up to limits::threads, the caller's included; 0 for available_cpus(). It changes no result.
    std::size_t threads = 0;
    /// Interleaved words in each frame, as for FrameCodec.
    std::size_t depth = 1;
};

/// Encodes and decodes batches on a ThreadPool of its own. It takes one call at a
/// time. Each thread calls its own copy of options.accept, so state that they share needs a guard.
class RSLIST_API BatchCodec {
public:
    /// Starts the threads. Throws Error if they are too many, and as FrameCodec does.
    explicit BatchCodec(const Code& code, const BatchOptions& batch = {},
                        const DecoderOptions& options = {});
    /// A moved-from codec may only be assigned to or destroyed.
    BatchCodec(BatchCodec&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    BatchCodec& operator=(BatchCodec&& other) noexcept;
    ~BatchCodec();

    /// The threads in use, the caller's included.
    [[nodiscard]] std::size_t threads() const noexcept;

    /// Symbols in one frame.
    [[nodiscard]] std::size_t frame_length() const noexcept;
    /// Symbols in its message.
    [[nodiscard]] std::size_t message_length() const noexcept;

    /// FrameCodec::encode on each frame.
    void encode(ConstSymbolSpan messages, SymbolSpan frames);
    /// FrameCodec::extract_message on each frame.
    void extract_messages(ConstSymbolSpan frames, SymbolSpan messages);

    /// FrameCodec::decode on each frame. The results, one a word and in the order of the frames,
    /// are valid until the next call on this codec.
    std::span<const Result> decode(SymbolSpan frames, Positions erasures = {});
    /// The same from soft values.
    std::span<const Result> decode(const SoftWord& soft, SymbolSpan frames,
                                   Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    std::span<const Result> decode(const SoftInput& soft, SymbolSpan frames,
                                   Positions erasures = {});

    /// Decodes the frames and writes only their messages. A word that is not decoded gives its data
    /// as received, or its hard decisions; an erased value outside the field is then 0.
    std::span<const Result> decode_messages(ConstSymbolSpan frames, SymbolSpan messages,
                                            Positions erasures = {});
    /// The same from soft values.
    std::span<const Result> decode_messages(const SoftInput& soft, SymbolSpan messages,
                                            Positions erasures = {});

    /// FrameCodec::list on each frame: one list a word, in the order of the frames.
    [[nodiscard]] std::vector<CandidateList> list(ConstSymbolSpan frames, Positions erasures = {});
    /// The same from soft values.
    [[nodiscard]] std::vector<CandidateList> list(const SoftWord& soft, Positions erasures = {});
    /// The same from soft values of a kind chosen at run time.
    [[nodiscard]] std::vector<CandidateList> list(const SoftInput& soft, Positions erasures = {});

    /// The leading frames that the last call finished: all of them, unless it threw.
    [[nodiscard]] std::size_t finished_frames() const noexcept;
    /// The results of their words, if that call was a decoding.
    [[nodiscard]] std::span<const Result> results() const noexcept;
    /// How many of those words decoded to one symbol over and over, as a dead receiver gives.
    [[nodiscard]] std::size_t constant_words() const noexcept;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
