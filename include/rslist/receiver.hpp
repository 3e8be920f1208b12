/// @file
/// From the channel values of a link to its messages. docs/links.md is the guide.
#pragma once

#include <rslist/export.h>
#include <rslist/link.hpp>
#include <rslist/options.hpp>
#include <rslist/soft.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <vector>

namespace rslist {

namespace detail {
struct FrameReport;
}

/// A frame that was found, decoded or not. Immutable, and cheap to copy.
class RSLIST_API ReceivedFrame {
public:
    /// For the library's own use. @private
    explicit ReceivedFrame(std::shared_ptr<const detail::FrameReport> report) noexcept;

    /// Whether every word was decoded, and any CRC agrees.
    explicit operator bool() const noexcept;
    /// Whether the first pass, of Viterbi and unique decoding, would have lost it.
    [[nodiscard]] bool rescued() const noexcept;
    /// The values of the stream that come before the marker's first.
    [[nodiscard]] std::uint64_t offset() const noexcept;
    /// Its message. If it is not decoded, that is only the best guess.
    [[nodiscard]] std::span<const std::uint8_t> message() const noexcept;
    /// The Reed-Solomon frame, with its parity and without the randomiser.
    [[nodiscard]] std::span<const std::uint8_t> words() const noexcept;
    /// For each word, the symbols that differ from the first pass; nothing if it is not decoded.
    [[nodiscard]] std::span<const std::optional<std::size_t>> errors() const noexcept;
    /// An estimate, in dB. Eb is the energy of a message bit, and leaves the marker out.
    [[nodiscard]] double ebn0() const noexcept;
    /// Whether the values had the opposite sign to the transmitter's. False under NRZ-M.
    [[nodiscard]] bool inverted() const noexcept;

private:
    std::shared_ptr<const detail::FrameReport> report_;
};

/// Finds and decodes the frames of an endless stream, at any scale and of either sign, in memory
/// that does not grow. It takes one call at a time. What it finds depends on neither the sizes of
/// the chunks, nor the threads, nor the kernel.
///
/// Of the options, it heeds effort, crc, accept and max_false_accept. Mode unique is the standard
/// receiver: Viterbi decoding, and then unique decoding. A frame of constant channel bits is always
/// refused.
class RSLIST_API Receiver {
public:
    /// `threads` is as for BatchOptions. They share the frames of one push(), so they help only if
    /// that holds many. They may call `accept` at the same time, also on frames that never appear.
    explicit Receiver(const Link& link, const DecoderOptions& options = {},
                      std::size_t threads = 1);
    /// A moved-from receiver may only be assigned to or destroyed.
    Receiver(Receiver&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    Receiver& operator=(Receiver&& other) noexcept;
    ~Receiver();

    /// Takes the next values, any number of them, and returns the frames that they complete, in
    /// order. The kind must be samples or llr, and neither it nor the sign matters. 0, NaN and
    /// infinity say nothing. Hard bits are values of one size.
    ///
    /// A frame is complete at most 200 values after its end. Two kinds come later: one that only
    /// the next frame shows, as its own marker is lost, and a failed one with a marker inside it.
    std::vector<ReceivedFrame> push(const SoftInput& values);
    /// The same for a vector, array or span of samples.
    template <std::ranges::contiguous_range Range>
    std::vector<ReceivedFrame> push(const Range& values) {
        return push(SoftInput{SoftKind::samples, values});
    }
    /// Ends the stream, and returns the frames that waited for more values. The next push() starts
    /// a new stream, whose offsets count on.
    std::vector<ReceivedFrame> flush();

    /// The values taken since it was built.
    [[nodiscard]] std::uint64_t values() const noexcept;
    /// The frames found in them, decoded or not.
    [[nodiscard]] std::uint64_t frames_found() const noexcept;
    /// Those that were decoded.
    [[nodiscard]] std::uint64_t frames_decoded() const noexcept;
    /// Those of them that the first pass would have lost.
    [[nodiscard]] std::uint64_t frames_rescued() const noexcept;

    /// While no frame has decoded: a link with another basis, randomiser or inner convention under
    /// which a stretch of the stream that it has kept does decode, if it can find one.
    [[nodiscard]] std::optional<Link> likelier_link() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

/// Decodes frames whose synchronisation is known, as a simulator has them. It owns scratch memory,
/// so each thread needs its own. The options are as for Receiver.
class RSLIST_API LinkDecoder {
public:
    /// Keeps a copy of both.
    explicit LinkDecoder(const Link& link, const DecoderOptions& options = {});
    /// A moved-from decoder may only be assigned to or destroyed.
    LinkDecoder(LinkDecoder&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    LinkDecoder& operator=(LinkDecoder&& other) noexcept;
    ~LinkDecoder();

    /// Takes one value for each bit that a Transmitter gives for one message and flush(). Their
    /// scale is estimated. Throws Error for another number of values, or a kind that is not bits.
    ReceivedFrame decode(const SoftInput& values);

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
