#include "words/reader.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"

namespace rslist::apps {

std::string SoftShape::rule() const {
    return fmt::format("a {} has {} x {} = {} values", noun, rows, columns, values());
}

std::unique_ptr<RecordReader> symbol_reader(Input& input, Format format, const SymbolShape& shape) {
    if (format != Format::bin) {
        return symbol_text_reader(input, format, shape);
    }
    const std::size_t width = shape.field.symbol_bytes();
    return binary_reader(input, format, shape.length * width,
                         fmt::format("a {} has {} of {}", shape.noun,
                                     counted(shape.length, "symbol"), counted(width, "byte")));
}

std::unique_ptr<RecordReader> soft_reader(Input& input, Format format, const SoftShape& shape) {
    if (shape.columns > input_limits::soft_values / shape.rows) {
        fail("a {} would have {} x {} soft values, past the limit of {}", shape.noun, shape.rows,
             shape.columns, input_limits::soft_values);
    }
    if (format == Format::dec) {
        return soft_text_reader(input, shape);
    }
    if (format == Format::npy) {
        return npy_reader(input, shape);
    }
    const std::size_t width = format == Format::f32 ? sizeof(float) : 1;
    return binary_reader(
        input, format, shape.values() * width,
        fmt::format("{} of {} in {}", shape.rule(), counted(width, "byte"), name(format)));
}

} // namespace rslist::apps
