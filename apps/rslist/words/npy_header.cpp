#include "words/npy_header.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"
#include "text/numbers.hpp"
#include "text/tokens.hpp"

#include <algorithm>
#include <bit>
#include <climits>
#include <cmath>
#include <limits>

namespace rslist::apps {
namespace {

/// IEEE 754 binary16.
double half_value(std::uint64_t bits) {
    constexpr int fraction_bits = 10;
    constexpr int bias = 15;
    constexpr int top_exponent = 31;
    constexpr std::uint64_t unit = 1U << fraction_bits;
    constexpr std::uint64_t sign = 1U << 15U;
    const auto exponent = static_cast<int>(bits % sign / unit);
    double magnitude = std::ldexp(static_cast<double>(bits % unit + (exponent > 0 ? unit : 0)),
                                  std::max(exponent, 1) - bias - fraction_bits);
    if (exponent == top_exponent) {
        magnitude = bits % unit == 0 ? std::numeric_limits<double>::infinity()
                                     : std::numeric_limits<double>::quiet_NaN();
    }
    return bits >= sign ? -magnitude : magnitude;
}

/// What follows `key` in the header's Python dictionary.
std::string_view entry(std::string_view dictionary, std::string_view key) {
    const std::size_t colon = dictionary.find(':', dictionary.find(key));
    const std::size_t start =
        colon == std::string_view::npos ? colon : dictionary.find_first_not_of(' ', colon + 1);
    if (start == std::string_view::npos) {
        fail("the npy header has no '{}'", key);
    }
    return dictionary.substr(start);
}

/// A dtype's kind and size, as in "f4", if `name` is one of NumPy's other spellings. "int" and "l"
/// are not among them, as their size depends on the machine that wrote them.
std::string sized_code(std::string_view name) {
    constexpr std::pair<std::string_view, std::string_view> spellings[]{
        {"e", "f2"},     {"half", "f2"},   {"f", "f4"}, {"single", "f4"}, {"d", "f8"},
        {"float", "f8"}, {"double", "f8"}, {"b", "i1"}, {"byte", "i1"},   {"B", "u1"},
        {"ubyte", "u1"}, {"h", "i2"},      {"H", "u2"}, {"short", "i2"},  {"ushort", "u2"},
        {"i", "i4"},     {"I", "u4"},      {"q", "i8"}, {"Q", "u8"}};
    for (const auto& [spelling, code] : spellings) {
        if (name == spelling) {
            return std::string{code};
        }
    }
    for (const std::string_view kind : {"float", "int", "uint"}) {
        const auto bits =
            name.starts_with(kind) ? parse_integer(name.substr(kind.size())) : std::nullopt;
        if (bits && *bits % CHAR_BIT == 0) {
            return kind.front() + std::to_string(*bits / CHAR_BIT);
        }
    }
    return std::string{name};
}

NpyType parse_type(std::string_view text) {
    const std::string_view descr = text.substr(1, text.find_first_of("'\"", 1) - 1);
    const bool has_order = descr.find_first_of("<>|=") == 0;
    const std::string code = sized_code(descr.substr(has_order ? 1 : 0));
    constexpr std::string_view kinds = "fiu";
    if (code.size() != 2 || kinds.find(code[0]) == std::string_view::npos || code == "f1" ||
        code.find_first_of("1248", 1) == std::string_view::npos) {
        fail("the npy dtype is {}, but must be a float or an integer of 1, 2, 4 or 8 bytes, such "
             "as '<f4' or '<i2'",
             text.starts_with('[') ? "structured" : excerpt(descr));
    }
    return {.kind = static_cast<NpyType::Kind>(kinds.find(code[0])),
            .bytes = static_cast<std::size_t>(code[1] - '0'),
            .big_endian = descr.starts_with('>')};
}

std::vector<std::uint64_t> parse_shape(std::string_view text) {
    if (!text.starts_with('(')) {
        fail("the npy shape is {}, not a tuple", excerpt(text));
    }
    Input tuple{text, "the npy shape"};
    Tokens tokens{tuple, Content::symbols};
    std::vector<std::uint64_t> shape;
    for (Token token = tokens.next(); token.kind != Token::Kind::row_end; token = tokens.next()) {
        const auto size = parse_integer(token.text);
        if (!size) {
            fail("the npy shape is {}, not a tuple of sizes", excerpt(text));
        }
        shape.push_back(*size);
    }
    return shape;
}

NpyHeader parse_dictionary(std::string_view dictionary) {
    const std::string_view order = entry(dictionary, "fortran_order");
    if (!order.starts_with("True") && !order.starts_with("False")) {
        fail("the npy fortran_order is {}, not True or False", excerpt(order));
    }
    NpyHeader header{.type = parse_type(entry(dictionary, "descr")),
                     .fortran_order = order.starts_with("True"),
                     .shape = parse_shape(entry(dictionary, "shape")),
                     .elements = 1};
    for (const std::uint64_t size : header.shape) {
        if (__builtin_mul_overflow(header.elements, size, &header.elements)) {
            fail("the npy shape has more than 2^64 elements");
        }
    }
    return header;
}

/// The next `count` bytes, valid until more are read.
std::string_view take(Input& input, std::size_t count) {
    if (!input.require(count)) {
        fail("it ends inside an npy header");
    }
    const std::string_view bytes = input.text().substr(0, count);
    input.consume(count);
    return bytes;
}

} // namespace

double NpyType::value(std::span<const char> element) const noexcept {
    const std::uint64_t bits = unsigned_value(element.first(bytes), big_endian);
    if (kind == Kind::unsigned_integer) {
        return static_cast<double>(bits);
    }
    if (kind == Kind::signed_integer) {
        const std::size_t spare = CHAR_BIT * (sizeof bits - bytes);
        return static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
    }
    if (bytes == sizeof(double)) {
        return std::bit_cast<double>(bits);
    }
    return bytes == sizeof(float) ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                                  : half_value(bits);
}

std::optional<std::uint64_t> NpyType::whole_value(std::span<const char> element) const noexcept {
    const double real = value(element);
    if (real < 0 || (kind == Kind::real && !is_exact_integer(real))) {
        return std::nullopt;
    }
    return kind == Kind::real ? static_cast<std::uint64_t>(real)
                              : unsigned_value(element.first(bytes), big_endian);
}

NpyHeader read_npy_header(Input& input) {
    constexpr unsigned newest_version = 3;
    if (!input.require(npy_magic.size()) || !input.text().starts_with(npy_magic)) {
        fail("{}", input.text().starts_with("PK")
                       ? "it is an npz archive; save the array with numpy.save"
                       : "it does not start as an npy array does; check --format");
    }
    input.consume(npy_magic.size());
    const unsigned version = static_cast<unsigned char>(take(input, 2).front());
    if (version < 1 || version > newest_version) {
        fail("the npy version is {}, but must be from 1 to {}", version, newest_version);
    }
    const std::uint64_t length = unsigned_value(take(input, version == 1 ? 2 : 4), false);
    if (length > input_limits::npy_header) {
        fail("the npy header has {} bytes, past the limit of {}", length, input_limits::npy_header);
    }
    return parse_dictionary(take(input, length));
}

} // namespace rslist::apps
