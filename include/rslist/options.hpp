/// @file
/// How to decode.
#pragma once

#include <rslist/crc.hpp>
#include <rslist/export.h>
#include <rslist/solver.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>

namespace rslist {

/// A decoding algorithm. docs/decoding.md says where each wins.
enum class Mode {
    automatic,       ///< The cheapest that reaches the radius; for soft input, kv and osd.
    unique,          ///< Berlekamp-Massey, up to half the distance.
    gs,              ///< Guruswami-Sudan, below the Johnson radius.
    wu,              ///< Wu, below the Johnson radius.
    search,          ///< A direct search of the error locators, which passes the Johnson radius.
    kv,              ///< Koetter-Vardy, for soft input.
    folded,          ///< The decoder of folded codes.
    parvaresh_vardy, ///< The decoder of Parvaresh-Vardy codes.
    osd,             ///< Ordered statistics, on bits or on symbols, for soft input.
};

/// "auto", "parvaresh-vardy", or the enumerator's name. The view is static and null-terminated.
[[nodiscard]] RSLIST_API std::string_view name(Mode mode) noexcept;

/// Says whether a candidate's message is believable, as a CRC does.
using Accept = std::function<bool(std::span<const Symbol> message)>;

/// How to decode. A named mode or solver is really used, or refused with the reason.
struct [[gnu::abi_tag("sized")]] DecoderOptions {
    /// The most errors to correct among the positions that are not erased; 0 only detects.
    /// By default the largest that is cheap and keeps to max_false_accept.
    std::optional<std::size_t> radius{};
    Mode mode = Mode::automatic;       ///< The decoding algorithm.
    Solver solver = Solver::automatic; ///< For the modes that interpolate.
    /// If set, only candidates that it accepts can be the result.
    Accept accept{};
    /// For Koetter-Vardy decoding, from 1 to limits::lambda: multiplicities are floor(lambda * P).
    /// By default 8.99, or less on codes so long that this is slow.
    std::optional<double> lambda{};
    /// The chance, in (0, 1], with which noise may pass for a codeword under the default radius
    /// and in soft decoding. Unique decoding is allowed whatever its chance.
    double max_false_accept = 1e-9;
    /// A radius or lambda whose estimated time for one word passes this is refused.
    double max_seconds = default_max_seconds;
    /// The same for its estimated memory, in bytes.
    std::uint64_t max_memory = default_max_memory;
    /// For the random choices of hankel and toeplitz. Results do not depend on it.
    std::uint64_t seed = 0;
    /// Whether to keep Decoder::stage_times, at the price of reading the clock.
    bool time_stages = false;
    /// Leave it alone: it tells a later release which members this program knows of. Those that
    /// follow are trivially copyable, and leave no padding at the end.
    std::size_t size = sizeof(DecoderOptions);
    /// How hard to try on a soft word that hard decoding loses, from 0 to limits::effort. 0 is
    /// Koetter-Vardy alone, and each level recovers all that the one below does. By default 2, or 0
    /// if lambda is set.
    std::optional<int> effort{};
    /// Whether to refuse a codeword that is sent as one symbol over and over, as a dead receiver
    /// or a blank sector gives.
    bool reject_constant = false;
    /// Whether a frame of a systematic code, or the last one of a batch, may be short. Its message
    /// then lacks as many symbols, and each word is shortened to what it gets.
    bool short_frames = false;
    /// Whether the errors of a hard interleaved frame come in bursts, as from a Viterbi decoder.
    /// The words that decode then tell where the others are wrong.
    bool bursts = false;
    /// The check that ends the message of a frame of bytes, and stays in it. A frame is then
    /// decoded whole or not at all. Its bits count toward max_false_accept, so decoding reaches
    /// further.
    Crc crc = Crc::none;
};

} // namespace rslist
