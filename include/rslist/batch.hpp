// Many frames in one call, spread over threads. A batch is any number of frames end to end, and so
// are its messages and its soft values. Erasures index the whole batch.
//
// A wrong length, an erasure outside the batch, or an input that overlaps the output throws Error
// before any work. Otherwise the exception is that of the first frame that throws; the frames
// before it are then finished, it is untouched, and each later one is one or the other.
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
    /// Up to limits::threads, the caller's included; 0 for one for each CPU. It changes no result.
    std::size_t threads = 0;
    /// Interleaved words in each frame, as for FrameCodec.
    std::size_t depth = 1;
};

/// A FrameCodec for each of a team of threads, which sleep between calls. It takes one call at a
/// time. Each thread calls its own copy of options.accept, so state that they share needs a guard.
class RSLIST_API BatchCodec {
public:
    /// Starts the threads. Throws Error if they are too many, and as FrameCodec does.
    explicit BatchCodec(const Code& code, const BatchOptions& batch = {},
                        const DecoderOptions& options = {});
    /// A moved-from codec may only be assigned to or destroyed.
    BatchCodec(BatchCodec&& other) noexcept;
    BatchCodec& operator=(BatchCodec&& other) noexcept;
    ~BatchCodec();

    /// The threads in use, the caller's included.
    [[nodiscard]] std::size_t threads() const noexcept;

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

    /// FrameCodec::list on each frame: one list a word, in the order of the frames.
    [[nodiscard]] std::vector<CandidateList> list(ConstSymbolSpan frames, Positions erasures = {});
    /// The same from soft values.
    [[nodiscard]] std::vector<CandidateList> list(const SoftWord& soft, Positions erasures = {});

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
