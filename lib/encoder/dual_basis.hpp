#pragma once

#include "algebra/linear_map.hpp"

#include <rslist/field.hpp>

namespace rslist::detail {

/// Berlekamp's dual basis, as CCSDS 131.0-B puts symbols on the wire.
class DualBasis {
public:
    /// Throws Error unless the field is GF(2^8) modulo 0x187.
    explicit DualBasis(const Field& field);

    /// Both convert in place.
    void to_wire(std::uint8_t* symbols, std::size_t n) const {
        to_wire_.apply(symbols, symbols, n);
    }
    void from_wire(std::uint8_t* symbols, std::size_t n) const {
        from_wire_.apply(symbols, symbols, n);
    }

private:
    LinearMap<std::uint8_t> to_wire_;
    LinearMap<std::uint8_t> from_wire_;
};

} // namespace rslist::detail
