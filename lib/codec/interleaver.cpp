#include "codec/interleaver.hpp"

#include <cstring>
#include <type_traits>

namespace rslist::detail {

void copy_strided(const void* from, std::size_t from_step, void* to, std::size_t to_step,
                  std::size_t count, std::size_t bytes) noexcept {
    const auto copy = [=](auto size) {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < count; ++i) {
            std::memcpy(static_cast<std::byte*>(to) + i * to_step * size,
                        static_cast<const std::byte*>(from) + i * from_step * size, size);
        }
    };
    // A size known to the compiler makes each copy one move.
    switch (bytes) {
    case 1:
        return copy(std::integral_constant<std::size_t, 1>{});
    case 2:
        return copy(std::integral_constant<std::size_t, 2>{});
    case 4:
        return copy(std::integral_constant<std::size_t, 4>{});
    case 8:
        return copy(std::integral_constant<std::size_t, 8>{});
    default:
        return copy(bytes);
    }
}

void Interleaver::prepare(std::size_t width) {
    parts_.resize(depth_ * length_ * width);
    width_ = width;
}

void Interleaver::split(ConstSymbolSpan frame) {
    prepare(frame.width());
    for (std::size_t index = 0; index < depth_; ++index) {
        copy_strided(frame.subspan(index * block_, block_).data(), depth_, part(index).data(), 1,
                     length_ / block_, block_ * width_);
    }
}

SymbolSpan Interleaver::part(std::size_t index) noexcept {
    return {parts_.data() + index * length_ * width_, length_, width_};
}

void Interleaver::merge(std::size_t index, SymbolSpan frame) noexcept {
    copy_strided(part(index).data(), 1, frame.subspan(index * block_, block_).data(), depth_,
                 length_ / block_, block_ * width_);
}

void Interleaver::merge(SymbolSpan frame) noexcept {
    for (std::size_t index = 0; index < depth_; ++index) {
        merge(index, frame);
    }
}

} // namespace rslist::detail
