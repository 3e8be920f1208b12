// libfec's twelve functions. This file is compiled once for each drop-in.
#include "c/fec/handle.hpp"
#include "c/fec/per_thread.hpp"
#include "c/fec/spares.hpp"
#include "kernels/registry.hpp"

#ifdef RSLIST_FEC_KA9Q
#include <rslist/fec_ka9q.h>
#else
#include <rslist/fec.h>
#endif

#include <algorithm>
#include <exception>
#include <limits>

namespace rslist::fec {
namespace {

using Byte = unsigned char;

#ifdef RSLIST_FEC_KA9Q
constexpr Flavour flavour = Flavour::karn;
using Int = int;
#else
constexpr Flavour flavour = Flavour::debian;
using Int = unsigned;
#endif

constexpr int ccsds_dimension = 223;

template <class Value>
constinit Spares<Value> spares;

/// What `work` returns, or `fallback` if it throws: libfec has no other way to report an error.
template <class Work, class Value>
Value unless_thrown(Value fallback, const Work& work) noexcept {
    try {
        return work();
    } catch (const std::exception&) {
        return fallback;
    }
}

template <class Value>
void* init(const c::LibfecParameters& parameters) noexcept {
    if (parameters.symsize > std::numeric_limits<Value>::digits) {
        return nullptr;
    }
    return unless_thrown(static_cast<Handle<Value>*>(nullptr), [&] {
        detail::ignore_bad_kernel_name = true;
        Handle<Value>* const spare = spares<Value>.take(parameters);
        return spare != nullptr ? spare : Handle<Value>::make(parameters, flavour).release();
    });
}

/// Whether it wrote the parity.
template <class Value>
bool encode(void* handle, const Value* data, Value* parity, int pad = 0) noexcept {
    return handle != nullptr && data != nullptr && parity != nullptr && unless_thrown(false, [&] {
               static_cast<Handle<Value>*>(handle)->encode(data, parity,
                                                           static_cast<std::size_t>(pad));
               return true;
           });
}

template <class Value>
int decode(void* handle, Value* word, int* positions, int erasure_count, int pad = 0) noexcept {
    if (handle == nullptr || word == nullptr) {
        return failure;
    }
    return unless_thrown(failure, [&] {
        return static_cast<Handle<Value>*>(handle)->decode(word, positions, erasure_count,
                                                           static_cast<std::size_t>(pad));
    });
}

/// An unsigned may alias an int, and a negative symbol is then outside every field.
unsigned* as_unsigned(Int* symbols) noexcept {
    return reinterpret_cast<unsigned*>(symbols); // NOLINT(readability-redundant-casting)
}

/// The CCSDS code, or null for a pad that leaves no data. It is never destroyed, as threads may
/// still be decoding while the process exits.
template <Basis Which>
Handle<Byte>* ccsds(int pad) noexcept {
    static std::atomic<Handle<Byte>*> handle{nullptr};
    if (pad < 0 || pad >= ccsds_dimension) {
        return nullptr;
    }
    return unless_thrown(static_cast<Handle<Byte>*>(nullptr), [] {
        return &made_once(handle, [] {
            detail::ignore_bad_kernel_name = true;
            return Handle<Byte>::make(ccsds_parameters, flavour, Which);
        });
    });
}

template <Basis Which>
void encode_ccsds(const Byte* data, Byte* parity, int pad) noexcept {
    // As in libfec, a pad that leaves no data gives the parity of no data.
    if (!encode(ccsds<Which>(pad), data, parity, pad) && parity != nullptr) {
        std::fill_n(parity, ccsds_parameters.nroots, 0);
    }
}

} // namespace
} // namespace rslist::fec

using namespace rslist::fec;

void* init_rs_char(int symsize, int gfpoly, int fcr, int prim, int nroots, int pad) {
    return init<Byte>({symsize, gfpoly, fcr, prim, nroots, pad});
}

void* init_rs_int(int symsize, int gfpoly, int fcr, int prim, int nroots, int pad) {
    return init<unsigned>({symsize, gfpoly, fcr, prim, nroots, pad});
}

void free_rs_char(void* rs) {
    spares<Byte>.keep(static_cast<Handle<Byte>*>(rs));
}

void free_rs_int(void* rs) {
    spares<unsigned>.keep(static_cast<Handle<unsigned>*>(rs));
}

void encode_rs_char(void* rs, Byte* data, Byte* parity) {
    encode(rs, data, parity);
}

void encode_rs_int(void* rs, Int* data, Int* parity) {
    encode(rs, as_unsigned(data), as_unsigned(parity));
}

void encode_rs_8(Byte* data, Byte* parity, int pad) {
    encode_ccsds<Basis::conventional>(data, parity, pad);
}

void encode_rs_ccsds(Byte* data, Byte* parity, int pad) {
    encode_ccsds<Basis::dual>(data, parity, pad);
}

int decode_rs_char(void* rs, Byte* data, int* eras_pos, int no_eras) {
    return decode(rs, data, eras_pos, no_eras);
}

int decode_rs_int(void* rs, Int* data, int* eras_pos, int no_eras) {
    return decode(rs, as_unsigned(data), eras_pos, no_eras);
}

int decode_rs_8(Byte* data, int* eras_pos, int no_eras, int pad) {
    return decode(ccsds<Basis::conventional>(pad), data, eras_pos, no_eras, pad);
}

int decode_rs_ccsds(Byte* data, int* eras_pos, int no_eras, int pad) {
    return decode(ccsds<Basis::dual>(pad), data, eras_pos, no_eras, pad);
}
