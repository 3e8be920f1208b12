#include "words/reader.hpp"

#include "io/failure.hpp"
#include "io/limits.hpp"
#include "words/binary_reader.hpp"
#include "words/npy_reader.hpp"
#include "words/soft_text_reader.hpp"
#include "words/symbol_text_reader.hpp"

namespace rslist::command {

std::string SoftShape::rule() const {
    return fmt::format("a {} has {} x {} = {} values", noun, rows, columns, values());
}

std::unique_ptr<RecordReader> symbol_reader(Input& input, Format format, const SymbolShape& shape) {
    if (format != Format::bin) {
        return std::make_unique<SymbolTextReader>(input, format, shape);
    }
    const std::size_t width = shape.field.symbol_bytes();
    return std::make_unique<BinaryReader>(input, format, shape.length * width,
                                          fmt::format("a {} has {} of {}", shape.noun,
                                                      counted(shape.length, "symbol"),
                                                      counted(width, "byte")));
}

std::unique_ptr<RecordReader> soft_reader(Input& input, Format format, const SoftShape& shape) {
    if (shape.columns > input_limits::soft_values / shape.rows) {
        fail("a {} would have {} x {} soft values, past the limit of {}", shape.noun, shape.rows,
             shape.columns, input_limits::soft_values);
    }
    if (format == Format::dec) {
        return std::make_unique<SoftTextReader>(input, shape);
    }
    if (format == Format::npy) {
        return std::make_unique<NpyReader>(input, shape);
    }
    const std::size_t width = format == Format::f32 ? sizeof(float) : 1;
    return std::make_unique<BinaryReader>(
        input, format, shape.values() * width,
        fmt::format("{} of {} in {}", shape.rule(), counted(width, "byte"), name(format)));
}

} // namespace rslist::command
