// libfec and the drop-ins export the same names, so the tests load each on its own.
#pragma once

#include "c/libfec_code.hpp"

#include <rslist/fec.h>

#include <map>
#include <memory>
#include <span>
#include <string>

namespace rslist::testing {

/// The four functions for one type of symbol.
template <class T>
struct GeneralFunctions {
    void* (*init)(int, int, int, int, int, int);
    void (*encode)(void*, T*, T*);
    int (*decode)(void*, T*, int*, int);
    void (*free)(void*);

    /// A handle, which is null if the parameters are refused.
    [[nodiscard]] std::shared_ptr<void> open(const c::LibfecParameters& p) const {
        void* handle = init(p.symsize, p.gfpoly, p.fcr, p.prim, p.nroots, p.pad);
        return handle != nullptr ? std::shared_ptr<void>{handle, free} : nullptr;
    }
};

/// The two functions for one basis of the CCSDS code.
struct CcsdsFunctions {
    decltype(&encode_rs_8) encode;
    decltype(&decode_rs_8) decode;
};

struct Library {
    GeneralFunctions<unsigned char> chars;
    GeneralFunctions<unsigned> ints;
    CcsdsFunctions conventional;
    CcsdsFunctions dual;
    std::map<std::string, std::span<const unsigned char>> tables;
};

/// The drop-ins of this build.
const Library& our_library();
const Library& our_ka9q_library();

/// The machine's libfec. Where it is absent: null, and the line that makes CTest skip the suite.
const Library* libfec();

} // namespace rslist::testing
