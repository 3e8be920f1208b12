#include "decoder/soft/osd_bits/checks.hpp"

namespace rslist::detail {
namespace {

std::size_t syndrome_words(std::size_t bytes) {
    constexpr std::size_t granule_bytes = bit_vector_granule * sizeof(std::uint64_t);
    return std::max<std::size_t>((bytes + granule_bytes - 1) / granule_bytes, 1) *
           bit_vector_granule;
}

/// For each position, `stride` elements: the syndrome of a 1 there, and zeros.
template <class F>
Elements<F> unit_syndromes(const GrsCode<F>& code, std::size_t stride) {
    Elements<F> rows(code.length() * stride);
    for (std::size_t i = 0; i < code.length(); ++i) {
        Element<F> term = code.check_multipliers()[i];
        for (std::size_t j = 0; j < code.redundancy(); ++j) {
            rows[i * stride + j] = term;
            term = code.field().multiply(term, code.points()[i]);
        }
    }
    return rows;
}

} // namespace

template <class F>
BinaryChecks::BinaryChecks(const GrsCode<F>& code)
    : kernels_{&kernel_set(code.field().description().kernel()).bits},
      bytes_{code.redundancy() * sizeof(Element<F>)}, words_{syndrome_words(bytes_)},
      rank_{code.redundancy() * code.field().description().bits()}, distance_{code.redundancy() +
                                                                              1} {
    using T = Element<F>;
    const std::size_t stride = words_ * sizeof(std::uint64_t) / sizeof(T);
    add_ = [field = code.shared_field(), rows = unit_syndromes(code, stride),
            stride](std::uint64_t* syndrome, std::span<const SymbolChange> changes) {
        for (const SymbolChange& change : changes) {
            // The kernels reach memory only as bytes, so the cast breaks no rule of aliasing.
            field->axpy(reinterpret_cast<T*>(syndrome), &rows[change.position * stride],
                        static_cast<T>(change.value), stride);
        }
    };
}

template BinaryChecks::BinaryChecks(const GrsCode<ByteField>&);
template BinaryChecks::BinaryChecks(const GrsCode<WordField>&);

} // namespace rslist::detail
