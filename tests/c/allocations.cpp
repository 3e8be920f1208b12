#include "c/allocations.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

thread_local std::size_t allocation_count = 0;

[[gnu::noinline]] void* counted_allocation(std::size_t size, std::size_t alignment) {
    ++allocation_count;
    void* memory = nullptr;
    if (posix_memalign(&memory, std::max(alignment, alignof(std::max_align_t)), size) != 0) {
        throw std::bad_alloc{};
    }
    return memory;
}

[[gnu::noinline]] void release(void* memory) noexcept {
    std::free(memory);
}

} // namespace

std::size_t rslist::testing::allocations() {
    return allocation_count;
}

void* operator new(std::size_t size) {
    return counted_allocation(size, 1);
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    ++allocation_count;
    return std::malloc(size);
}

void* operator new(std::size_t size, std::align_val_t alignment) {
    return counted_allocation(size, static_cast<std::size_t>(alignment));
}

void operator delete(void* memory) noexcept {
    release(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    release(memory);
}

void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
    release(memory);
}

void operator delete(void* memory, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
    release(memory);
}
