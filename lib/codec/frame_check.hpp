// A CRC over the message of an interleaved frame, which no word can check alone.
#pragma once

#include "codec/candidates.hpp"
#include "decoder/engine.hpp"

#include <rslist/crc.hpp>

namespace rslist::detail {

/// The chance with which noise may give each of `depth` words a codeword, if a frame that also
/// passes the CRC may have the chance `false_accept`. With x wrong codewords a word on average,
/// there are (1 + x)^depth - 1 wrong frames to try. Hard and soft decoding each get half of x.
double false_accept_of_a_word(double false_accept, Crc crc, std::size_t depth);

class FrameCheck {
public:
    /// The map must outlive it.
    FrameCheck(const FrameMap& map, Crc crc, double false_accept);

    /// Whether all the words are decoded, and their message passes.
    [[nodiscard]] bool passes(std::span<const CanonicalWord> words);

    /// Finds the best choice of one accepted codeword a word whose message passes, and leaves only
    /// those accepted. If there is none every word has failed, and in a tie every word is
    /// ambiguous.
    void choose(std::span<Listing> listings);

private:
    using Choice = std::vector<const Codeword*>;

    /// None, the best, or two that are tied.
    [[nodiscard]] std::vector<Choice> best_passing(std::span<const Choice> accepted);

    const FrameMap& map_;
    Crc crc_;
    double most_tries_;
    Sender sender_;
    std::vector<std::uint8_t> message_;
};

} // namespace rslist::detail
