// The recent values of a stream, as finite floats.
#pragma once

#include <rslist/soft.hpp>

#include <cstdint>
#include <memory>

namespace rslist::detail {

/// Counts the values of a stream. Those before its start are 0.
using StreamPosition = std::int64_t;

/// Throws Error unless there is one value for each bit.
void require_soft_bits(const SoftInput& values);

/// Turns values into floats, and NaN and infinity into 0, the same however they are cut up.
class ValueReader {
public:
    /// Reads as many as `out` takes, from value `first` on.
    void read(const SoftInput& values, std::size_t first, std::span<float> out);

private:
    float narrowed(double value);

    /// Doubles beyond the range of a float are multiplied by this power of two.
    double scale_ = 1;
    /// Doubles in a row that must be out of range before the scale follows them.
    int patience_ = 0;
};

class ValueBuffer {
public:
    explicit ValueBuffer(std::size_t capacity);

    /// Starts a stream at position 0, after that many zeros.
    void restart(std::size_t zeros);
    [[nodiscard]] std::size_t room() const noexcept { return capacity_ - size_; }
    /// There must be room.
    void append(const SoftInput& values, std::size_t first, std::size_t count);
    void append_zeros(std::size_t count);
    void forget_before(StreamPosition position);

    [[nodiscard]] StreamPosition end() const noexcept {
        return first_ + static_cast<StreamPosition>(size_);
    }
    [[nodiscard]] const float* at(StreamPosition position) const noexcept {
        return values_.get() + (position - first_);
    }

private:
    /// Not a vector, which would touch memory that a short stream never needs.
    std::unique_ptr<float[]> values_; // NOLINT(*-avoid-c-arrays)
    std::size_t capacity_;
    std::size_t size_ = 0;
    StreamPosition first_ = 0;
    ValueReader reader_;
};

} // namespace rslist::detail
