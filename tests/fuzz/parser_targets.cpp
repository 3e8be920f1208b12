// A parser may refuse its input with a Failure, and do nothing else untoward. What it accepts must
// read back the same once it is written cleanly, and whatever the size of the batches.
#include "apps/common/failure.hpp"
#include "apps/rslist/link/channel_reader.hpp"
#include "coding/paired_reader.hpp"
#include "command/records.hpp"
#include "fuzz/choices.hpp"
#include "fuzz/targets.hpp"
#include "io/limits.hpp"
#include "problems/json_reader.hpp"
#include "text/lists.hpp"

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

/// The bytes as xxd prints them.
std::string dumped(std::string_view bytes) {
    constexpr std::size_t in_line = 16;
    std::string dump;
    for (std::size_t offset = 0; offset < bytes.size(); offset += in_line) {
        std::string digits;
        std::string column;
        for (const char byte : bytes.substr(offset, in_line)) {
            digits += fmt::format("{}{:02x}", column.size() % 2 == 0 ? " " : "",
                                  static_cast<unsigned char>(byte));
            column += byte >= ' ' && byte <= '~' ? byte : '.';
        }
        dump += fmt::format("{:08x}:{:40}  {}\n", offset, digits, column);
    }
    return dump;
}

/// The bytes as their own erasure mask, which fits only if the symbols are as many.
void check_paired(std::string_view bytes, Format format, SymbolShape shape, std::size_t batch) {
    shape.may_end_short = true;
    Input input{bytes, "the input"};
    Input mask{bytes, "the mask"};
    const auto reader =
        paired_reader(symbol_reader(input, format, shape),
                      {binary_reader(mask, {Format::bin, shape.length, 1, "", true}),
                       &Batch::erasure_mask, "--erasure-mask", mask.name(), "byte"},
                      shape.length);
    std::string shares;
    try {
        for (Batch next = reader->next(batch); next.size > 0; next = reader->next(batch)) {
            expect(next.erasure_mask.size() * shape.field.symbol_bytes() == next.bytes.size(),
                   "each symbol has a byte of the mask");
            shares.append(next.erasure_mask.begin(), next.erasure_mask.end());
        }
        expect(shares == bytes, "the whole mask is used");
    } catch (const Mismatch&) {
        expect(format != Format::bin || shape.field.symbol_bytes() > 1, "a mask that fits is read");
    } catch (const Failure&) {
        expect(bytes.starts_with(shares), "the mask is used in order");
    }
}

bool run_words(std::string_view input) {
    static const std::array fields{Field::binary(8),
                                   Field::binary(4),
                                   Field::binary(10),
                                   Field::prime(65537),
                                   Field::prime((1ULL << 60U) - 93),
                                   Field::binary(16)};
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
    } else if (records.error.empty() &&
               shape.field.size() - 1 == ~std::uint64_t{} >> (64 - 8 * width)) {
        expect(read_records(dumped(choices.rest()), Format::hex, shape).bytes == records.bytes,
               "a dump reads as the file does");
    }
    check_paired(choices.rest(), format, shape, 1 + input.size() % 16);
    return records.count > 0;
}

/// All that receive would push, and the message that stops it, if any.
std::pair<std::string, std::string> read_stream(std::string_view bytes, ChannelFormat format,
                                                bool pairs, std::size_t chunk) {
    Input input{bytes, "the input"};
    std::string values;
    try {
        ChannelReader reader{input, format, pairs};
        const std::size_t width = format.is_hard() ? 1 : soft_type(format.values).bytes;
        for (SoftInput next = reader.next(chunk); next.size() > 0; next = reader.next(chunk)) {
            values.append(static_cast<const char*>(next.data()), next.size() * width);
        }
        static_cast<void>(reader.doubts());
    } catch (const Failure& failure) {
        return {values, failure.what()};
    }
    return {values, ""};
}

bool run_soft(std::string_view input) {
    static constexpr std::array formats{ChannelFormat{Format::dec},
                                        ChannelFormat{Format::npy},
                                        ChannelFormat{Format::f64},
                                        ChannelFormat{Format::i16},
                                        one_bit_a_byte,
                                        packed_bits};
    Choices choices{input};
    const ChannelFormat format = formats.at(choices.below(formats.size()));
    const bool bitwise = choices.chance();
    const std::string_view bytes = choices.rest();
    const auto stream = read_stream(bytes, format, !bitwise, 4096);
    expect(stream == read_stream(bytes, format, !bitwise, 8), "the chunk size changes nothing");
    if (format.is_hard()) {
        return !stream.first.empty();
    }
    const SoftShape shape{.noun = "word", .rows = 2, .columns = 3, .bitwise = bitwise};
    const Records records = read_checked(bytes, format.values, shape);
    expect(records.bytes.size() == records.count * shape.values() * soft_type(format.values).bytes,
           "records are whole");
    if (is_raw(format.values)) {
        expect(bytes.starts_with(stream.first) && stream.first.starts_with(records.bytes),
               "raw values are the bytes");
        return records.count > 0;
    }
    const std::vector<double> values = records.as<double>();
    if (std::ranges::none_of(values, [](double value) { return std::isnan(value); })) {
        const std::string text = fmt::format("{}", fmt::join(values, "\n"));
        const std::string array =
            testing::npy_array("<f8", fmt::format("({},)", values.size()), records.bytes);
        for (const auto& [clean, as] : {std::pair{text, Format::dec}, {array, Format::npy}}) {
            expect(read_records(clean, as, shape).bytes == records.bytes &&
                       read_stream(clean, {as}, false, 8).first == records.bytes,
                   "values read back, as words and as a stream");
        }
    }
    return records.count > 0;
}

bool run_lists(std::string_view text) {
    constexpr std::size_t quick_to_rewrite = 1000;
    std::vector<std::uint64_t> list;
    try {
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

Target soft_values() {
    const std::string bytes(48, '\x3c');
    return {run_soft,
            {"\0\1"s + "+1.5 -0.0 1e-3 inf -inf 1e999\n", "\0\0"s + "0,5;0,25;1\r\n1,5e2;2;3\r\n",
             "\0\0"s + "p = [[0.1f, 0.2, 0.7],\n [1, 2,\n 3]] # rows\n",
             "\0\1"s + "0,-1.5\n1,-1.2\n2,0.5\n3,1.5\n4,-2.5\n5,0.25\n",
             "\0\1"s + "1\n\u22122\n3\n4\u00a05\n6",
             "\1\1"s + testing::npy_array("<f4", "(2, 2, 3)", bytes),
             "\1\0"s + testing::npy_array(">f8", "(2, 3)", bytes, true, 2),
             "\1\1"s + testing::npy_array("<f2", "(4, 6)", bytes, true, 3),
             "\1\0"s + testing::npy_array("int8", "(24, 2)", bytes, true),
             "\1\1"s + testing::npy_array("|u1", "(48,)", bytes) +
                 testing::npy_array(">i2", "(24, 1)", bytes),
             "\2\1"s + bytes, "\3\1"s + "1.5 -2.5 0.5 1.0 2.0 3.0\n", "\4\1\0\1\1\0\1"s}};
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
