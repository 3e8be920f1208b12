// The command's readers on bytes in memory, and ways to save those bytes.
#pragma once

#include "words/reader.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace rslist::testing {

/// All that a reader made of an input.
struct Records {
    std::size_t count = 0;
    std::string bytes;
    std::vector<std::vector<std::size_t>> erased; ///< For each record of a text.
    std::string error;                            ///< What ended it, if not the end.

    bool operator==(const Records&) const = default;

    /// The bytes as symbols or soft values.
    template <class Value>
    [[nodiscard]] std::vector<Value> as() const {
        std::vector<Value> values(bytes.size() / sizeof(Value));
        bytes.copy(reinterpret_cast<char*>(values.data()), bytes.size());
        return values;
    }
};

/// Reads `bytes` as symbols, in batches of about `batch` bytes.
Records read_records(std::string_view bytes, apps::Format format, const apps::SymbolShape& shape,
                     std::size_t batch = 4096);
/// The same as soft values.
Records read_records(std::string_view bytes, apps::Format format, const apps::SoftShape& shape,
                     std::size_t batch = 4096);

/// `ascii` in UTF-16 or UTF-32: code units of `width` bytes, perhaps after a byte-order mark.
std::string widened(std::string_view ascii, std::size_t width, bool big_endian, bool marked);

/// An array as numpy.save writes it.
std::string npy_array(std::string_view dtype, std::string_view shape, std::string_view elements,
                      bool fortran_order = false, int version = 1);

/// The bytes in which `values` lie.
template <class Value>
std::string bytes_of(const std::vector<Value>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

} // namespace rslist::testing
