#pragma once

#include "encoder/code_model.hpp"
#include "encoder/dual_basis.hpp"
#include "encoder/grs_code.hpp"

#include <optional>

namespace rslist::detail {

/// How a code's full word goes on the wire.
struct WireLayout {
    bool systematic = true;
    bool dual_basis = false;
    bool has_omissions = false;
    std::vector<Index> punctured{}; ///< Ascending.
};

/// Every Reed-Solomon code: a GrsCode and a wire layout. Positions known to be 0 are simply not
/// points of the code. Punctured ones are part of the *full* word, and are always erased.
template <class F>
class ReedSolomon final : public CodeModel {
public:
    using T = Element<F>;
    /// The wire position of a punctured one.
    static constexpr Index not_sent = ~Index{0};

    ReedSolomon(std::shared_ptr<const F> field, Elements<F> points, Elements<F> check_multipliers,
                std::size_t dimension, WireLayout layout);

    [[nodiscard]] const GrsCode<F>& grs() const noexcept { return grs_; }
    [[nodiscard]] const std::vector<Index>& punctured() const noexcept { return layout_.punctured; }
    [[nodiscard]] Index full_position(std::size_t wire) const noexcept { return to_full_[wire]; }
    [[nodiscard]] Index wire_position(std::size_t full) const noexcept { return to_wire_[full]; }

    /// Change the basis of symbols, in place.
    void symbols_to_wire([[maybe_unused]] T* symbols, [[maybe_unused]] std::size_t n) const {
        if constexpr (sizeof(T) == 1) {
            if (dual_basis_) {
                dual_basis_->to_wire(symbols, n);
            }
        }
    }
    void symbols_from_wire([[maybe_unused]] T* symbols, [[maybe_unused]] std::size_t n) const {
        if constexpr (sizeof(T) == 1) {
            if (dual_basis_) {
                dual_basis_->from_wire(symbols, n);
            }
        }
    }

    /// Turn a full word into a wire word and back, in place. Punctured symbols come back as 0.
    void word_to_wire(T* word) const;
    void word_from_wire(T* word) const;
    /// Turns a full codeword into its message as on the wire, in place.
    void codeword_to_message(T* word) const;

    void encode(ConstSymbolSpan message, SymbolSpan word) const override;
    void extract_message(ConstSymbolSpan word, SymbolSpan message) const override;
    [[nodiscard]] Pointer with_kernel(Kernel kernel) const override;
    [[nodiscard]] Pointer shortened(std::size_t length) const override;
    [[nodiscard]] Pointer omitting(const Omissions& omissions) const override;

private:
    [[nodiscard]] Pointer without(const std::vector<bool>& zero, WireLayout layout) const;

    GrsCode<F> grs_;
    WireLayout layout_;
    std::optional<DualBasis> dual_basis_;
    std::vector<Index> to_full_;
    std::vector<Index> to_wire_;
};

} // namespace rslist::detail
