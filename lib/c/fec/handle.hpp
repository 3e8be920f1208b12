#pragma once

#include "c/fec/per_thread.hpp"
#include "c/libfec_code.hpp"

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
    /// `code` is that of `parameters`, in either basis.
    Handle(const Code& code, const c::LibfecParameters& parameters);

    /// Whether it is what these would make.
    [[nodiscard]] bool matches(const c::LibfecParameters& parameters,
                               Kernel kernel) const noexcept {
        return parameters == parameters_ && kernel == encoder_.code().field().kernel();
    }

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
    c::LibfecParameters parameters_;
    PerThread<Workspace> workspaces_;
};

extern template class Handle<unsigned char>;
extern template class Handle<unsigned>;

} // namespace rslist::fec
