#include "wire/layout.hpp"

namespace rslist::detail {

CodeModel::CodeModel(CanonicalCode::Pointer code, Layout layout)
    : code_{std::move(code)}, layout_{std::move(layout)}, shape_{code_->shape()},
      places_(shape_.length / shape_.block_size, not_sent),
      basis_{layout_.dual_basis ? std::make_unique<DualBasis>(shape_.field) : nullptr} {
    for (Index place = 0; place < layout_.positions.size(); ++place) {
        places_[layout_.positions[place]] = place;
        in_order_ &= layout_.positions[place] == place;
    }
    for (Index position = 0; position < places_.size(); ++position) {
        if (places_[position] == not_sent) {
            punctured_.push_back(position);
        }
    }
    shape_.length -= punctured_.size();
    shape_.distance -= punctured_.size();
}

} // namespace rslist::detail
