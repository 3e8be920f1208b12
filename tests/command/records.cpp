#include "command/records.hpp"

#include "apps/common/failure.hpp"

#include <algorithm>

namespace rslist::testing {
namespace {

Records read_all(apps::RecordReader& reader, std::size_t batch_bytes) {
    Records records;
    try {
        for (auto batch = reader.next(batch_bytes); batch.size > 0;
             batch = reader.next(batch_bytes)) {
            records.count += batch.size;
            records.bytes.append(batch.bytes.begin(), batch.bytes.end());
            for (const apps::Annotation& annotation : batch.annotations) {
                records.erased.push_back(annotation.erased);
            }
        }
    } catch (const apps::Failure& failure) {
        records.error = failure.what();
    }
    return records;
}

std::string little_endian(std::size_t value, std::size_t width) {
    std::string bytes;
    for (; bytes.size() < width; value >>= 8U) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

} // namespace

Records read_records(std::string_view bytes, apps::Format format, const apps::SymbolShape& shape,
                     std::size_t batch) {
    apps::Input input{bytes, "input"};
    return read_all(*symbol_reader(input, format, shape), batch);
}

Records read_records(std::string_view bytes, apps::Format format, const apps::SoftShape& shape,
                     std::size_t batch) {
    apps::Input input{bytes, "input"};
    return read_all(*soft_reader(input, format, shape), batch);
}

std::string widened(std::string_view ascii, std::size_t width, bool big_endian, bool marked) {
    std::u16string units = marked ? u"\ufeff" : u"";
    units.append(ascii.begin(), ascii.end());
    std::string text;
    for (const char16_t unit : units) {
        std::string bytes = little_endian(unit, width);
        if (big_endian) {
            std::ranges::reverse(bytes);
        }
        text += bytes;
    }
    return text;
}

std::string npy_array(std::string_view dtype, std::string_view shape, std::string_view elements,
                      bool fortran_order, int version) {
    const std::size_t length_bytes = version == 1 ? 2 : 4;
    const std::size_t header_bytes = 120 - length_bytes;
    const std::string dictionary =
        fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': {}, }}", dtype,
                    fortran_order ? "True" : "False", shape);
    return fmt::format("\x93NUMPY{}{}{:{}}\n{}", little_endian(version, 2),
                       little_endian(header_bytes, length_bytes), dictionary, header_bytes - 1,
                       elements);
}

} // namespace rslist::testing
