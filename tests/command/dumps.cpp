// A dump reads as the file that was dumped, or is refused with the cause.
#include "command/cases.hpp"
#include "command/dump_samples.hpp"

BOOST_AUTO_TEST_SUITE(dumps)

using namespace rslist;
using namespace rslist::testing;
using apps::Format;
using Cases = std::vector<std::pair<std::string, std::string>>;

Records read(const std::string& text, std::size_t length, Format format = Format::hex,
             unsigned bits = 8) {
    return read_records(
        text, format,
        apps::SymbolShape{.noun = "word", .field = Field::binary(bits), .length = length});
}

void check_reads(const Records& records, const std::string& bytes, const std::string& text) {
    BOOST_TEST((records.error.empty() && records.bytes == bytes), text << records.error);
}

std::string with_line_ends(const std::string& text, std::string_view end) {
    std::string result;
    for (const char c : text) {
        result += c == '\n' ? end : std::string_view{&c, 1};
    }
    return result;
}

BOOST_AUTO_TEST_CASE(words_of_any_length_start_anywhere_in_a_line) {
    for (const auto* samples : {&hex_dumps, &bare_dumps, &decimal_dumps}) {
        const Format format = samples == &decimal_dumps ? Format::dec : Format::hex;
        for (const std::string& dump : *samples) {
            for (const std::size_t length : {2, 5, 7, 10, 14, 35, 70}) {
                check_reads(read(dump, length, format), dumped_file, dump);
            }
            check_reads(read(with_line_ends(dump, "\r\n\r\n"), 14, format), dumped_file, dump);
            check_reads(read(repeated("# a file\n" + dump, 2), 14, format),
                        repeated(dumped_file, 2), dump);
            const Records cut = read(dump, 16 + 17, format);
            BOOST_TEST(cut.bytes == dumped_file.substr(0, 66));
            BOOST_TEST(!cut.error.empty(), dump);
        }
    }
}

BOOST_AUTO_TEST_CASE(wide_symbols_are_little_endian_as_in_the_file) {
    for (const std::string& dump : hex_dumps) {
        check_reads(read(dump, 7, Format::hex, 16), dumped_file, dump);
    }
    for (const std::string& dump : bare_dumps) {
        const Records records = read(dump, 7, Format::hex, 16);
        BOOST_TEST(records.count == 0);
        check_holds(records.error, "needs its offsets");
    }
}

BOOST_AUTO_TEST_CASE(short_dumps_and_excerpts) {
    for (const char* dump :
         {"00000000: 6162 6364 3132                           abcd12\n",
          "00000100: 6162 6364 3132                           xyzzy.\n",
          "00000000  61 62 63 64 31 32                                 |abcd12|\n00000006\n",
          "0000000 61 62 63 64 31 32\n0000006\n", "0000   61 62 63 64 31 32   abcd12",
          "\t0x0000:  6162 6364 3132  abcd12", "616263643132\n", " 61 62 63 64 31 32\n",
          "unsigned char s[] = {\n  0x61, 0x62, 0x63, 0x64, 0x31, 0x32\n};\n"}) {
        check_reads(read(dump, 3), "abcd12", dump);
    }
    const std::string zeros = "0000000" + repeated(" 00", 16) + "\n*\n0000400\n";
    check_reads(read(zeros, 8), std::string(256, '\0'), zeros);
    const std::vector<std::vector<std::size_t>> erased{{1}, {0}};
    BOOST_TEST((read("00000000: 61?? 63?? 3132  abcd12", 3).erased == erased));
}

BOOST_AUTO_TEST_CASE(words_that_resemble_dumps_are_still_words) {
    check_reads(read("00000001 02", 5), unhexed("0 0 0 1 2"), "");
    check_reads(read("0000 0001 0002\n", 3, Format::hex, 16), unhexed("0 0 1 0 2 0"), "");
    check_reads(read("0000: 0001: 0002\n", 3, Format::hex, 16), unhexed("0 0 1 0 2 0"), "");
    check_reads(read(repeated("1f", 30), 60, Format::hex, 4), repeated("\x01\x0f", 30), "");
    check_reads(read("{\n " + repeated(" 0x01,", 12) + "\n 1, 1, 1 // parity\n}", 15),
                std::string(15, '\1'), "");
    // Lines that lack a symbol must not run together.
    check_holds(read(repeated(repeated("01 ", 16) + "\n", 17), 17).error, "line 1: there are 16");
}

BOOST_AUTO_TEST_CASE(what_could_be_misread_is_refused) {
    for (const auto& [dump, cause] :
         Cases{{"0000000 6261 6463\n0000004\n", "'6261' in this dump is not one byte"},
               {"0000000 061141 062143\n", "swapped"},
               {"0000000 141 142 143 144\n", "not one byte"},
               {"00000000: 64636261  abcd\n", "swapped"},
               {"00000000: 6261 6463  abcd\n", "text column shows"},
               {"00000000: 61 62  63 64 65 66\n", "too long to be the text column"},
               {"0000000 01 02\n0000004 05 06\n", "line 2: the offset '0000004' does not follow"},
               {"0000000 01 02\n*\n0000005\n", "does not follow"},
               {"0000000 01 02\n0000000 03 04\n", "2 bytes left over"},
               {"0000000 01 02\n0000002 03 0g\n", "'0g'"},
               {"0000000 01 02\n*\n", "ends after '*'"},
               {"0000000 01 02 03\n0000003\n", "3 bytes left over"},
               {"*\n", "dump with -v"}}) {
        const Records records = read(dump, 4);
        BOOST_TEST(records.count == 0, dump);
        check_holds(records.error, cause);
    }
    for (const char* dump : {"0000000 10 11 12 13\n", "00000000: 1011 1213  ....\n",
                             "0000000     1     2     3     4\n", "0000000 001 002 010 011\n"}) {
        const Records records = read(dump, 4, Format::dec);
        BOOST_TEST(records.count == 0, dump);
        check_holds(records.error, "od -tu1");
    }
}

BOOST_AUTO_TEST_CASE(a_long_repeat_is_given_out_a_batch_at_a_time) {
    apps::Input input{"00000000  01 02 03 04\n*\n400000000000\n", "input"};
    const auto reader =
        symbol_reader(input, Format::hex, {.noun = "word", .field = Field::binary(8), .length = 3});
    std::string bytes;
    while (bytes.size() < 1200) {
        const apps::Batch batch = reader->next(1000);
        BOOST_TEST_REQUIRE((batch.size > 0 && batch.bytes.size() <= 1000));
        bytes.append(batch.bytes.begin(), batch.bytes.end());
    }
    BOOST_TEST(bytes.starts_with(repeated("\1\2\3\4", 300)));
}

BOOST_AUTO_TEST_CASE(the_command_decodes_a_dump_and_signed_bytes) {
    check_output(run("decode --format hex" + small_code_flags,
                     "00000000: 0001 02ff 0405 0607 0809 f09f 84ea 0001  ................\n"
                     "00000010: 0203 0405 0607 0809 f09f 84ea            ............\n"),
                 repeated(small_message_text, 2));
    check_output(run("decode --radius 0 --format dec --output-format hex" + small_code_flags,
                     "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -16, -97, -124, -22]"),
                 small_message_text);
}

BOOST_AUTO_TEST_SUITE_END()
