#pragma once

#include "algebra/kernels/table.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>

namespace rslist::detail {

/// An array that starts on a vector boundary. Its elements start as zeros.
template <class T>
class Aligned {
public:
    Aligned() = default;
    explicit Aligned(std::size_t size) : Aligned{uninitialised(size)} {
        std::fill_n(data_, size, T{});
    }

    /// For a caller that writes every element before reading it.
    static Aligned uninitialised(std::size_t size) {
        // Aligning by hand keeps the allocator on its fast path.
        Aligned array;
        std::size_t space = size * sizeof(T) + max_vector_bytes;
        array.storage_ = std::make_unique_for_overwrite<T[]>(space / sizeof(T));
        void* start = array.storage_.get();
        array.data_ = static_cast<T*>(std::align(max_vector_bytes, size * sizeof(T), start, space));
        return array;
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
