// NumPy's NPY format, versions 1 to 3, as numpy.lib.format defines it.
#pragma once

#include "io/input.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// The first bytes of every array.
inline constexpr std::string_view npy_magic = "\x93NUMPY";

/// An array's dtype.
struct NpyType {
    enum class Kind { real, signed_integer, unsigned_integer };

    Kind kind = Kind::real;
    std::size_t bytes = 0;
    bool big_endian = false;

    /// The element that `element` starts with.
    [[nodiscard]] double value(std::span<const char> element) const noexcept;
    /// The same with every digit, if it is a whole number from 0.
    [[nodiscard]] std::optional<std::uint64_t>
    whole_value(std::span<const char> element) const noexcept;
};

/// What precedes an array's elements.
struct NpyHeader {
    NpyType type;
    bool fortran_order = false;
    std::vector<std::uint64_t> shape;
    std::uint64_t elements = 0; ///< The product of the shape.
};

/// Consumes a header. Throws a Failure for a malformed one, or a dtype that is not a real number.
[[nodiscard]] NpyHeader read_npy_header(Input& input);

} // namespace rslist::apps
