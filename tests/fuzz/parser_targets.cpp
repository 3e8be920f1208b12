// A parser may refuse its input with a Failure, and do nothing else untoward. What it accepts must
// read back the same once it is written cleanly, and whatever the size of the batches.
#include "fuzz/targets.hpp"

#include "apps/common/failure.hpp"
#include "command/records.hpp"
#include "io/limits.hpp"
#include "problems/json_reader.hpp"
#include "text/lists.hpp"
#include "text/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace rslist::fuzz {
namespace {

using namespace std::string_literals;
using namespace apps;
using testing::read_records;
using testing::Records;

template <class Shape>
Records read_checked(std::string_view bytes, Format format, const Shape& shape) {
    Records records = read_records(bytes, format, shape);
    expect(records == read_records(bytes, format, shape, 1), "the batch size changes nothing");
    const bool ascii = std::ranges::all_of(bytes, [](char c) { return c > 0 && c <= '~'; });
    if (ascii && (format == Format::hex || format == Format::dec)) {
        expect(records == read_records(testing::widened(bytes, 2, false, true), format, shape),
               "UTF-16 reads as ASCII does");
    }
    return records;
}

/// A * in a dump can stand for more words than there is time to read.
bool has_many_words(std::string_view bytes, Format format, const SymbolShape& shape) {
    constexpr std::size_t many = 1000;
    Input input{bytes, "the input"};
    try {
        const auto reader = symbol_reader(input, format, shape);
        std::size_t words = 0;
        while (words < many && reader->next(1).size > 0) {
            ++words;
        }
        return words == many;
    } catch (const Failure&) {
        return false;
    }
}

bool run_words(std::string_view input) {
    static const std::array fields{Field::binary(8), Field::binary(4), Field::binary(10),
                                   Field::prime(65537), Field::prime((1ULL << 60U) - 93)};
    Choices choices{input};
    const Format format =
        std::array{Format::hex, Format::dec, Format::bin, Format::npy}.at(choices.below(4));
    const SymbolShape shape{
        .noun = "word", .field = fields.at(choices.below(fields.size())), .length = 4};
    if (has_many_words(choices.rest(), format, shape)) {
        return false;
    }
    const Records records = read_checked(choices.rest(), format, shape);
    const std::size_t width = shape.field.symbol_bytes();
    expect(records.bytes.size() == records.count * shape.length * width, "records are whole");
    if (format != Format::bin) {
        const ConstSymbolSpan symbols{records.bytes.data(), records.bytes.size() / width, width};
        for (std::size_t i = 0; i < symbols.size(); ++i) {
            expect(symbol_at(symbols, i) < shape.field.size(), "it is a symbol");
        }
        const Format text = format == Format::npy ? Format::dec : format;
        const std::string clean = symbol_lines(symbols, shape.length, text, shape.field);
        expect(read_records(clean, text, shape).bytes == records.bytes, "words read back");
    }
    return records.count > 0;
}

template <Format format>
bool run_soft(std::string_view input) {
    Choices choices{input};
    const SoftShape shape{
        .noun = "word", .rows = 2, .columns = 3, .bitwise = choices.below(2) == 0};
    const Records records = read_checked(choices.rest(), format, shape);
    const std::vector<double> values = records.as<double>();
    expect(values.size() == records.count * shape.values(), "records are whole");
    if (format == Format::dec) {
        const std::string clean = fmt::format("{}", fmt::join(values, "\n"));
        expect(read_records(clean, format, shape).bytes == records.bytes, "values read back");
    }
    return records.count > 0;
}

void read_as_table(std::string_view text) {
    Input input{text, "the input"};
    TableRows rows{input,
                   [](const Cells& cells) { return cells.size() > 1 && parse_cell(cells[1]); }};
    while (const auto cells = rows.next()) {
        expect(!cells->empty(), "a row has a cell");
    }
}

bool run_lists(std::string_view text) {
    constexpr std::size_t quick_to_rewrite = 1000;
    std::vector<std::uint64_t> list;
    try {
        read_as_table(text);
        Input input{text, "the input"};
        list = read_list(input);
    } catch (const Failure&) {
        return false;
    }
    expect(list.size() <= input_limits::list, "the limit holds");
    list.resize(std::min(list.size(), quick_to_rewrite));
    expect(parse_list(fmt::format("{}", fmt::join(list, ","))) == list, "lists read back");
    return true;
}

bool run_json(std::string_view input) {
    Choices choices{input};
    const bool interpolation = choices.below(2) == 0;
    Input text{choices.rest(), "the input"};
    ProblemReader reader{text};
    InterpolationProblem first;
    ApproximationProblem second;
    try {
        while (interpolation ? reader.next(first) : reader.next(second)) {
            expect(choices.rest().find('{') != std::string_view::npos, "it is an object");
        }
    } catch (const Failure&) {
        return false;
    }
    return true;
}

} // namespace

Target words() {
    return {
        run_words,
        {"\0\0"s + "00 01 fe ff\r\n# note\n0x10,0x11,?,0x13", "\0\1"s + "12?f\n01020304\n",
         "\0\2"s + "\xef\xbb\xbf" + "3ff:000:001:002\n03ff0000 00010002",
         "\1\3"s + "const int w[2][4] = {{1, 2, /* x */ 3, 4u},\n {5, 6,\n 7, 65536}};",
         "\1\4"s + "np.array([1, 2.0, 3e2, +4], dtype=uint64)\n\"1\";\"2\";\"3\";\"4\"",
         "\1\0"s + testing::widened("1 2 3 4\n5 6 7 8", 4, true, true),
         "\0\0"s + "00000000: 6162 ??64 3132  ab.d12\n00000006: 0001  ..\n",
         "\0\2"s + "00000000  01 02 03 00  |....|\n*\n00000010\n",
         "\1\0"s + "0000000    1   -2    3 -128\n*\n0000020\n[-1, 09, 010, 1.000]",
         "\0\0"s + std::string(60, 'a') + "\n0102\n 01 02 03 04 05 06 07 08\n",
         "\0\2"s + "unsigned char s[] = {\n  0x01, 0x02, 0x03, 0x00, 0x01, 0x02, 0x03, 0x00\n};",
         "\3\2"s + testing::npy_array(">h", "(2, 4)", std::string(16, '\1'), true),
         "\2\0"s + "10 20 30 40 50 60 70 80\n"}};
}

Target soft_text() {
    return {run_soft<Format::dec>,
            {"\0"s + "+1.5 -0.0 1e-3 inf -inf 1e999\n", "\1"s + "0,5;0,25;1\r\n1,5e2;2;3\r\n",
             "\1"s + "p = [[0.1f, 0.2, 0.7],\n [1, 2,\n 3]] # rows\n",
             "\0"s + "0,-1.5\n1,-1.2\n2,0.5\n3,1.5\n4,-2.5\n5,0.25\n",
             "\0"s + "1\n\u22122\n3\n4\u00a05\n6"}};
}

Target npy() {
    const std::string bytes(48, '\x3c');
    return {run_soft<Format::npy>,
            {"\0"s + testing::npy_array("<f4", "(2, 2, 3)", bytes),
             "\1"s + testing::npy_array(">f8", "(2, 3)", bytes, true, 2),
             "\0"s + testing::npy_array("<f2", "(4, 6)", bytes, true, 3),
             "\0"s + testing::npy_array("|u1", "(48,)", bytes) +
                 testing::npy_array(">i2", "(24, 1)", bytes)}};
}

Target lists() {
    return {run_lists,
            {"0,1,5", "0..62, 0x70..0x7f # ranges\r\n18446744073709551615", "points = [1,\n 2e1]",
             "sep=;\n\"1\";\"2\"\n;;\n3;4", testing::widened("1;2;3\n4..9", 2, true, false)}};
}

Target json() {
    return {run_json,
            {"\0"s + R"({"points":[[1,2,3]],"multiplicities":[2],"list_size":3,"weights":[1,-1],)"
                     R"("degree_bound":5.0,"note":"a \" # b"} // c)",
             "\1"s + "# a comment\r\n{\"moduli\":[[1,0,1]],\n\"matrix\":[[[1],[0,1]]],\n"
                     "\"degree_bounds\":[2,1]}\n"}};
}

} // namespace rslist::fuzz
