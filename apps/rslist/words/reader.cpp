#include "words/reader.hpp"

#include "apps/common/failure.hpp"
#include "io/limits.hpp"

namespace rslist::apps {

std::string SoftShape::rule() const {
    return fmt::format("a {} has {} x {} = {} values", noun, rows, columns, values());
}

std::unique_ptr<RecordReader> symbol_reader(Input& input, Format format, const SymbolShape& shape) {
    if (format == Format::npy) {
        return npy_reader(input, shape);
    }
    if (format != Format::bin) {
        return symbol_text_reader(input, format, shape);
    }
    const std::size_t width = shape.field.symbol_bytes();
    return binary_reader(
        input, {.format = format,
                .symbols = shape.length,
                .symbol_bytes = width,
                .rule = fmt::format("a {} has {} of {}", shape.noun,
                                    counted(shape.length, "symbol"), counted(width, "byte")),
                .may_end_short = shape.may_end_short});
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
    const std::size_t width = soft_type(format).bytes;
    return binary_reader(input, {.format = format,
                                 .symbols = shape.rows,
                                 .symbol_bytes = shape.columns * width,
                                 .rule = fmt::format("{} of {} in {}", shape.rule(),
                                                     counted(width, "byte"), name(format)),
                                 .may_end_short = shape.may_end_short,
                                 .format_flag = shape.format_flag});
}

} // namespace rslist::apps
