#pragma once

#include "encoder/grs_code.hpp"

namespace rslist::detail {

/// Every Reed-Solomon code. Positions that are known to be 0 are simply not points of it.
template <class F>
class ReedSolomon final : public CanonicalCode {
public:
    using T = Element<F>;

    ReedSolomon(std::shared_ptr<const F> field, Elements<F> points, Elements<F> check_multipliers,
                std::size_t dimension, bool systematic);

    [[nodiscard]] const GrsCode<F>& grs() const noexcept { return grs_; }

    [[nodiscard]] bool is_systematic() const noexcept override { return systematic_; }
    void encode(void* word) const override;
    void extract_message(void* word, std::span<const Index> unknown) const override;
    [[nodiscard]] Pointer with_kernel(Kernel kernel) const override;

private:
    GrsCode<F> grs_;
    bool systematic_;
};

/// canonical_code(parameters) for valid dimensions. It brings in no field type but F.
template <class F>
CanonicalCode::Pointer make_cyclic(const CyclicParameters& parameters);

/// The GrsCode of a code of that family, over F.
template <class F>
const GrsCode<F>& grs_of(const CanonicalCode& code) {
    return static_cast<const ReedSolomon<F>&>(code).grs();
}

} // namespace rslist::detail
