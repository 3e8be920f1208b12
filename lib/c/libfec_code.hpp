#pragma once

#include <rslist/code.hpp>

namespace rslist::c {

/// The arguments of libfec's init_rs_char and init_rs_int.
struct LibfecParameters {
    int symsize;
    int gfpoly;
    int fcr;
    int prim;
    int nroots;
    int pad;

    bool operator==(const LibfecParameters&) const = default;
};

/// The same in our terms. Throws Error for a value out of range or a polynomial that is not
/// primitive.
CyclicParameters cyclic_parameters(const LibfecParameters& parameters);

/// Their code. Throws Error for whatever libfec refuses, for symbols wider than 16 bits, and for
/// the polynomials and root steps that libfec takes though they make no Reed-Solomon code.
Code libfec_code(const LibfecParameters& parameters);

} // namespace rslist::c
