#pragma once

#include "algebra/linear_map.hpp"

#include <rslist/field.hpp>
#include <rslist/symbols.hpp>

#include <cstring>

namespace rslist::detail {

/// A change of basis on bytes.
class BasisChange {
public:
    BasisChange(Kernel kernel, const BitImages<std::uint8_t>& images);

    [[nodiscard]] Symbol operator()(Symbol symbol) const noexcept { return table_[symbol]; }
    /// In place.
    void apply(void* symbols, std::size_t count) const { copy(symbols, symbols, count); }
    /// From one array to another, apart from it.
    void copy(void* to, const void* from, std::size_t count) const {
        map_.apply(static_cast<std::uint8_t*>(to), static_cast<const std::uint8_t*>(from), count);
    }

private:
    LinearMap<std::uint8_t> map_;
    std::array<std::uint8_t, 256> table_{};
};

/// Berlekamp's dual basis, as CCSDS 131.0-B puts symbols on the wire.
struct DualBasis {
    /// Throws Error unless the field is GF(2^8) modulo 0x187.
    explicit DualBasis(const Field& field);

    BasisChange to_wire;
    BasisChange from_wire;
};

/// One of a DualBasis's two changes.
using BasisWay = BasisChange DualBasis::*;

/// Copies bytes to an array apart from them, through that change if there is a basis.
inline void copy_through(const DualBasis* basis, BasisWay way, void* to, const void* from,
                         std::size_t bytes) {
    if (basis != nullptr) {
        (basis->*way).copy(to, from, bytes);
    } else {
        std::memcpy(to, from, bytes);
    }
}

} // namespace rslist::detail
