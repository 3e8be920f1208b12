// Numbers and columns with two readings get the one that was meant, or a message.
#include "apps/common/failure.hpp"
#include "command/cases.hpp"
#include "text/lists.hpp"

BOOST_AUTO_TEST_SUITE(ambiguous_text)

using namespace rslist;
using namespace rslist::testing;
using apps::Format;

Records symbols(const std::string& text, Format format, unsigned bits = 8) {
    return read_records(
        text, format, apps::SymbolShape{.noun = "word", .field = Field::binary(bits), .length = 4});
}

Records soft_values(const std::string& text) {
    return read_records(text, Format::dec,
                        apps::SoftShape{.noun = "word", .rows = 14, .columns = 3, .bitwise = true});
}

void check_refused(const Records& records, std::string_view cause) {
    BOOST_TEST(records.count == 0);
    check_holds(records.error, cause);
}

BOOST_AUTO_TEST_CASE(an_array_of_decimal_literals_is_not_taken_for_hex) {
    for (const char* text : {"[1, 2, 16, 32]", "uint8_t w[] = {0x01, 2,\n16u, 32};",
                             "[ 1  2 16 32]", "bytes([1, 2, 16, 200])", "{001, 002, 016, 032}"}) {
        check_refused(symbols(text, Format::hex), "give --format dec, or write 0x");
    }
    for (const char* text : {"1 2 16 32", "[01, 02, 16, 32]", "[1, 2, 0x16, 0x32]", "[01021632]",
                             "['1', '2', '16', '32']"}) {
        BOOST_TEST(symbols(text, Format::hex).bytes == unhexed("1 2 16 32"), text);
    }
    BOOST_TEST(symbols("[10, 2, 3, a]\n[1, 2, 16, 32]", Format::hex).bytes ==
               unhexed("10 2 3 a 1 2 16 32"));
}

BOOST_AUTO_TEST_CASE(a_leading_zero_in_an_array_may_be_octal) {
    check_refused(symbols("{1, 2,\n010, 4}", Format::dec), "line 2: '010' is octal");
    BOOST_CHECK_THROW(static_cast<void>(apps::parse_list("{1, 010}")), apps::Failure);
    for (const char* text : {"001 007 010 009", "[001, 007, 010, 009]", "{01, 07, 10, 9}"}) {
        BOOST_TEST(symbols(text, Format::dec).bytes == unhexed("1 7 a 9"), text);
    }
}

BOOST_AUTO_TEST_CASE(a_point_before_three_zeros_may_separate_thousands) {
    check_refused(symbols("5 1.000 7 8", Format::dec, 10), "line 1: '1.000' may have");
    BOOST_CHECK_THROW(static_cast<void>(apps::parse_list("5\n1.000")), apps::Failure);
    BOOST_TEST(symbols("5 1.000 7 8", Format::dec).bytes == unhexed("5 1 7 8"));
    BOOST_TEST(symbols("1.000 0.000 1.000 9.000", Format::dec, 16).as<std::uint16_t>() ==
               (std::vector<std::uint16_t>{1, 0, 1, 9}));
}

BOOST_AUTO_TEST_CASE(signed_bytes) {
    BOOST_TEST(symbols("[-1, -128, 127, 0]", Format::dec).bytes == unhexed("ff 80 7f 0"));
    check_refused(symbols("1 -1 200 3", Format::dec), "? for an erased symbol");
    check_refused(symbols("1 -129 2 3", Format::dec), "'-129'");
    check_refused(symbols("1 -1 2 3", Format::dec, 10), "'-1'");
}

double soft_value(std::size_t i) {
    return static_cast<double>(i * 7 % 11) - 5.5;
}

/// Two words, in lines of `width` values after what `first` gives for the line's number.
template <class First>
std::string soft_lines(std::size_t width, First first) {
    std::string text;
    for (std::size_t i = 0; i < 84; ++i) {
        const std::size_t line = i / width;
        text += i % width == 0 ? fmt::to_string(first(line)) : "";
        text += fmt::format(",{}{}", soft_value(i), (i + 1) % width == 0 ? "\n" : "");
    }
    return text;
}

BOOST_AUTO_TEST_CASE(an_index_column_is_left_out) {
    std::vector<double> expected(84);
    for (std::size_t i = 0; i < expected.size(); ++i) {
        expected[i] = soft_value(i);
    }
    for (const std::size_t width : {1, 2, 3, 6, 14}) {
        for (const std::string& text :
             {soft_lines(width, [](std::size_t line) { return line; }),
              soft_lines(width, [&](std::size_t line) { return 1 + line % (42 / width); })}) {
            const Records records = soft_values(text);
            BOOST_TEST(records.as<double>() == expected, text << records.error);
        }
    }
    const Records plain = soft_values(soft_lines(2, [](std::size_t line) { return line % 4; }));
    BOOST_TEST(plain.count == 3);
}

BOOST_AUTO_TEST_CASE(other_rising_columns_are_refused) {
    const auto count = [](std::size_t line) { return line; };
    check_refused(soft_values(soft_lines(1, [](double line) { return line / 8; })), "a time");
    check_refused(soft_values(",0\n" + soft_lines(1, count)), "any header");
    check_refused(soft_values(soft_lines(42, count)), "if the first is an index");
    check_refused(soft_values(soft_lines(1, [](std::size_t line) { return line + line / 30; })),
                  "the index '31' does not follow 29");
}

BOOST_AUTO_TEST_CASE(soft_values_decode_at_any_scale) {
    for (const double scale : {1.0, 1e50, 1e-50}) {
        // Three wrong bytes, one past the hard decoder's reach, whose wrong bits are weak.
        std::vector<double> values;
        for (const char byte : unhexed(small_word_text)) {
            for (unsigned bit = 8; bit-- > 0;) {
                const double sign = (static_cast<unsigned char>(byte) >> bit) % 2 == 0 ? 1 : -1;
                values.push_back(scale * sign * (values.size() % 40 == 3 ? -0.05 : 1));
            }
        }
        const std::string decode = "decode --soft samples --max-false-accept 1e-3 "
                                   "--output-format hex" +
                                   small_code_flags;
        check_output(run(decode + "--format dec", dec_line(values)), small_message_text);
        check_output(run(decode + "--format npy", npy_array("float64", "(112,)", bytes_of(values))),
                     small_message_text);
    }
}

BOOST_AUTO_TEST_CASE(a_problem_may_have_its_numbers_as_strings) {
    const auto solve = [](const std::string& one) {
        return run("approximate --field 7",
                   R"({"moduli":[[1,0,)" + one +
                       R"(]],"matrix":[[[1],[0,1]]],"degree_bounds":[2,1]})");
    };
    check_output(solve(R"("1")"), solve("1").out);
    check_refusal(solve(R"("1.000")"), "moduli[0][2]");
    check_refusal(solve("1,"), "remove any comma");
}

BOOST_AUTO_TEST_SUITE_END()
