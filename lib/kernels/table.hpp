// The boundary between portable code and code compiled for one instruction set: plain data and
// function pointers only. "Padded" means rounded up to a whole number of `lanes`.
#pragma once

#include "kernels/bit_table.hpp"
#include "kernels/shuffle_table.hpp"
#include "kernels/walk_table.hpp"
#include "support/aligned.hpp"

#include <rslist/kernel.hpp>

#include <cstddef>
#include <cstdint>

struct gf; // NOLINT(readability-identifier-naming): GF-Complete's field

namespace rslist::detail {

/// What a kernel needs to know about a field.
struct FieldConstants {
    std::uint64_t modulus = 0;    ///< The prime or the field polynomial.
    std::uint64_t reciprocal = 0; ///< About 2^64 / p, for primes below 2^31.
    unsigned bits = 0;            ///< The degree of the field polynomial.
    /// Multiplication by each value of a constant's low byte, then of its high byte, as maps.
    const std::uint8_t* constant_maps = nullptr;
    /// For bytes, a * b = sum over parts of out(in(a) * part(b)) with products modulo 0x11b.
    /// The maps are `in`, then `part` and `out` for each part.
    const std::uint8_t* product_maps = nullptr;
    unsigned product_parts = 0;
    gf* gf_complete = nullptr; ///< Set where GF-Complete's region products serve this field.
};

/// A step of Koetter's algorithm: the pivot is multiplied by X, and then each row j, the pivot
/// included, gains factors[j] times the old pivot.
template <class T>
struct KoetterStep {
    T* rows; ///< Row j starts at rows + j * stride.
    std::size_t stride;
    std::size_t count;
    std::size_t pivot;
    const T* factors;
};

/// Routines on vectors over one field. Unless it says otherwise, each takes any length and
/// alignment, and an output may be one of its inputs.
template <class T>
struct FieldKernels {
    using Constants = const FieldConstants&;

    std::size_t lanes;      ///< Elements in a vector register.
    double multiply_add_ns; ///< Rough time for one element of `combine`, to place crossovers.

    /// out = c * in.
    void (*scale)(Constants, T* out, const T* in, T c, std::size_t n);
    /// out += c * in. `in` may also start later in the same array: its old values are used.
    void (*axpy)(Constants, T* out, const T* in, T c, std::size_t n);
    /// out += a * b, pointwise.
    void (*multiply_add)(Constants, T* out, const T* a, const T* b, std::size_t n);
    /// out += sum of c[i] * (rows + i * stride). Rows must be readable to their padded length.
    void (*combine)(Constants, T* out, std::size_t n, const T* c, std::size_t count, const T* rows,
                    std::ptrdiff_t stride);
    /// out = the polynomial with `count` coefficients at each of the points.
    void (*evaluate)(Constants, T* out, const T* points, std::size_t n, const T* coefficients,
                     std::size_t count);
    /// out[j] = sum of weights[i] * points[i]^j for j < count. It overwrites the weights.
    void (*power_sums)(Constants, T* out, std::size_t count, T* weights, const T* points,
                       std::size_t n);
    /// Writes the indices of the zeros and returns their number.
    std::size_t (*find_zeros)(std::uint32_t* indices, const T* values, std::size_t n);

    /// `steps` rounds of inversionless Berlekamp-Massey on two registers of padded length n, each
    /// followed by a vector of zeros. Returns the length of the recurrence.
    std::size_t (*berlekamp_massey)(Constants, T* current, T* previous, std::size_t n,
                                    std::size_t steps);
    /// rows[i] += c[i] * pivot on [begin, end), both padded.
    void (*eliminate)(Constants, T* const* rows, const T* c, std::size_t count, const T* pivot,
                      std::size_t begin, std::size_t end);
    /// Does the step to the first n elements, padded, where X takes row[i] to nodes[i] * row[i] +
    /// (links[i] & row[i - 1]). A vector of readable memory follows each row. In a binary field,
    /// nodes + b * node_stride holds the nodes times the element 2^b, for each of its bits b.
    void (*step_conditions)(Constants, const KoetterStep<T>& step, const T* nodes,
                            std::size_t node_stride, const T* links, std::size_t n);
    /// The same where X takes row[i] to row[i - shift].
    void (*step_coefficients)(Constants, const KoetterStep<T>& step, std::size_t shift,
                              std::size_t n);
    /// The transposed step, for a shift of 1: pivot = X * pivot + sum of factors[j] * row j.
    void (*step_transposed)(Constants, const KoetterStep<T>& step, std::size_t n);
    /// out[i] = rows[i] + c[i] * pivot on the first n elements, padded.
    void (*eliminate_into)(Constants, T* const* out, const T* const* rows, const T* c,
                           std::size_t count, const T* pivot, std::size_t n);
    /// The first i in [from, to) where (a[i], b[i]) is not zero and b[i] * a - a[i] * b has at
    /// least `zeros` zeros among its n (padded) elements; or `to`.
    std::size_t (*scan_pencil)(Constants, const T* a, const T* b, std::size_t n, std::size_t from,
                               std::size_t to, std::size_t zeros);
};

/// Maps on T that are linear over GF(2), in a kernel's own encoding. The encoding of a sum of maps
/// is the XOR of their encodings.
template <class T>
struct MapKernels {
    std::size_t map_bytes;
    /// Encodes the map that sends bit i to images[i].
    void (*encode)(std::uint8_t* map, const T* images);
    /// out ^= map(in), or out = map(in) without `accumulate`.
    void (*apply)(T* out, const T* in, const std::uint8_t* map, std::size_t n, bool accumulate);
};

/// A fast transform. Sizes are powers of two, at least max_vector_bytes. The data and the
/// twiddles are each followed by two vectors of readable memory. Block j of every layer uses
/// twiddles 2j and 2j + 1, the two halves of a prepared factor. A spectrum's order is the kernel's.
///
/// The NTT is for primes below 2^30. It takes coefficients below 4p and gives them back below 2p.
template <class T>
struct TransformKernels {
    using Constants = const FieldConstants&;

    double layer_ns;   ///< Rough time for one element in one layer.
    double product_ns; ///< The same for one term of `sum_of_products`.

    /// Coefficients from `filled` on count as zeros, and are not read. It is a size too.
    void (*forward)(Constants, T* data, std::size_t size, std::size_t filled, const T* twiddles);
    /// Undoes `forward`, but for a factor `size` in a prime field.
    void (*inverse)(Constants, T* data, std::size_t size, const T* twiddles);
    /// out = sum of a[i] * b[i] for count >= 1, pointwise on [begin, end), and over 2^32 in a prime
    /// field.
    void (*sum_of_products)(Constants, T* out, const T* const* a, const T* const* b,
                            std::size_t count, std::size_t begin, std::size_t end);
};

struct TrellisKernels; // In trellis_table.hpp, which only the receiver needs.
struct LaneKernels;    // In lane_table.hpp.

/// Everything that one instruction set provides.
struct KernelSet {
    FieldKernels<std::uint8_t> bytes;
    FieldKernels<std::uint16_t> words;
    FieldKernels<std::uint32_t> narrow_prime;
    FieldKernels<std::uint64_t> wide_prime;
    MapKernels<std::uint8_t> byte_maps;
    MapKernels<std::uint16_t> word_maps;
    BitKernels bits;
    TransformKernels<std::uint32_t> ntt;
    TransformKernels<std::uint16_t> additive_fft; ///< Over the field of tower_field.hpp.
    WalkKernelSet walks;
    ShuffleKernels shuffles;
    const TrellisKernels* trellis;
    const LaneKernels* lanes;
};

/// The tower field is GF(2^8)[y] / (y^2 + y + tower_constant) over 0x11b, with y in the high byte.
inline constexpr std::uint8_t tower_constant = 0x20;
inline constexpr std::uint16_t tower_base_polynomial = 0x11b;

const KernelSet& portable_kernels();
const KernelSet& avx2_kernels();
const KernelSet& gfni_kernels();
const KernelSet& gfni256_kernels();
const KernelSet& neon_kernels();

/// The routines of `kernel`, which this CPU must run.
const KernelSet& kernel_set(Kernel kernel);
/// Throws Error unless this CPU runs `kernel`.
void require_kernel(Kernel kernel);

} // namespace rslist::detail
