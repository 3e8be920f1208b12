#include "link/stream/value_buffer.hpp"

#include "support/fail.hpp"
#include "wire/soft_values.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace rslist::detail {
namespace {

template <class T, class Convert>
void read_values(const SoftInput& values, std::size_t first, std::span<float> out,
                 Convert convert) {
    const T* const in = static_cast<const T*>(values.data()) + first;
    std::transform(in, in + out.size(), out.begin(), convert);
}

} // namespace

void require_soft_bits(const SoftInput& values) {
    if (!is_bitwise(values.kind())) {
        fail(ErrorKind::argument, "a link takes samples or llr, one value a bit, and not ",
             name(values.kind()));
    }
    if (values.format() < SoftFormat::f32 || values.format() > SoftFormat::i16) {
        fail(ErrorKind::argument, "the format of the values does not exist");
    }
}

float ValueReader::narrowed(double value) {
    constexpr double largest = 0x1p100;
    constexpr int outliers = 16;
    constexpr int largest_exponent = 1000;
    if (value == 0 || !std::isfinite(value)) {
        return 0;
    }
    // The first value must leave room for the others on both sides.
    const double bound = patience_ == 0 ? 0x1p60 : largest;
    const double size = std::abs(value * scale_);
    if (size > bound || size < 1 / bound) {
        if (--patience_ > 0) {
            return 0;
        }
        scale_ = std::ldexp(1, std::min(-std::ilogb(value), largest_exponent));
    }
    patience_ = outliers;
    return static_cast<float>(value * scale_);
}

void ValueReader::read(const SoftInput& values, std::size_t first, std::span<float> out) {
    const auto widened = [](auto value) { return static_cast<float>(value); };
    switch (values.format()) {
    case SoftFormat::f32:
        return read_values<float>(values, first, out, [](float value) {
            constexpr std::int32_t exponent = 0x7f80'0000;
            const auto bits = std::bit_cast<std::int32_t>(value);
            return std::bit_cast<float>((bits & exponent) == exponent ? 0 : bits);
        });
    case SoftFormat::f64:
        return read_values<double>(values, first, out,
                                   [this](double value) { return narrowed(value); });
    case SoftFormat::i8:
        return read_values<std::int8_t>(values, first, out, widened);
    case SoftFormat::u8:
        return read_values<std::uint8_t>(values, first, out,
                                         [](int value) { return static_cast<float>(value - 128); });
    case SoftFormat::i16:
        return read_values<std::int16_t>(values, first, out, widened);
    }
}

ValueBuffer::ValueBuffer(std::size_t capacity)
    : values_{std::make_unique_for_overwrite<float[]>(capacity)}, // NOLINT(*-avoid-c-arrays)
      capacity_{capacity} {}

void ValueBuffer::restart(std::size_t zeros) {
    size_ = 0;
    first_ = -static_cast<StreamPosition>(zeros);
    reader_ = {};
    append_zeros(zeros);
}

void ValueBuffer::append(const SoftInput& values, std::size_t first, std::size_t count) {
    reader_.read(values, first, {values_.get() + size_, count});
    size_ += count;
}

void ValueBuffer::append_zeros(std::size_t count) {
    std::fill_n(values_.get() + size_, count, 0.0F);
    size_ += count;
}

void ValueBuffer::forget_before(StreamPosition position) {
    if (position > first_) {
        std::copy(at(position), at(end()), values_.get());
        size_ = static_cast<std::size_t>(end() - position);
        first_ = position;
    }
}

} // namespace rslist::detail
