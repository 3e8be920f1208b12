// Arithmetic of GF(2^m) on one vector of each plane of a row.
#pragma once

#include "kernels/binary_lanes.hpp"
#include "kernels/lane_table.hpp"

namespace rslist::detail {

template <class Isa, std::size_t Planes>
struct LaneSymbols {
    using R = Registers<Isa, std::uint8_t>;
    using Bytes = typename R::Vector;
    static constexpr std::size_t row_bytes = Planes * word_lanes;

    Bytes planes[Planes];

    template <class Plane>
    [[gnu::always_inline]] static LaneSymbols of(const Plane& plane) {
        if constexpr (Planes == 1) {
            return {{plane(0)}};
        } else {
            return {{plane(0), plane(1)}};
        }
    }
    static LaneSymbols splat(std::uint64_t symbol) {
        return of(
            [&](std::size_t p) { return R::splat(static_cast<std::uint8_t>(symbol >> 8 * p)); });
    }
    [[gnu::always_inline]] static LaneSymbols load(const std::uint8_t* at) {
        return of([&](std::size_t p) { return R::load(at + p * word_lanes); });
    }
    [[gnu::always_inline]] void store(std::uint8_t* at) const {
        for (std::size_t p = 0; p < Planes; ++p) {
            R::store(at + p * word_lanes, planes[p]);
        }
    }

    [[gnu::always_inline]] LaneSymbols operator^(const LaneSymbols& other) const {
        return of([&](std::size_t p) { return planes[p] ^ other.planes[p]; });
    }
    /// Not 0 where the symbol is not.
    [[nodiscard]] Bytes united() const { return planes[0] | planes[Planes - 1]; }
    /// `other` in the lanes where `choice` has its top bit set.
    [[nodiscard, gnu::always_inline]] LaneSymbols replaced(Bytes choice,
                                                           const LaneSymbols& other) const {
        const auto chosen = typename R::SignedVector(choice) < 0;
        return of([&](std::size_t p) { return chosen ? other.planes[p] : planes[p]; });
    }
};

/// A factor that is the same in every lane.
template <class Isa, std::size_t Planes>
class LaneConstant {
public:
    using Symbols = LaneSymbols<Isa, Planes>;

    [[gnu::always_inline]] explicit LaneConstant(const std::uint8_t* maps) {
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Planes * Planes; ++i) {
            maps_[i] = Map::load(maps + i * Map::size);
        }
    }
    [[gnu::always_inline]] Symbols operator*(const Symbols& value) const {
        const auto low = maps_[0].apply(value.planes[0]);
        if constexpr (Planes == 1) {
            return {{low}};
        } else {
            return {{low ^ maps_[1].apply(value.planes[1]),
                     maps_[2].apply(value.planes[0]) ^ maps_[3].apply(value.planes[1])}};
        }
    }

private:
    using Map = typename Isa::ByteMap;
    Map maps_[Planes * Planes];
};

/// Products whose factors both differ from lane to lane. One is prepared, as it is used many times.
template <class Isa, std::size_t Planes>
class LaneProducts {
    static constexpr bool is_direct =
        Planes == 1 && (Isa::multiplies_bytes || Isa::multiplies_carryless);

public:
    using Symbols = LaneSymbols<Isa, Planes>;
    /// The factor itself where the instruction set multiplies, and else times each power of x.
    struct Factor {
        Symbols multiples[is_direct ? 1 : 8 * Planes];
    };

    explicit LaneProducts(const FieldConstants& field)
        : direct_{field}, bits_{Planes == 1 ? 8 : field.bits},
          top_bit_{Symbols::splat(1U << (field.bits - 1)).planes[Planes - 1]},
          modulus_{Symbols::splat(field.modulus)} {}

    /// To the form that it multiplies, and back.
    [[nodiscard]] static Symbols enter(Symbols value) { return value; }
    [[nodiscard]] static Symbols leave(Symbols value) { return value; }

    [[gnu::always_inline]] void prepare(Factor& factor, Symbols value) const {
        factor.multiples[0] = value;
        if constexpr (!is_direct) {
            for (unsigned bit = 1; bit < bits_; ++bit) {
                factor.multiples[bit] = value = times_x(value);
            }
        }
    }

    [[nodiscard, gnu::always_inline]] Symbols multiply(const Factor& factor, Symbols value) const {
        if constexpr (is_direct) {
            return {{direct_.multiply(factor.multiples[0].planes[0], value.planes[0])}};
        } else {
            Symbols sum{};
            Bytes bits = value.planes[0];
#pragma GCC unroll 8
            for (unsigned done = 0; done < 8; ++done) {
                sum = sum.replaced(bits, sum ^ factor.multiples[7 - done]);
                bits += bits;
            }
            if constexpr (Planes > 1) {
                // A shift of whole words is cheaper, and what it brings in is never looked at.
                using Words = typename Registers<Isa, std::uint16_t>::Vector;
                bits = Bytes(Words(value.planes[1]) << (16 - bits_));
                for (unsigned bit = bits_; bit-- > 8; bits += bits) {
                    sum = sum.replaced(bits, sum ^ factor.multiples[bit]);
                }
            }
            return sum;
        }
    }

private:
    using Bytes = typename Symbols::Bytes;

    [[nodiscard, gnu::always_inline]] Symbols times_x(const Symbols& value) const {
        const auto carries = Bytes((value.planes[Planes - 1] & top_bit_) == top_bit_);
        return Symbols::of([&](std::size_t p) {
            const Bytes carried_in = p == 0 ? Bytes{} : Symbols::R::sign_mask(value.planes[0]);
            return (value.planes[p] + value.planes[p] - carried_in) ^
                   (modulus_.planes[p] & carries);
        });
    }

    BinaryLanes<Isa, std::uint8_t> direct_;
    unsigned bits_;
    Bytes top_bit_;
    Symbols modulus_;
};

/// The same for GF(2^8) with GFNI. Symbols stay in the instruction's field from start to end, which
/// saves three maps a product.
template <class Isa>
class IsomorphicProducts {
public:
    using Symbols = LaneSymbols<Isa, 1>;
    struct Factor {
        Symbols multiples[1];
    };

    explicit IsomorphicProducts(const FieldConstants& field)
        : in_{field.product_maps}, out_{field.product_maps + 2 * Isa::ByteMap::size} {}

    [[nodiscard]] Symbols enter(Symbols value) const { return in_ * value; }
    [[nodiscard]] Symbols leave(Symbols value) const { return out_ * value; }
    static void prepare(Factor& factor, Symbols value) { factor.multiples[0] = value; }
    [[nodiscard]] static Symbols multiply(const Factor& factor, Symbols value) {
        return {{Isa::multiply_0x11b(factor.multiples[0].planes[0], value.planes[0])}};
    }
    [[nodiscard]] static Symbols divide(Symbols a, Symbols b) {
        return {{Isa::multiply_0x11b(a.planes[0], Isa::invert_0x11b(b.planes[0]))}};
    }

private:
    LaneConstant<Isa, 1> in_;
    LaneConstant<Isa, 1> out_;
};

} // namespace rslist::detail
