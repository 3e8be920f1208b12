#pragma once

#include "c/fec/per_thread.hpp"

#include <rslist/decoder.hpp>
#include <rslist/encoder.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace rslist::fec {

/// What libfec's decoders return for any failure.
inline constexpr int failure = -1;

/// A code behind libfec's calls, for symbols of type `Value`. Threads may share one.
///
/// A call may shorten it by a further `pad` symbols, below the dimension. Those go through the
/// whole code with zeros in front, so that no pad needs tables or a decoder of its own.
template <class Value>
class Handle {
public:
    /// `root_step` and `own_pad` are the prim and pad that made `code`.
    Handle(const Code& code, std::size_t root_step, std::size_t own_pad);

    /// Writes the parity of `data`. It reads only the bits of each symbol that the field has.
    void encode(const Value* data, Value* parity, std::size_t pad);

    /// Corrects `word`, and returns how many symbols changed, or `failure`. `positions` holds
    /// `erasure_count` erasures on the way in, and unless null, the changes on the way out.
    /// Throws Error for a symbol outside the field.
    int decode(Value* word, int* positions, int erasure_count, std::size_t pad);

private:
    /// One thread's state, on cache lines of its own.
    struct alignas(64) Workspace {
        explicit Workspace(const Code& code);

        Decoder decoder;
        std::vector<Value> word;
        std::vector<std::size_t> erasures;
    };

    void report(Positions changed, std::size_t pad, int* positions) const;

    Encoder encoder_;
    std::size_t length_;
    std::size_t dimension_;
    std::size_t largest_symbol_; ///< Also the length before any shortening.
    std::size_t root_step_;
    std::size_t own_pad_;
    PerThread<Workspace> workspaces_;
};

extern template class Handle<unsigned char>;
extern template class Handle<unsigned>;

} // namespace rslist::fec
