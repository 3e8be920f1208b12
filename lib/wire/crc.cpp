#include "support/fail.hpp"

#include <rslist/crc.hpp>

#include <boost/crc.hpp>

#include <algorithm>
#include <array>

namespace rslist {
namespace {

using CrcBytes = std::array<std::uint8_t, sizeof(std::uint32_t)>;

template <std::size_t Bits, std::uint32_t Polynomial, bool Reflected>
std::uint32_t remainder_of(std::span<const std::uint8_t> bytes) {
    // All start from ones, and the reflected ones are inverted at the end.
    constexpr std::uint32_t ones = ~0U >> (32 - Bits);
    boost::crc_optimal<Bits, Polynomial, ones, Reflected ? ones : 0, Reflected, Reflected> crc;
    crc.process_bytes(bytes.data(), bytes.size());
    return static_cast<std::uint32_t>(crc.checksum());
}

struct CrcRow {
    std::string_view name;
    std::size_t size;
    bool big_endian;
    std::uint32_t (*remainder)(std::span<const std::uint8_t>);
};

constexpr auto ccsds_remainder = remainder_of<16, 0x1021, false>;
constexpr auto x25_remainder = remainder_of<16, 0x1021, true>;
constexpr auto ieee_remainder = remainder_of<32, 0x04c11db7, true>;
constexpr auto castagnoli_remainder = remainder_of<32, 0x1edc6f41, true>;

/// In the order of the enumerators.
constexpr auto crc_rows = std::to_array<CrcRow>({
    {"none", 0, false, nullptr},
    {"crc16-ccsds", 2, true, ccsds_remainder},
    {"crc16-ccsds-le", 2, false, ccsds_remainder},
    {"crc16-x25", 2, false, x25_remainder},
    {"crc16-x25-be", 2, true, x25_remainder},
    {"crc32", 4, false, ieee_remainder},
    {"crc32-be", 4, true, ieee_remainder},
    {"crc32c", 4, false, castagnoli_remainder},
    {"crc32c-be", 4, true, castagnoli_remainder},
});

const CrcRow& row_of(Crc crc) {
    static constexpr CrcRow unknown{"unknown", 0, false, nullptr};
    const auto index = static_cast<std::size_t>(crc);
    return index < crc_rows.size() ? crc_rows[index] : unknown;
}

/// The check that should end a message of at least its size.
CrcBytes check_of(const CrcRow& row, std::span<const std::uint8_t> message) {
    const std::uint32_t value =
        row.size == 0 ? 0 : row.remainder(message.first(message.size() - row.size));
    CrcBytes bytes{};
    for (std::size_t i = 0; i < row.size; ++i) {
        bytes[row.big_endian ? row.size - 1 - i : i] = static_cast<std::uint8_t>(value >> 8 * i);
    }
    return bytes;
}

} // namespace

std::string_view name(Crc crc) noexcept {
    return row_of(crc).name;
}

Crc crc_named(std::string_view name) {
    const std::string asked = detail::lower_case(name);
    for (std::size_t i = 0; i < crc_rows.size(); ++i) {
        const std::string known{crc_rows[i].name};
        if (asked == known ||
            (i % 2 == 1 && asked == known + (crc_rows[i].big_endian ? "-be" : "-le"))) {
            return static_cast<Crc>(i);
        }
    }
    detail::fail(ErrorKind::argument, "no CRC is named '", asked,
                 "'; the names are crc16-ccsds, crc16-x25, crc32 and crc32c, each also with -be or "
                 "-le for the order of its bytes");
}

std::size_t crc_size(Crc crc) noexcept {
    return row_of(crc).size;
}

bool crc_matches(Crc crc, std::span<const std::uint8_t> message) noexcept {
    const CrcRow& row = row_of(crc);
    return message.size() >= row.size &&
           std::ranges::equal(message.last(row.size), std::span<const std::uint8_t>{
                                                          check_of(row, message).data(), row.size});
}

void write_crc(Crc crc, std::span<std::uint8_t> message) {
    const CrcRow& row = row_of(crc);
    if (message.size() < row.size) {
        detail::fail(ErrorKind::length, "the CRC ", row.name, " takes ", row.size,
                     " bytes, but the message has only ", message.size());
    }
    std::copy_n(check_of(row, message).begin(), row.size, message.last(row.size).begin());
}

} // namespace rslist
