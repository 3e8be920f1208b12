#include "buffers.hpp"

#include <rslist/error.hpp>

#include <array>
#include <bit>

namespace rslist::python {

Buffer::Buffer(py::handle object, Use use) {
    view_.itemsize = 1;
    if (object.is_none()) {
        return;
    }
    if (PyObject_GetBuffer(object.ptr(), &view_, PyBUF_C_CONTIGUOUS | static_cast<int>(use)) != 0) {
        throw py::error_already_set{};
    }
    const auto width = static_cast<std::size_t>(view_.itemsize);
    if (!std::has_single_bit(width) || width > sizeof(Symbol) ||
        (view_.len > 0 && reinterpret_cast<std::uintptr_t>(view_.buf) % width != 0)) {
        PyBuffer_Release(&view_);
        throw Error{ErrorKind::argument, "a buffer must have aligned items of 1, 2, 4 or 8 bytes"};
    }
}

SymbolSpan Buffer::symbols() const noexcept {
    return {view_.buf, static_cast<std::size_t>(view_.len / view_.itemsize),
            static_cast<std::size_t>(view_.itemsize)};
}

std::span<std::uint8_t> Buffer::bytes() const noexcept {
    return {static_cast<std::uint8_t*>(view_.buf), static_cast<std::size_t>(view_.len)};
}

Positions Buffer::positions() const noexcept {
    return {static_cast<const std::size_t*>(view_.buf), bytes().size() / sizeof(std::size_t)};
}

SoftInput Buffer::soft(SoftKind kind, Positive positive) const {
    constexpr std::array<std::pair<std::string_view, SoftFormat>, 5> formats{
        {{"f", SoftFormat::f32},
         {"d", SoftFormat::f64},
         {"b", SoftFormat::i8},
         {"B", SoftFormat::u8},
         {"h", SoftFormat::i16}}};
    std::string_view given = view_.format != nullptr ? view_.format : "";
    // NumPy names the machine's own byte order in some arrays.
    if (given.starts_with('=') ||
        given.starts_with(std::endian::native == std::endian::little ? '<' : '>')) {
        given.remove_prefix(1);
    }
    for (const auto& [letter, format] : formats) {
        if (given == letter) {
            return {kind, format, view_.buf, symbols().size(), positive};
        }
    }
    throw Error{ErrorKind::argument, "soft values must be float32, float64, int8, uint8 or int16"};
}

} // namespace rslist::python
