#pragma once

#include "encoder/canonical_code.hpp"
#include "wire/dual_basis.hpp"
#include "wire/route.hpp"

#include <vector>

namespace rslist::detail {

/// How a canonical word is sent. A *place* counts the positions of the word as it is sent. The
/// canonical code has its data in the order of the message, so only this map is needed. Its parity
/// is in the order of the wire too, so most layouts are a few runs.
struct Layout {
    /// The position that each place carries. The others are punctured.
    std::vector<Index> positions;
    /// For each position, its place in the word before any layout. Shortening takes the lowest.
    std::vector<Index> origins;
    std::vector<Symbol> mask{}; ///< For each position, as on the wire; or none.
    bool dual_basis = false;
    bool has_omissions = false;
    MessageOrder message_order = MessageOrder::interleaved;
};

/// Where the positions of one word are, at its full length or shortened.
struct WordPlaces {
    /// The place of a position that is punctured or shortened away.
    static constexpr Index not_sent = ~Index{0};

    std::vector<Index> positions; ///< Of each place.
    std::vector<Index> places;    ///< Of each position.
    std::vector<Index> zeros;     ///< The positions that are shortened away, ascending.
    std::vector<Index> data;      ///< The data positions that remain, ascending.
    Route route;                  ///< Of `positions`.
    Route data_route;             ///< Of `data`.
};

/// What stands behind a Code: a canonical code and its layout. Threads share it.
class CodeModel {
public:
    CodeModel(CanonicalCode::Pointer code, Layout layout);

    /// Of the word as it is sent.
    [[nodiscard]] const CodeShape& shape() const noexcept { return shape_; }
    [[nodiscard]] const CanonicalCode& canonical() const noexcept { return *code_; }
    [[nodiscard]] const CanonicalCode::Pointer& shared_canonical() const noexcept { return code_; }
    [[nodiscard]] const Layout& layout() const noexcept { return layout_; }
    [[nodiscard]] const WordPlaces& whole_word() const noexcept { return whole_word_; }
    /// Ascending.
    [[nodiscard]] const std::vector<Index>& punctured() const noexcept { return punctured_; }
    /// Null where symbols are sent in the field's own basis.
    [[nodiscard]] const DualBasis* basis() const noexcept { return basis_.get(); }
    /// The mask as a canonical word, or no symbols. A vector of zeros follows it.
    [[nodiscard]] ConstSymbolSpan mask() const noexcept {
        return {mask_.data(), layout_.mask.size(), code_->width()};
    }
    /// The width whose every value is a symbol, if there is one.
    [[nodiscard]] std::optional<std::size_t> filled_width() const noexcept { return filled_width_; }
    /// Whether the canonical word is sent as it is, but for the basis.
    [[nodiscard]] bool is_plain() const noexcept { return is_plain_; }

    /// The data positions that shortening can take, in the order in which it does.
    [[nodiscard]] const std::vector<Index>& shortenable() const noexcept { return shortenable_; }
    /// Fills `word` for a word without the first `count` of them.
    void shorten(std::size_t count, WordPlaces& word) const;

private:
    CanonicalCode::Pointer code_;
    Layout layout_;
    CodeShape shape_;
    WordPlaces whole_word_;
    std::vector<Index> punctured_;
    std::vector<Index> shortenable_;
    std::unique_ptr<const DualBasis> basis_;
    std::vector<std::byte> mask_;
    std::optional<std::size_t> filled_width_;
    bool is_plain_ = false;
};

} // namespace rslist::detail
