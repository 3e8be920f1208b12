#pragma once

#include "module.hpp"

#include <rslist/soft.hpp>
#include <rslist/symbols.hpp>

#include <span>

namespace rslist::python {

/// Holds the memory of a contiguous, aligned Python object, or nothing for None. It needs the GIL
/// to be made and destroyed, but not in between.
class Buffer {
public:
    enum class Use { read = 0, write = PyBUF_WRITABLE, read_typed = PyBUF_FORMAT };

    explicit Buffer(py::handle object, Use use = Use::read);
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;
    ~Buffer() { PyBuffer_Release(&view_); }

    [[nodiscard]] SymbolSpan symbols() const noexcept;
    [[nodiscard]] std::span<std::uint8_t> bytes() const noexcept;
    [[nodiscard]] Positions positions() const noexcept;
    /// Needs Use::read_typed.
    [[nodiscard]] SoftInput soft(SoftKind kind, Positive positive = Positive::zero) const;

private:
    Py_buffer view_{};
};

/// A copy that NumPy can view and write.
template <class Range>
py::bytearray bytearray_of(const Range& range) {
    const auto bytes = std::as_bytes(std::span{range});
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

} // namespace rslist::python
