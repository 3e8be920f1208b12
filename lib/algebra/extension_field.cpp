#include "algebra/extension_field.hpp"

namespace rslist::detail {

template <class F>
ExtensionField::ExtensionField(const F& base, std::uint64_t least_size) : base_size_{base.size()} {
    std::uint64_t size = base_size_;
    for (; degree_ < 2 || size < least_size; ++degree_) {
        size *= base_size_;
    }
    order_ = static_cast<Element>(size - 1);
    // No polynomial t^degree - c is primitive, so the search starts after them.
    std::uint64_t candidate = base_size_;
    while (candidate % base_size_ == 0 || !list_powers(base, candidate)) {
        ++candidate;
    }
    index_powers(base);
    minus_one_ = embed(base.negate(1));
    matrix_product_ = [&base](const ExtensionField& field, const Matrix& a, const Matrix& b,
                              Window window) {
        const std::size_t end = std::min(window.end, Window{}.end / field.stride());
        return field.fold(detail::multiply(base, field.spread<F>(a), field.spread<F>(b),
                                           {window.begin * field.stride(), end * field.stride()}));
    };
}

// Fills digits_, taking those of `candidate` for t^degree. Says whether t then generates.
template <class F>
bool ExtensionField::list_powers(const F& base, std::uint64_t candidate) {
    Elements<F> top(degree_);
    for (auto& digit : top) {
        digit = static_cast<detail::Element<F>>(candidate % base_size_);
        candidate /= base_size_;
    }
    digits_.assign(degree_, 0);
    Elements<F> power(degree_);
    power.front() = 1;
    do {
        digits_.insert(digits_.end(), power.begin(), power.end());
        const auto carry = power.back();
        for (std::size_t i = degree_; i-- > 0;) {
            power[i] = base.add(i > 0 ? power[i - 1] : 0, base.multiply(carry, top[i]));
        }
    } while (number_of(power.data(), degree_) != 1);
    return digits_.size() == size() * degree_;
}

template <class F>
void ExtensionField::index_powers(const F& base) {
    from_digits_.resize(size());
    for (Element a = 1; a <= order_; ++a) {
        from_digits_[number_of(&digits_[a * degree_], degree_)] = a;
    }
    for (Element a = 1; a <= order_; ++a) {
        const auto low = static_cast<detail::Element<F>>(project(a));
        one_plus_.push_back(
            from_digits_[number_of(&digits_[a * degree_], degree_) - low + base.add(low, 1)]);
    }
}

// Puts X^stride for X and X for t, which leaves room for a product of two coefficients.
template <class F>
PolyMatrix<F> ExtensionField::spread(const Matrix& matrix) const {
    PolyMatrix<F> result{matrix.rows(), matrix.columns()};
    for (std::size_t e = 0; e < matrix.entries().size(); ++e) {
        const std::vector<Element>& entry = matrix.entries()[e];
        Poly<F>& target = result.entries()[e];
        target.resize(entry.size() * stride());
        for (std::size_t i = 0; i < entry.size(); ++i) {
            std::copy_n(&digits_[entry[i] * degree_], degree_, &target[i * stride()]);
        }
    }
    return result;
}

template <class F>
ExtensionField::Matrix ExtensionField::fold(PolyMatrix<F> matrix) const {
    const auto t_to_the_degree = static_cast<Element>(degree_ + 1);
    Matrix result{matrix.rows(), matrix.columns()};
    for (std::size_t e = 0; e < matrix.entries().size(); ++e) {
        Poly<F> entry = std::move(matrix.entries()[e]);
        std::vector<Element>& target = result.entries()[e];
        target.resize((entry.size() + stride() - 1) / stride());
        entry.resize(target.size() * stride());
        for (std::size_t i = 0; i < target.size(); ++i) {
            const auto* const digits = &entry[i * stride()];
            const Element high = from_digits_[number_of(digits + degree_, degree_ - 1)];
            target[i] =
                add(from_digits_[number_of(digits, degree_)], multiply(high, t_to_the_degree));
        }
        trim(target);
    }
    return result;
}

#define RSLIST_INSTANTIATE(F) template ExtensionField::ExtensionField(const F&, std::uint64_t);
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
