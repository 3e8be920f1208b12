#pragma once

#include "algebra/fields.hpp"
#include "decoder/soft/osd_bits/moves.hpp"
#include "encoder/grs_code.hpp"

#include <functional>

namespace rslist::detail {

/// A vector over GF(2), of a whole number of the kernels' granules.
using BitVector = std::vector<std::uint64_t>;

/// The parity checks of a code over GF(2^m), read as checks over GF(2). A syndrome is the bits of
/// the n - k symbols as they lie in memory, so some of its bits are always 0.
class BinaryChecks {
public:
    /// F is ByteField or WordField. The code need not outlive this.
    template <class F>
    explicit BinaryChecks(const GrsCode<F>& code);

    /// Adds what the changes add to the syndrome of a word.
    void add(BitVector& syndrome, std::span<const SymbolChange> changes) const {
        add_(syndrome.data(), changes);
    }

    [[nodiscard]] const BitKernels& kernels() const noexcept { return *kernels_; }
    /// The words of a syndrome.
    [[nodiscard]] std::size_t words() const noexcept { return words_; }
    /// Its bytes before the padding.
    [[nodiscard]] std::size_t bytes() const noexcept { return bytes_; }
    /// The bits of parity.
    [[nodiscard]] std::size_t rank() const noexcept { return rank_; }
    /// The least number of symbols in which two codewords differ.
    [[nodiscard]] std::size_t distance() const noexcept { return distance_; }

private:
    const BitKernels* kernels_;
    std::size_t bytes_;
    std::size_t words_;
    std::size_t rank_;
    std::size_t distance_;
    std::function<void(std::uint64_t*, std::span<const SymbolChange>)> add_;
};

} // namespace rslist::detail
