// Text as people save it reads as clean text does, or is refused with the cause.
#include "apps/common/failure.hpp"
#include "command/cases.hpp"
#include "text/lists.hpp"
#include "text/numbers.hpp"

#include <cmath>

BOOST_AUTO_TEST_SUITE(text)

using namespace rslist;
using namespace rslist::testing;
using apps::Format;
using Cases = std::vector<std::pair<std::string, std::string>>;

Records symbols(const std::string& text, Format format, unsigned bits = 8) {
    return read_records(
        text, format, apps::SymbolShape{.noun = "word", .field = Field::binary(bits), .length = 4});
}

Records soft_values(const std::string& text) {
    return read_records(text, Format::dec,
                        apps::SoftShape{.noun = "word", .rows = 2, .columns = 3, .bitwise = false});
}

std::vector<std::uint64_t> list_file(const std::string& text) {
    apps::Input input{text, "input"};
    return read_list(input);
}

/// Two rows in every way that does not depend on what their values are.
std::vector<std::string> savings(const std::vector<std::string>& a,
                                 const std::vector<std::string>& b) {
    const auto joined = [&](std::string_view between, std::string_view layout) {
        return fmt::format(fmt::runtime(layout), fmt::join(a, between), fmt::join(b, between));
    };
    const std::string windows = joined(" ", "{}\r\n{}\r\n");
    return {
        joined(" ", "{}\n{}\n"),
        joined(" ", "{}\n{}"),
        joined(" ", "{}\r{}\r"),
        windows + "\x1a",
        joined(" ", "\ufeff{}\n\ufeff{}\n"),
        widened(windows, 2, false, true),
        widened(windows, 2, true, true),
        widened(windows, 2, false, false),
        widened(windows, 2, true, false),
        widened(windows, 4, false, true),
        widened(windows, 4, true, true),
        joined("\t", "{}\t\n{}\n"),
        joined("\u00a0", "{}\n{}\n"),
        joined(",", "{},\n,,,\n{},\n"),
        joined(";", "sep=;\n{}\n{}\n"),
        joined(":", "{}\n{}\n"),
        joined(" ", "```text\n{}\n{}\n```\n"),
        joined("), np.int64(", "[np.int64({})]\n[np.int64({})]\n"),
        joined("\",\"", "\"{}\"\n\"{}\"\n"),
        joined("  ", "\n# caf\xe9\n  {} # one\n \t\n{} // two\n\n"),
        joined(", ", "[{}]\n[{}]\n"),
        joined(", ", "words = [[{}], [{}]]\n"),
        joined(" ", "[[{}]\n [{}]]\n"),
        joined(", ", "np.array([[{}],\n          [{}]], dtype=uint8)\n"),
        joined(",\n  ", "static const int a[4] = {{\n  {}\n}};\n/* and\n*/ int b[] =\n{{{}}};\n"),
        joined(", ", "unsigned char a[] = {{\n  {},\n  {}\n}};\nunsigned int a_len = 8;\n")};
}

BOOST_AUTO_TEST_CASE(every_saving_of_words_reads_the_same) {
    const std::string expected = unhexed("00 01 ab ff 10 02 03 04");
    for (const std::string& saved :
         savings({"00", "1", "AB", "0xff"}, {"0X10", "02", "03", "04"})) {
        const Records records = symbols(saved, Format::hex);
        BOOST_TEST((records.error.empty() && records.bytes == expected), saved << records.error);
    }
    for (const std::string& saved :
         savings({"0", "+1", "171u", "0xff"}, {"16", "2.0", "3", "4e0"})) {
        const Records records = symbols(saved, Format::dec);
        BOOST_TEST((records.error.empty() && records.bytes == expected), saved << records.error);
    }
}

BOOST_AUTO_TEST_CASE(every_saving_of_soft_values_reads_the_same) {
    const std::string expected = bytes_of(std::vector{1.5, -0.0, 2e-3, HUGE_VAL, -7.0, 0.25});
    for (const std::string& saved : savings({"+1.5", "-0.0", "2E-3"}, {"inf", "-7.", ".25f"})) {
        const Records records = soft_values(saved);
        BOOST_TEST((records.error.empty() && records.bytes == expected), saved << records.error);
    }
    for (const char* saved :
         {"1,5 -0,0 2e-3 1e999 \u22127 0,25", "1,5;-0;0,002\nInfinity;-7;0,25",
          R"("1,5","-0,0","0,002","inf","-7","0,25")", "1.5\n-0.0\n0.002\n+inf\n-7\n0.25\n"}) {
        BOOST_TEST(soft_values(saved).bytes == expected, saved);
    }
    BOOST_TEST(soft_values("1,2,3\n4, 5, 6").bytes == soft_values("1 2 3 4 5 6").bytes);
}

BOOST_AUTO_TEST_CASE(every_saving_of_a_list_reads_the_same) {
    const std::vector<std::uint64_t> expected{7, 0, 1, 2, 16, 3, 3};
    for (const std::string& saved : savings({"7", "0..2"}, {"0x10", "3", "3..3"})) {
        BOOST_TEST(list_file(saved) == expected, saved);
    }
    BOOST_TEST(apps::parse_list("7,0..2,16,3,3") == expected);
    BOOST_TEST(apps::parse_list("").empty());
    BOOST_TEST(apps::parse_list("10,200,300").size() == 3);
}

BOOST_AUTO_TEST_CASE(unseparated_hex_is_cut_by_the_width_of_a_symbol) {
    for (const char* saved : {"0001abff", "0x0001ABFF", "0001 abff", "bytes.fromhex('0001abff')",
                              R"(b'\x00\x01\xab\xff')", R"(char w[] = "\x00\x01\xab\xff";)"}) {
        BOOST_TEST(symbols(saved, Format::hex).bytes == unhexed("0 1 ab ff"), saved);
    }
    BOOST_TEST(symbols("12af\n01020a0f", Format::hex, 4).bytes == unhexed("1 2 a f 1 2 a f"));
    for (const char* saved : {"3ff000001200", "03ff000000010200"}) {
        BOOST_TEST(symbols(saved, Format::hex, 10).bytes == unhexed("ff 3 0 0 1 0 0 2"));
    }
    // Two bytes are not four nibbles.
    check_holds(symbols("01 02", Format::hex, 4).error, "2 symbols, but a word has 4");
}

BOOST_AUTO_TEST_CASE(a_question_mark_erases) {
    const std::vector<std::vector<std::size_t>> expected{{1, 2}};
    for (const char* saved : {"01 ? ? 04", "01 ?? ?? 04", "01????04", "01??04"}) {
        BOOST_TEST((symbols(saved, Format::hex).erased == expected), saved);
    }
}

BOOST_AUTO_TEST_CASE(bad_words_are_refused_after_the_good_ones) {
    for (const auto& [line, cause] :
         Cases{{"1 2 3", "line 2: there are 3 symbols, but a word has 4"},
               {"1 2 3 4 5", "5 symbols"},
               {"1 2 3 256", "'256' at position 3 is outside GF(2^8)"},
               {"1 2 3 -400", "'-400' is not a whole number from 0 to 255"},
               {"1 2 3 4.5", "'4.5'"},
               {"1 2 3 18446744073709551617", "18446744073709551617"},
               {"1 2 3 f0", "--format hex"},
               {"1,2,,3,4", "empty cell"},

               {"Received words", "title"},
               {"a,b,c,d,symbol", "title"},
               {"[1, 2, 3", "inside brackets"},
               {"#DIV/0!,2,3,4", "spreadsheet"},
               {"]", "closes no bracket"},
               {"/* 1 2 3 4", "comment"},
               {std::string{"1 2\0", 4}, "binary"}}) {
        const Records records = symbols("1 2 3 4\n" + line, Format::dec);
        BOOST_TEST(records.count == 1, line);
        check_holds(records.error, cause);
    }
    check_holds(symbols("Decoded data\n1 2 3 4", Format::hex).error, "title");
    check_holds(symbols("0102030", Format::hex).error, "7 hex digits");
    check_holds(symbols(widened("1 2 3 4", 2, false, true) + "5", Format::dec).error, "UTF-16");
}

BOOST_AUTO_TEST_CASE(bad_soft_values_are_refused) {
    for (const auto& [saved, cause] : Cases{{"1 2 3 4 5", "5 values, but a word has 2 x 3 = 6"},
                                            {"1 2 3 4\n5 6 7\n", "7 values since line 1"},
                                            {"1,(2),3,4,5,6", "minus sign"},
                                            {"1 2 3 4 5 nan", "NaN"},
                                            {"1 2 3 4 5 6x", "'6x' is not a number"},
                                            {"1 2\n3 4\n5 6", "transposed"},
                                            {"llr\n1 2 3 4 5 6", "title"},
                                            {"0,5\n0,5\n0,5\n0,5\n0,5\n0,5", "decimal comma"},
                                            {"0,5,0,5,0,5,0,5,0,5,0,5", "decimal comma"}}) {
        const Records records = soft_values(saved);
        BOOST_TEST(records.count == 0, saved);
        check_holds(records.error, cause);
    }
}

BOOST_AUTO_TEST_CASE(bad_lists_are_refused) {
    for (const char* list : {"-1", "1.5", "0-62", "0:62", "5..2", "1..", "..1", "1..2..3", "1...3",
                             "1,,2", ",1,2", "5,\"12,345\"", "5;12 345", "5\n1,000\n", "x",
                             "18446744073709551616", "0..18446744073709551615"}) {
        BOOST_CHECK_THROW(static_cast<void>(apps::parse_list(list)), apps::Failure);
    }
}

BOOST_AUTO_TEST_CASE(sizes_take_suffixes) {
    for (const char* size :
         {"1572864", "1536K", "1536kb", "1.5M", "1.5MiB", "1.5 MiB", "1572864B"}) {
        BOOST_TEST(apps::parse_bytes(size).value_or(0) == 1572864, size);
    }
    BOOST_TEST(apps::parse_bytes("4G").value_or(0) == std::uint64_t{4} << 30U);
    for (const char* size : {"", "G", "-1K", "4X", "4iB", "4GG", "1e30", "nan"}) {
        BOOST_TEST(!apps::parse_bytes(size), size);
    }
}

BOOST_AUTO_TEST_SUITE_END()
