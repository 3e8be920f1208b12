#pragma once

#include "decoder/listing.hpp"
#include "support/stopwatch.hpp"

#include <rslist/soft.hpp>

#include <memory>

namespace rslist::detail {

struct Evidence;

/// A canonical word on its way through a decoder.
struct CanonicalWord {
    SymbolSpan symbols;             ///< An erased position holds some element of the field.
    std::vector<Index> erased{};    ///< Ascending, punctured positions included.
    std::vector<Index> corrected{}; ///< Ascending: every position that decoding may have changed.
    /// Ascending: data that is known to be 0, as in a short word. No other codeword is found.
    std::span<const Index> zeros{};
    Result result{};

    /// Takes the listing's verdict, and its best codeword if it has one. That codeword's errors
    /// are counted against this word and its erasures.
    void settle(const Listing& listing);
};

/// What soft input adds to a CanonicalWord that holds its hard decisions.
class SoftSource {
public:
    virtual ~SoftSource() = default;

    [[nodiscard]] virtual SoftKind kind() const = 0;
    /// The positions that are erased or say nothing, ascending.
    [[nodiscard]] virtual std::span<const Index> uninformed() const = 0;
    /// Whether a codeword would be sent as one symbol over and over.
    [[nodiscard]] virtual bool is_constant(std::span<const Symbol> codeword) const = 0;

    /// Calibrates the values if it has not, and says in how many ways they can be read: tones that
    /// look like interference may be the signal, and bits may have more clicks than they show.
    [[nodiscard]] virtual std::size_t calibrate(bool hard_decoded) = 0;
    /// One of those readings, the likeliest first. It is valid until the next call.
    [[nodiscard]] virtual const Evidence& evidence(std::size_t reading) = 0;
};

/// The decoders of one family of codes. The code and the options outlive it, the planner has
/// accepted them, and options.accept is given a canonical codeword in place of a message.
class Engine {
public:
    virtual ~Engine() = default;

    /// Corrects the words in place. If it throws, the first `finished` of them are done.
    virtual void decode(std::span<CanonicalWord> words, std::size_t& finished) = 0;
    /// Every codeword within the radius. Where the erasures put options.radius out of reach it
    /// throws Error if `strict`, and else takes the default.
    virtual Listing list(const CanonicalWord& word, bool strict) = 0;
    /// For Reed-Solomon codes: the codewords that soft decoding finds. It stops at a convincing
    /// one unless it is to be `complete`.
    virtual Listing list_soft(const CanonicalWord& word, SoftSource& soft, bool complete) = 0;
};

std::unique_ptr<Engine> make_reed_solomon_engine(const Code& code, const DecoderOptions& options,
                                                 Stopwatch stopwatch);
std::unique_ptr<Engine> make_block_engine(const Code& code, const DecoderOptions& options,
                                          Stopwatch stopwatch);

} // namespace rslist::detail
