#include "wire/layout.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>

namespace rslist::detail {

CodeModel::CodeModel(CanonicalCode::Pointer code, Layout layout)
    : code_{std::move(code)}, layout_{std::move(layout)}, shape_{code_->shape()},
      basis_{layout_.dual_basis ? std::make_unique<DualBasis>(shape_.field) : nullptr},
      mask_(layout_.mask.size() * code_->width() + max_vector_bytes) {
    shorten(0, whole_word_);
    for (Index position = 0; position < whole_word_.places.size(); ++position) {
        if (whole_word_.places[position] == WordPlaces::not_sent) {
            punctured_.push_back(position);
        } else if (position < shape_.dimension && code_->is_systematic()) {
            shortenable_.push_back(position);
        }
    }
    std::ranges::sort(shortenable_, {}, [&](Index position) { return layout_.origins[position]; });
    shape_.length -= punctured_.size();
    shape_.distance -= punctured_.size();
    is_plain_ = whole_word_.route.runs.size() == 1 && punctured_.empty() && layout_.mask.empty();
    if (shape_.field.is_binary() && shape_.field.bits() == 8 * code_->width()) {
        filled_width_ = code_->width();
    }
    for (std::size_t i = 0; i < layout_.mask.size(); ++i) {
        set_symbol({mask_.data(), layout_.mask.size(), code_->width()}, i,
                   basis_ ? basis_->from_wire(layout_.mask[i]) : layout_.mask[i]);
    }
}

void CodeModel::shorten(std::size_t count, WordPlaces& word) const {
    constexpr Index taken = WordPlaces::not_sent - 1;
    word.places.assign(layout_.origins.size(), WordPlaces::not_sent);
    for (const Index position : std::span{shortenable_}.first(count)) {
        word.places[position] = taken;
    }
    word.positions.clear();
    for (const Index position : layout_.positions) {
        if (word.places[position] != taken) {
            word.places[position] = static_cast<Index>(word.positions.size());
            word.positions.push_back(position);
        }
    }
    word.zeros.clear();
    word.data.clear();
    for (Index position = 0; position < shape_.dimension; ++position) {
        // A folded code may have more data symbols than positions, and is never shortened.
        const bool is_zero = count > 0 && word.places[position] == taken;
        (is_zero ? word.zeros : word.data).push_back(position);
    }
    for (const Index position : word.zeros) {
        word.places[position] = WordPlaces::not_sent;
    }
    word.route.assign(word.positions);
    word.data_route.assign(word.data);
}

} // namespace rslist::detail
