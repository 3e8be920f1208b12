#include "decoder/soft/osd_symbols/walk.hpp"

#include <algorithm>
#include <array>

namespace rslist::detail {
namespace {

template <class F>
WalkKernels<Element<F>> walk_kernels_of(const WalkKernelSet& kernels) {
    if constexpr (std::is_same_v<F, ByteField>) {
        return kernels.bytes;
    } else if constexpr (std::is_same_v<F, WordField>) {
        return kernels.words;
    } else if constexpr (std::is_same_v<F, NarrowPrimeField>) {
        return kernels.narrow_prime;
    } else {
        return kernels.wide_prime;
    }
}

} // namespace

template <class F>
SetWalk<F>::SetWalk(const GrsCode<F>& code, const WalkKernelSet& kernels)
    : code_{code}, field_{code.field()}, kernels_{walk_kernels_of<F>(kernels)},
      padded_length_{field_.padded(code.length())}, multipliers_{code.inverse_multipliers()},
      codeword_(code.length()) {
    invert_each(field_, multipliers_);
}

// Newton's interpolation, on the values at every position.
template <class F>
void SetWalk<F>::fix(std::span<const SymbolPoint> fixed, std::size_t free_dimension) {
    const std::size_t n = code_.length();
    const Elements<F>& x = code_.points();
    base_.assign(padded_length_, 0);
    rows_.assign(free_dimension * padded_length_, 0);
    T* const vanishing = rows_.data();
    std::copy_n(multipliers_.begin(), n, vanishing);
    for (const SymbolPoint& point : fixed) {
        const T miss = field_.subtract(static_cast<T>(point.symbol), base_[point.position]);
        field_.axpy(base_.data(), vanishing, field_.divide(miss, vanishing[point.position]), n);
        word_.assign(vanishing, vanishing + n);
        field_.scale(vanishing, vanishing, field_.negate(x[point.position]), n);
        field_.multiply_add(vanishing, word_.data(), x.data(), n);
    }
    for (std::size_t j = 1; j < free_dimension; ++j) {
        T* const row = &rows_[j * padded_length_];
        field_.multiply_add(row, row - padded_length_, x.data(), n);
    }
}

template <class F>
void SetWalk<F>::set_points(std::span<const SymbolPoint> fixed,
                            std::span<const SymbolPoint> points) {
    fix(fixed, code_.dimension() - fixed.size());
    lanes_.count = (points.size() + walk_block - 1) / walk_block * walk_block;
    std::fill_n(x_.data(), lanes_.count, 0);
    std::fill_n(y_.data(), lanes_.count, 0);
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        x_[lane] = code_.points()[points[lane].position];
        y_[lane] = rows_[points[lane].position];
    }
    invert_each(field_, std::span<T>{y_.data(), points.size()});
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const SymbolPoint& point = points[lane];
        const T miss = field_.subtract(static_cast<T>(point.symbol), base_[point.position]);
        y_[lane] = field_.multiply(y_[lane], miss);
    }
    inverse_gaps_.assign(points.size() * lanes_.count, 0);
}

// Each member takes one more divided difference.
template <class F>
void SetWalk<F>::set_members(std::span<const std::uint8_t> members) {
    const std::size_t count = lanes_.count;
    T* const w = w_.data();
    T* const rest = wx_.data();
    std::copy_n(y_.data(), count, w);
    for (const std::size_t member : members) {
        const T own = w[member];
        std::transform(w, w + count, rest, [&](T value) { return field_.subtract(value, own); });
        std::fill_n(w, count, 0);
        field_.multiply_add(w, rest, inverse_gaps(member), count);
        lanes_.leading = own;
    }
    std::fill_n(wx_.data(), count, 0);
    field_.multiply_add(wx_.data(), w, x_.data(), count);
}

template <class F>
auto SetWalk<F>::inverse_gaps(std::size_t lane) -> const T* {
    const std::span<T> row{&inverse_gaps_[lane * lanes_.count], lanes_.count};
    if (row[0] == 0) [[unlikely]] {
        const T own = x_[lane];
        std::transform(x_.data(), x_.data() + row.size(), row.begin(),
                       [&](T x) { return x == own ? T{1} : field_.subtract(x, own); });
        invert_each(field_, row);
    }
    return row.data();
}

template <class F>
void SetWalk<F>::exchange(std::size_t leaving, std::size_t entering) {
    kernels_.exchange(field_.constants(), lanes_, leaving, entering, inverse_gaps(entering));
}

template <class F>
std::span<const std::uint32_t> SetWalk<F>::vote(const WalkBallot& ballot) {
    if (hits_.size() < ballot.lines * ballot.pivots) {
        hits_.resize(ballot.lines * ballot.pivots);
    }
    const std::span hits{hits_.data(),
                         kernels_.vote(field_.constants(), lanes_, ballot, hits_.data())};
    std::sort(hits.begin(), hits.end());
    return hits;
}

// Divided differences, and then from Newton's basis to the powers of X.
template <class F>
void SetWalk<F>::interpolate(std::span<const std::uint8_t> lanes) {
    const std::size_t count = lanes.size();
    // On the stack, so that the compiler knows that stores to it leave the field's tables alone.
    std::array<T, most_walk_lanes> g;
    std::array<const T*, most_walk_lanes> inverses;
    for (std::size_t i = 0; i < count; ++i) {
        g[i] = y_[lanes[i]];
        inverses[i] = inverse_gaps(lanes[i]);
    }
    for (std::size_t i = 0; i < count; ++i) {
        const T own = g[i];
        for (std::size_t j = i + 1; j < count; ++j) {
            g[j] = field_.multiply(field_.subtract(g[j], own), inverses[i][lanes[j]]);
        }
    }
    for (std::size_t i = count - 1; i-- > 0;) {
        const T x = x_[lanes[i]];
        for (std::size_t j = i; j + 1 < count; ++j) {
            g[j] = field_.subtract(g[j], field_.multiply(x, g[j + 1]));
        }
    }
    coefficients_.assign(g.data(), g.data() + count);
}

template <class F>
std::span<const Symbol> SetWalk<F>::encode(std::span<const std::uint8_t> lanes) {
    interpolate(lanes);
    word_ = base_;
    field_.combine(word_.data(), padded_length_, coefficients_.data(), coefficients_.size(),
                   rows_.data(), static_cast<std::ptrdiff_t>(padded_length_));
    std::copy_n(word_.begin(), codeword_.size(), codeword_.begin());
    return codeword_;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, SetWalk)

} // namespace rslist::detail
