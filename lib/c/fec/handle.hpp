#pragma once

#include "c/libfec_code.hpp"

#include <cstddef>
#include <memory>

namespace rslist::fec {

/// What libfec's decoders return for any failure.
inline constexpr int failure = -1;

/// The code of the `_8` and `_ccsds` functions.
inline constexpr c::LibfecParameters ccsds_parameters{8, 0x187, 112, 11, 32, 0};

/// Whose libfec to behave as. They differ only in their lists of positions.
enum class Flavour {
    debian, ///< Positions index the buffer. The symbols that changed are listed.
    karn,   ///< Positions count the pad too, and may lie in it. Errors and all erasures are listed.
};

enum class Basis { conventional, dual };

/// A code behind libfec's calls, for symbols of type `Value`. Threads may share one.
///
/// A call may shorten it by a further `pad` symbols, below the dimension. Those go through the
/// whole code with zeros in front, so that no pad needs tables or a decoder of its own.
template <class Value>
class Handle {
public:
    /// Throws Error if the parameters make no code.
    static std::unique_ptr<Handle> make(const c::LibfecParameters& parameters, Flavour flavour,
                                        Basis basis = Basis::conventional);

    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    virtual ~Handle() = default;

    /// Whether it is what these would make.
    [[nodiscard]] virtual bool matches(const c::LibfecParameters& parameters,
                                       Kernel kernel) const noexcept = 0;

    /// Writes the parity of `data`. It reads only the bits of each symbol that the field has.
    virtual void encode(const Value* data, Value* parity, std::size_t pad) = 0;

    /// Corrects `word`, and returns how many positions the flavour lists, or `failure`. `positions`
    /// holds `erasure_count` erasures on the way in, and unless null, that list on the way out.
    /// A codeword gives 0, and `positions` is not touched.
    virtual int decode(Value* word, int* positions, int erasure_count, std::size_t pad) = 0;

protected:
    Handle() = default;
};

} // namespace rslist::fec
