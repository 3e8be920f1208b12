/// @file
/// A link as in CCSDS 131.0-B. Each frame goes through these steps:
///
///     message -> Reed-Solomon frame -> randomiser -> marker in front -> NRZ-M -> inner code
///
/// The last two run on from frame to frame. docs/links.md is the guide.
#pragma once

#include <rslist/code.hpp>
#include <rslist/export.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

namespace rslist {

/// The convolutional code of constraint length 7, by the order and the signs of its two outputs.
/// Bit i of a polynomial taps the input of i steps ago, and a minus inverts that output.
enum class InnerCode {
    none,
    ccsds,               ///< 79, -109.
    ccsds_uninverted,    ///< 79, 109.
    nasa_dsn,            ///< -109, 79.
    nasa_dsn_uninverted, ///< 109, 79.
};

/// The punctured codes send 79 and 109 with neither inverted, so they need one of the ccsds codes.
enum class InnerRate { r1_2, r2_3, r3_4, r5_6, r7_8 };

/// The sequence that is added to each frame, from its start.
enum class Randomiser {
    ccsds,    ///< Of period 255 bits, from ff 48 0e c0.
    ccsds_17, ///< Of period 131071 bits, from 1c 71 b9 1b.
    none,
};

/// As the command spells it, such as "nasa-dsn". The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(InnerCode inner) noexcept;
/// As the command spells it, such as "3/4". The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(InnerRate rate) noexcept;
/// As the command spells it, such as "ccsds-17". The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Randomiser randomiser) noexcept;

/// What the two ends agree on. A class that takes one throws Error if it breaks a rule.
struct Link {
    Code code;                                 ///< Any Reed-Solomon code over GF(2^8).
    std::size_t depth = 1;                     ///< Interleaved words in a frame.
    InnerCode inner = InnerCode::none;         ///< The convolutional code, if any.
    InnerRate rate = InnerRate::r1_2;          ///< Of the inner code.
    bool differential = false;                 ///< NRZ-M: a 1 changes the level.
    std::uint64_t marker = 0x1acffc1d;         ///< What starts a frame.
    unsigned marker_bits = 32;                 ///< From 16 to 64. The most significant goes first.
    Randomiser randomiser = Randomiser::ccsds; ///< It leaves the marker alone.
    /// Whether a Receiver's values are I, Q pairs, in any rotation or swap.
    bool qpsk = false;
    /// Leave it alone: it tells a later release which members this program knows of.
    std::size_t size = sizeof(Link);
};

/// Turns messages into channel bits, one a byte. Frames go back to back from the zero state.
class RSLIST_API Transmitter {
public:
    /// Keeps a copy of `link`.
    explicit Transmitter(const Link& link);
    /// A moved-from transmitter may only be assigned to or destroyed.
    Transmitter(Transmitter&& other) noexcept;
    /// Takes over `other`, which is then moved-from.
    Transmitter& operator=(Transmitter&& other) noexcept;
    ~Transmitter();

    /// Bytes in the message of a frame.
    [[nodiscard]] std::size_t message_length() const noexcept;

    /// The channel bits of any whole number of messages, valid until the next call. Throws Error,
    /// and sends nothing, for any other length.
    std::span<const std::uint8_t> push(std::span<const std::uint8_t> messages);
    /// Ends the stream. If it has frames and an inner code, this gives the channel bits of six more
    /// zeros. The next push() starts a new stream.
    std::span<const std::uint8_t> flush();

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace rslist
