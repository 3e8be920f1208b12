#pragma once

#include <cstddef>
#include <memory>

namespace rslist::detail {

/// The widest vector of any kernel.
inline constexpr std::size_t max_vector_bytes = 64;

/// A number of bytes, rounded up to a multiple of that.
constexpr std::size_t whole_vectors(std::size_t bytes) noexcept {
    return (bytes + max_vector_bytes - 1) / max_vector_bytes * max_vector_bytes;
}

/// An array that starts on a vector boundary. Its elements start as zeros.
template <class T>
class Aligned {
public:
    Aligned() = default;
    // Aligning by hand keeps the allocator on its fast path.
    explicit Aligned(std::size_t size)
        : storage_{std::make_unique<T[]>(size + max_vector_bytes / sizeof(T))} {
        std::size_t space = size * sizeof(T) + max_vector_bytes;
        void* start = storage_.get();
        data_ = static_cast<T*>(std::align(max_vector_bytes, size * sizeof(T), start, space));
    }

    [[nodiscard]] T* data() noexcept { return data_; }
    [[nodiscard]] const T* data() const noexcept { return data_; }
    T& operator[](std::size_t index) noexcept { return data_[index]; }
    const T& operator[](std::size_t index) const noexcept { return data_[index]; }

private:
    std::unique_ptr<T[]> storage_;
    T* data_ = nullptr;
};

} // namespace rslist::detail
