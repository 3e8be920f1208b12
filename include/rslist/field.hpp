/// @file
/// Finite fields.
#pragma once

#include <rslist/export.h>
#include <rslist/kernel.hpp>
#include <rslist/symbols.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace rslist {

/// Names a finite field and the kernel that computes in it. A small, always valid value.
class RSLIST_API Field {
public:
    /// GF(2^bits) for 2 <= bits <= 16, in the polynomial basis. `polynomial` includes its top bit
    /// and must be irreducible; the default is the usual primitive one (0x11d for 8 bits).
    /// Throws Error otherwise.
    [[nodiscard]] static Field binary(unsigned bits, std::optional<std::uint64_t> polynomial = {});

    /// GF(p) for a prime p < 2^60. Throws Error otherwise.
    [[nodiscard]] static Field prime(std::uint64_t p);

    /// The same field on another kernel. Throws Error if this CPU cannot run it.
    [[nodiscard]] Field with_kernel(Kernel kernel) const;

    /// Whether it came from binary().
    [[nodiscard]] bool is_binary() const noexcept { return polynomial_ != 0; }
    /// The number of elements, q. Symbols run from 0 to q - 1.
    [[nodiscard]] std::uint64_t size() const noexcept { return size_; }
    /// The field polynomial, or 0 for a prime field.
    [[nodiscard]] std::uint64_t polynomial() const noexcept { return polynomial_; }
    /// The kernel in use.
    [[nodiscard]] Kernel kernel() const noexcept { return kernel_; }
    /// Bits in the largest symbol.
    [[nodiscard]] unsigned bits() const noexcept;
    /// The least of 1, 2, 4 and 8 bytes that holds every symbol.
    [[nodiscard]] std::size_t symbol_bytes() const noexcept;
    /// "GF(2^8)" or "GF(929)".
    [[nodiscard]] std::string name() const;

private:
    Field(std::uint64_t size, std::uint64_t polynomial);

    std::uint64_t size_;
    std::uint64_t polynomial_;
    Kernel kernel_;
};

} // namespace rslist
