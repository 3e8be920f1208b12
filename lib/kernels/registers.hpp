// Moves and shuffles on the vector registers of one instruction set.
//
// This folder's templates are compiled once for each instruction set. Each takes an `Isa` from an
// unnamed namespace, which gives it internal linkage, and none calls an inline function of the
// standard library. So the linker can never hand AVX code to a portable caller.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace rslist::detail {

/// A register is made of parts of this size, which look-ups do not cross.
inline constexpr std::size_t part_bytes = 16;

template <class T, std::size_t Bytes>
struct VectorOf {
    using Type [[gnu::vector_size(Bytes)]] = T;
};

template <class Isa, class T>
struct Registers {
    using Element = T;
    using Vector = typename VectorOf<T, Isa::bytes>::Type;
    using SignedVector = typename VectorOf<std::make_signed_t<T>, Isa::bytes>::Type;
    static constexpr std::size_t lanes = Isa::bytes / sizeof(T);

    static Vector load(const T* source) {
        Vector value;
        __builtin_memcpy(&value, source, sizeof value);
        return value;
    }
    static void store(T* target, Vector value) { __builtin_memcpy(target, &value, sizeof value); }

    /// The first `count` lanes, and zeros.
    static Vector load(const T* source, std::size_t count) {
        return count >= lanes ? load(source) : Vector(Isa::load_part(source, count * sizeof(T)));
    }
    static void store(T* target, Vector value, std::size_t count) {
        if (count >= lanes) {
            store(target, value);
        } else {
            Isa::store_part(target, typename Isa::Bytes(value), count * sizeof(T));
        }
    }

    static Vector splat(T value) { return Vector{} + value; }

    /// All ones in the lanes whose top bit is set.
    static Vector sign_mask(Vector value) { return Vector(SignedVector(value) < 0); }

    /// Lane i is lane Pick::from(i) of a and b laid end to end.
    template <class Pick>
    static Vector shuffle(Vector a, Vector b) {
        return shuffle_lanes<Pick>(a, b, std::make_index_sequence<lanes>{});
    }

    template <std::size_t Count>
    struct Shift {
        static constexpr std::size_t from(std::size_t i) { return i + Count; }
    };
    template <std::size_t Half>
    struct Zip {
        static constexpr std::size_t from(std::size_t i) {
            return (Half * lanes + i) / 2 + i % 2 * lanes;
        }
    };
    /// One member of each pair, from a and b in turn.
    template <std::size_t Member>
    struct Transpose {
        static constexpr std::size_t from(std::size_t i) {
            return i / 2 * 2 + Member + i % 2 * lanes;
        }
    };
    template <std::size_t Parity>
    struct Unzip {
        static constexpr std::size_t from(std::size_t i) { return 2 * i + Parity; }
    };

private:
    template <class Pick, std::size_t... Lane>
    static Vector shuffle_lanes(Vector a, Vector b, std::index_sequence<Lane...> /*lanes*/) {
        return __builtin_shufflevector(a, b, Pick::from(Lane)...);
    }
};

/// What an Isa has unless it says otherwise: no special instructions, masked moves or comparisons.
template <class Isa, std::size_t Size>
struct PlainIsa {
    static constexpr std::size_t bytes = Size;
    using Bytes = typename VectorOf<std::uint8_t, Size>::Type;
    static constexpr bool multiplies_bytes = false;
    static constexpr bool multiplies_carryless = false;

    static Bytes load_part(const void* source, std::size_t count) {
        Bytes value{};
        __builtin_memcpy(&value, source, count);
        return value;
    }
    static void store_part(void* target, Bytes value, std::size_t count) {
        __builtin_memcpy(target, &value, count);
    }

    static Bytes load_parts(const std::uint8_t* first, std::size_t /*stride*/) {
        static_assert(Size == part_bytes);
        return load_part(first, Size);
    }
    static void store_parts(std::uint8_t* first, std::size_t /*stride*/, Bytes value) {
        static_assert(Size == part_bytes);
        store_part(first, value, Size);
    }

    /// A bit for each zero lane. Lane i has bit i * mask_stride.
    template <class T>
    static constexpr std::size_t mask_stride = 1;
    template <class T, class Vector>
    static std::uint64_t zero_mask(Vector value) {
        const auto zero = value == 0;
        const auto chunks = typename VectorOf<std::uint64_t, Size>::Type(zero);
        std::uint64_t any = 0;
        for (std::size_t i = 0; i < Size / sizeof any; ++i) {
            any |= chunks[i];
        }
        std::uint64_t mask = 0;
        for (std::size_t i = 0; any != 0 && i < Size / sizeof(T); ++i) {
            mask |= std::uint64_t{zero[i] != 0} << i;
        }
        return mask;
    }

    /// Writes `first` plus the index of each bit that is set, and then up to 16 more numbers: a
    /// branch on each bit would be mispredicted.
    static void list_bits(std::uint32_t* indices, std::uint64_t bits, std::uint32_t first) {
        constexpr std::uint64_t last_bit = std::uint64_t{1} << 63U;
        do {
#pragma GCC unroll 8
            for (std::size_t i = 0; i < 8; ++i) {
                *indices++ = first + static_cast<std::uint32_t>(__builtin_ctzll(bits | last_bit));
                bits &= bits - 1;
            }
        } while (bits != 0);
    }

    /// Lays results of zip_masks end to end, the first lowest. Together they have 64 bits.
    template <std::size_t Count>
    static std::uint64_t join_masks(const std::uint32_t (&masks)[Count]) {
        std::uint64_t joined = 0;
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Count; ++i) {
            joined |= std::uint64_t{masks[i]} << i * (64 / Count);
        }
        return joined;
    }
};

} // namespace rslist::detail
