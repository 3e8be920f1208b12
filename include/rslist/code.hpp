/// @file
/// Codes and their wire layouts.
#pragma once

#include <rslist/export.h>
#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace rslist {

/// A cyclic code as libfec describes it, shortened to n: data then parity, highest degree first.
/// The generator's roots are alpha^(root_step * (first_root + i)) for 0 <= i < n - k.
struct CyclicParameters {
    Field field;                   ///< Of the symbols.
    std::size_t n = 0;             ///< Length: at most the order of alpha^root_step.
    std::size_t k = 0;             ///< Dimension, from 1 to n.
    std::uint64_t first_root = 1;  ///< libfec's fcr.
    std::uint64_t root_step = 1;   ///< libfec's prim.
    std::optional<Symbol> alpha{}; ///< By default x, or the least primitive root of a prime.
    bool dual_basis = false;       ///< Symbols are in the CCSDS dual basis (GF(2^8), 0x187).
};

/// A generalised Reed-Solomon code: symbol i is multipliers[i] * f(points[i]), with deg f < k.
struct EvaluationParameters {
    Field field;                       ///< Of the symbols.
    std::size_t k = 0;                 ///< Dimension, from 1 to the number of points.
    std::vector<Symbol> points{};      ///< Distinct. 0 is allowed.
    std::vector<Symbol> multipliers{}; ///< Non-zero, one a point; or none for all ones.
    bool systematic = true; ///< The message is the first k symbols; else f, from degree 0.
};

/// A folded code: f(alpha^0) .. f(alpha^(n-1)) in blocks. The message is f, from degree 0.
struct FoldedParameters {
    Field field;                   ///< Of the symbols.
    std::size_t n = 0;             ///< Length in symbols: at most the order of alpha.
    std::size_t k = 0;             ///< Dimension.
    std::size_t fold = 0;          ///< Symbols in a block. It divides n.
    std::size_t variables = 0;     ///< The s that the decoder interpolates in, from 1 to fold.
    std::optional<Symbol> alpha{}; ///< By default x, or the least primitive root of a prime.
};

/// A Parvaresh-Vardy code: position i holds f, f^h mod E, f^(h^2) mod E, ... at points[i].
/// The message is f, from degree 0.
struct ParvareshVardyParameters {
    Field field;                   ///< Of the symbols.
    std::size_t k = 0;             ///< Dimension.
    std::vector<Symbol> points{};  ///< Distinct.
    std::size_t exponent = 0;      ///< h, at least 2.
    std::size_t variables = 0;     ///< Symbols in a position, s.
    std::vector<Symbol> modulus{}; ///< E from degree 0: monic, irreducible, of degree k. Or none.
};

/// Positions of a Reed-Solomon word that are not sent. Both lists index the full word.
struct Omissions {
    std::vector<std::size_t> punctured{}; ///< Dropped after encoding.
    std::vector<std::size_t> zeros{};     ///< Data known to be 0. The message leaves it out too.
};

/// Two common orders in which a word is sent.
enum class Order {
    reversed,     ///< The last position first: for a cyclic code, the lowest degree.
    parity_first, ///< The parity and then the data, each in its own order.
};

/// How the message of an interleaved frame is shared among its words.
enum class MessageOrder {
    interleaved, ///< Symbol j belongs to word j mod depth, as in CCSDS.
    blocks,      ///< One word's data after another's.
};

/// The kinds of code.
enum class Family { reed_solomon, folded, parvaresh_vardy };

namespace detail {
class CodeModel;
}

/// A code and its wire layout. Immutable, cheap to copy and safe to share between threads.
/// Every function that makes one throws Error for parameters that break a rule.
class RSLIST_API Code {
public:
    /// A standard code, by a name or alias from presets().
    [[nodiscard]] static Code named(std::string_view name);
    /// A cyclic Reed-Solomon code.
    [[nodiscard]] static Code cyclic(const CyclicParameters& parameters);
    /// A Reed-Solomon code on any points.
    [[nodiscard]] static Code evaluation(const EvaluationParameters& parameters);
    /// A folded Reed-Solomon code.
    [[nodiscard]] static Code folded(const FoldedParameters& parameters);
    /// A Parvaresh-Vardy code.
    [[nodiscard]] static Code parvaresh_vardy(const ParvareshVardyParameters& parameters);

    /// @name The steps of a layout
    /// They stand in their usual order. Each counts positions in the word as the steps before it
    /// have left it. The message is always the data in the order in which it is sent. They are for
    /// Reed-Solomon codes.
    /// @{

    /// This systematic code with leading data symbols taken as 0 and left out (virtual fill), so
    /// that `length` symbols remain. They lead in the word without a layout, wherever they are
    /// sent.
    [[nodiscard]] Code shortened(std::size_t length) const;
    /// This systematic code with its parity at those n - k positions, and its data at the others.
    [[nodiscard]] Code with_parity(Positions places) const;
    /// This code over GF(2^M) with `mask` XORed onto the end of each word.
    [[nodiscard]] Code masked(ConstSymbolSpan mask) const;
    /// This code with some positions not sent. That is done once, after shortening and the parity.
    [[nodiscard]] Code omitting(const Omissions& omissions) const;
    /// This code with position order[i] sent in place i.
    [[nodiscard]] Code ordered(Positions order) const;
    /// This code sent in one of the common orders.
    [[nodiscard]] Code ordered(Order order) const;
    /// @}

    /// This code with the message of an interleaved frame in that order.
    [[nodiscard]] Code with_message_order(MessageOrder order) const;
    /// This code over GF(2^8) modulo 0x187, with or without the CCSDS dual basis.
    [[nodiscard]] Code with_dual_basis(bool dual_basis) const;
    /// This code on another kernel.
    [[nodiscard]] Code with_kernel(Kernel kernel) const;

    /// The kind of code.
    [[nodiscard]] Family family() const noexcept;
    /// The field of its symbols.
    [[nodiscard]] const Field& field() const noexcept;
    /// Whether they are sent in the CCSDS dual basis.
    [[nodiscard]] bool dual_basis() const noexcept;
    /// Symbols in a word as it is sent, n.
    [[nodiscard]] std::size_t length() const noexcept;
    /// Symbols in a message, k.
    [[nodiscard]] std::size_t dimension() const noexcept;
    /// Symbols in one position: 1, the fold, or a Parvaresh-Vardy code's s.
    /// Radii, erasures and error positions count positions.
    [[nodiscard]] std::size_t block_size() const noexcept;
    /// Positions in a word: length() / block_size().
    [[nodiscard]] std::size_t positions() const noexcept;
    /// The least number of positions in which two codewords differ, d. For a Parvaresh-Vardy code
    /// it is the lower bound that f alone gives.
    [[nodiscard]] std::size_t distance() const noexcept;
    /// The errors that leave the nearest codeword unique, t = floor((d - 1) / 2).
    [[nodiscard]] std::size_t unique_radius() const noexcept;
    /// Whether a frame of `depth` words begins with its message, symbol for symbol.
    [[nodiscard]] bool starts_with_message(std::size_t depth = 1) const noexcept;

    /// For the library's own use. @private
    [[nodiscard]] const detail::CodeModel& model() const noexcept { return *model_; }

    /// Moving copies, so that a moved-from code stays valid.
    Code(const Code&) = default;
    /// Copies, also where it is asked to move.
    Code& operator=(const Code&) = default;
    ~Code() = default;

private:
    explicit Code(std::shared_ptr<const detail::CodeModel> model) noexcept;

    std::shared_ptr<const detail::CodeModel> model_;
};

} // namespace rslist
