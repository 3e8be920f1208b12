#include "encoder/reed_solomon.hpp"

namespace rslist::detail {

template <class F>
ReedSolomon<F>::ReedSolomon(std::shared_ptr<const F> field, Elements<F> points,
                            Elements<F> check_multipliers, std::size_t dimension, bool systematic)
    : CanonicalCode{{Family::reed_solomon, field->description(), points.size(), dimension, 1,
                     points.size() - dimension + 1},
                    sizeof(T)},
      grs_{std::move(field), std::move(points), std::move(check_multipliers), dimension},
      systematic_{systematic} {}

template <class F>
void ReedSolomon<F>::encode(void* word) const {
    T* const symbols = static_cast<T*>(word);
    if (systematic_) {
        grs_.fill_parity(symbols);
    } else {
        std::ranges::copy(grs_.codeword_of({symbols, grs_.dimension()}), symbols);
    }
}

template <class F>
void ReedSolomon<F>::extract_message(void* word, std::span<const Index> unknown) const {
    if (systematic_ && (unknown.empty() || unknown.front() >= grs_.dimension())) {
        return;
    }
    // The first k known symbols determine a codeword.
    std::vector<Index> others(unknown.begin(), unknown.end());
    for (auto position = static_cast<Index>(grs_.length()); others.size() < grs_.redundancy();) {
        if (!std::ranges::binary_search(unknown, --position)) {
            others.push_back(position);
        }
    }
    T* const symbols = static_cast<T*>(word);
    grs_.fill(symbols, others);
    if (!systematic_) {
        std::ranges::copy(grs_.polynomial_of({symbols, grs_.length()}), symbols);
    }
}

template <class F>
auto ReedSolomon<F>::with_kernel(Kernel kernel) const -> Pointer {
    return std::make_shared<ReedSolomon>(std::make_shared<F>(shape().field.with_kernel(kernel)),
                                         grs_.points(), grs_.check_multipliers(), grs_.dimension(),
                                         systematic_);
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, ReedSolomon)

CanonicalCode::Pointer restricted(const CanonicalCode& code, std::span<const Index> kept) {
    const auto build = [&]<class F>(std::type_identity<F> /*type*/) -> CanonicalCode::Pointer {
        const GrsCode<F>& grs = grs_of<F>(code);
        return std::make_shared<ReedSolomon<F>>(
            grs.shared_field(), gather(grs.points(), kept), gather(grs.check_multipliers(), kept),
            kept.size() - grs.redundancy(), code.is_systematic());
    };
    return with_field_type(code.shape().field, build);
}

} // namespace rslist::detail
