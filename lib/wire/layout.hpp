#pragma once

#include "encoder/canonical_code.hpp"
#include "wire/dual_basis.hpp"

#include <vector>

namespace rslist::detail {

/// How a canonical word is sent. A *place* counts the positions of the word as it is sent.
struct Layout {
    /// The position that each place carries. The others are punctured.
    std::vector<Index> positions;
    bool dual_basis = false;
    bool has_omissions = false;
};

/// What stands behind a Code: a canonical code and its layout. Threads share it.
class CodeModel {
public:
    /// The place of a punctured position.
    static constexpr Index not_sent = ~Index{0};

    CodeModel(CanonicalCode::Pointer code, Layout layout);

    /// Of the word as it is sent.
    [[nodiscard]] const CodeShape& shape() const noexcept { return shape_; }
    [[nodiscard]] const CanonicalCode& canonical() const noexcept { return *code_; }
    [[nodiscard]] const Layout& layout() const noexcept { return layout_; }
    /// Whether place i carries position i.
    [[nodiscard]] bool is_in_order() const noexcept { return in_order_; }
    [[nodiscard]] Index place_of(Index position) const noexcept { return places_[position]; }
    /// Ascending.
    [[nodiscard]] const std::vector<Index>& punctured() const noexcept { return punctured_; }
    /// Null where symbols are sent in the field's own basis.
    [[nodiscard]] const DualBasis* basis() const noexcept { return basis_.get(); }

private:
    CanonicalCode::Pointer code_;
    Layout layout_;
    CodeShape shape_;
    bool in_order_ = true;
    std::vector<Index> places_;
    std::vector<Index> punctured_;
    std::unique_ptr<const DualBasis> basis_;
};

} // namespace rslist::detail
