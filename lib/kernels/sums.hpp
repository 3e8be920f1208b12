// Sums of multiples of vectors. Lanes that can put off the reduction specialise this.
#pragma once

namespace rslist::detail {

template <class Lanes>
struct SumsOfMultiples {
    using Vector = typename Lanes::Vector;
    using Sum = Vector;

    [[gnu::always_inline]] static Sum term(const Lanes& field, Vector a,
                                           typename Lanes::Element c) {
        return field.scale(a, field.factor(c));
    }
    static Sum add(const Lanes& field, Sum a, Sum b) { return field.add(a, b); }
    static Vector total(const Lanes& /*field*/, Sum sum) { return sum; }
};

} // namespace rslist::detail
