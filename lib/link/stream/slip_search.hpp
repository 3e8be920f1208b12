// A demodulator's clock can slip, and add or lose a value inside a frame.
#pragma once

#include "link/stream/marker_search.hpp"
#include "link/stream/signal_checks.hpp"

namespace rslist::detail {

struct Slip {
    StreamPosition index; ///< In the stream, from the marker's first value.
    StreamPosition added; ///< Negative if values were lost.
};

/// All the slips of one frame, in order.
using Slips = std::vector<Slip>;

struct SlipGuesses {
    std::vector<Slips> guesses{};
    std::size_t located = 0; ///< The first so many lie just where the parity checks show them.
};

/// The values that the slips add in all.
StreamPosition total_of(const Slips& slips);

/// A few dozen at most, for a frame that has not decoded, and none if nothing points to a slip.
SlipGuesses guess_slips(const Framing& framing, const MarkerSearch& search, SignalChecks& checks,
                        const ValueBuffer& values, const FramePlace& place);

/// A frame's values and its tail without the slips, after that many values from before its marker.
void mend(const Framing& framing, const float* marker, const Slips& slips, StreamPosition before,
          std::vector<float>& mended);

} // namespace rslist::detail
