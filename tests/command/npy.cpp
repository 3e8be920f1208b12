#include "command/cases.hpp"

#include <cmath>

BOOST_AUTO_TEST_SUITE(npy)

using namespace rslist;
using namespace rslist::testing;

/// Words of 2 rows of 3 values.
Records read(const std::string& bytes, bool bitwise = true) {
    return read_records(
        bytes, apps::Format::npy,
        apps::SoftShape{.noun = "word", .rows = 2, .columns = 3, .bitwise = bitwise});
}

const std::vector<double> one_word{1, -2, 0, 100, -128, 3};

template <class Element>
void check_dtype(const std::string& dtype) {
    std::string elements = bytes_of(std::vector<Element>(one_word.begin(), one_word.end()));
    BOOST_TEST(read(npy_array("<" + dtype, "(6,)", elements)).as<double>() == one_word, dtype);
    for (auto element = elements.begin(); element != elements.end(); element += sizeof(Element)) {
        std::reverse(element, element + sizeof(Element));
    }
    BOOST_TEST(read(npy_array(">" + dtype, "(6,)", elements)).as<double>() == one_word, dtype);
}

BOOST_AUTO_TEST_CASE(signed_types_in_either_byte_order) {
    check_dtype<float>("f4");
    check_dtype<double>("f8");
    check_dtype<std::int8_t>("i1");
    check_dtype<std::int16_t>("i2");
    check_dtype<std::int32_t>("i4");
    check_dtype<std::int64_t>("i8");
}

BOOST_AUTO_TEST_CASE(other_spellings_of_a_dtype) {
    const auto check = [](auto element, std::initializer_list<const char*> spellings) {
        const std::vector<decltype(element)> elements(one_word.begin(), one_word.end());
        for (const char* descr : spellings) {
            BOOST_TEST(read(npy_array(descr, "(6,)", bytes_of(elements))).template as<double>() ==
                           one_word,
                       descr);
        }
    };
    check(float{}, {"<f", "f", "float32", "f4", "=f4", "single"});
    check(double{}, {"<d", "=f8", "float64", "float", "double"});
    check(std::int16_t{}, {"<h", "int16", "i2"});
    check(std::int8_t{}, {"b", "int8"});
    for (const char* descr : {"<l", "int", "float128", "float8", "|b1", "int24"}) {
        check_holds(read(npy_array(descr, "(6,)", std::string(48, '\1'))).error, "the npy dtype");
    }
}

Records read_symbols(const std::string& bytes, const Field& field = Field::binary(8)) {
    return read_records(bytes, apps::Format::npy,
                        apps::SymbolShape{.noun = "word", .field = field, .length = 3});
}

BOOST_AUTO_TEST_CASE(symbols_of_any_width_and_byte_order) {
    const std::string expected = unhexed("0 1 7f 80 ff 5");
    for (const std::size_t width : {1, 2, 4, 8}) {
        for (const std::string type : {"<u", ">u", "<i", ">i"}) {
            std::string elements(6 * width, '\0');
            for (std::size_t i = 0; i < 6; ++i) {
                elements[i * width + (type[0] == '>' ? width - 1 : 0)] = expected[i];
            }
            for (const char* shape : {"(6,)", "(2, 3)"}) {
                const std::string descr = type + std::to_string(width);
                BOOST_TEST(read_symbols(npy_array(descr, shape, elements)).bytes == expected,
                           descr);
            }
        }
    }
    BOOST_TEST(read_symbols(npy_array("|u1", "(2, 3)", unhexed("0 80 1 ff 7f 5"), true)).bytes ==
               expected);
    BOOST_TEST(read_symbols(npy_array("<f4", "(3,)", bytes_of<float>({0, 1, 127}))).bytes ==
               expected.substr(0, 3));
    const std::string large = bytes_of<std::uint64_t>({(1ULL << 60U) - 95, 0, 1});
    BOOST_TEST(
        read_symbols(npy_array("<i8", "(3,)", large), Field::prime((1ULL << 60U) - 93)).bytes ==
        large);
}

BOOST_AUTO_TEST_CASE(symbols_that_do_not_fit_are_refused) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {npy_array("<i2", "(3,)", bytes_of<std::int16_t>({1, 256, 2})),
         "element 1: 256 is outside"},
        {npy_array("<i2", "(3,)", bytes_of<std::int16_t>({1, 2, -1})), "element 2: -1 is outside"},
        {npy_array("<f4", "(3,)", bytes_of<float>({1, 0.5, 2})), "--soft"},
        {npy_array("<f8", "(3,)", bytes_of<double>({1, NAN, 2})), "nan"},
        {npy_array("|u1", "(3, 2)", "abcdef"), "shape is (3, 2)"},
        {npy_array("|u1", "(4,)", "abcd"), "shape is (4)"}};
    for (const auto& [bytes, cause] : cases) {
        const Records records = read_symbols(bytes);
        BOOST_TEST(records.count == 0, cause);
        check_holds(records.error, cause);
    }
    check_holds(read_symbols(npy_array("|i1", "(3,)", "\1\2\xff"), Field::binary(10)).error, "-1");
}

BOOST_AUTO_TEST_CASE(the_command_takes_arrays_of_symbols) {
    const std::string message = unhexed(small_message_text);
    const std::string word = unhexed(small_word_text);
    check_output(run("encode --format npy" + small_code_flags, npy_array("|u1", "(10,)", message)),
                 word);
    check_output(run("decode --format npy" + small_code_flags,
                     npy_array("int8", "(1, 14)", "\x7f" + word.substr(1))),
                 message);
    check_refusal(run("decode --format npy" + small_code_flags,
                      npy_array("<f4", "(14, 8)", bytes_of(std::vector<float>(112, -1)))),
                  "--soft KIND");
}

BOOST_AUTO_TEST_CASE(half_precision) {
    const std::vector<std::uint16_t> halves{0x3c00, 0xc000, 0x0001, 0x7bff, 0xfc00, 0x3555};
    const std::vector<double> expected{1, -2, 0x1p-24, 65504, -HUGE_VAL, 0.333251953125};
    BOOST_TEST(read(npy_array("<f2", "(2, 3)", bytes_of(halves))).as<double>() == expected);
}

BOOST_AUTO_TEST_CASE(unsigned_bytes_are_offset_only_where_a_sign_is_needed) {
    const std::string array = npy_array("|u1", "(6,)", unhexed("81 7e 80 e4 00 83"));
    BOOST_TEST(read(array).as<double>() == one_word);
    BOOST_TEST(read(array, false).as<double>() ==
               (std::vector<double>{129, 126, 128, 228, 0, 131}));
    const std::string wide = npy_array("<u2", "(6,)", repeated("\xff\xff", 6));
    BOOST_TEST(read(wide, false).as<double>() == std::vector<double>(6, 65535));
    check_holds(read(wide).error, "no sign");
}

BOOST_AUTO_TEST_CASE(every_version_shape_and_order) {
    const std::string elements = unhexed("0 1 2 3 4 5 6 7 8 9 a b");
    const std::vector<double> expected{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    for (const int version : {1, 2, 3}) {
        for (const char* shape :
             {"(12,)", "(12, 1)", "(2, 6)", "(4, 3)", "(2, 2, 3)", "(2L, 6L)"}) {
            const Records records = read(npy_array("|i1", shape, elements, false, version));
            BOOST_TEST(records.as<double>() == expected, shape << records.error);
        }
    }
    const std::string by_column = unhexed("0 6 3 9 1 7 4 a 2 8 5 b");
    BOOST_TEST(read(npy_array("|i1", "(2, 2, 3)", by_column, true)).as<double>() == expected);
    BOOST_TEST(read(npy_array("|i1", "(6,)", elements.substr(0, 6)) +
                    npy_array("|i1", "(0, 6)", "") + npy_array("|i1", "(2, 3)", elements.substr(6)))
                   .as<double>() == expected);
}

BOOST_AUTO_TEST_CASE(bad_arrays_are_refused) {
    const std::string six(6, '\1');
    const std::vector<std::pair<std::string, std::string>> cases{
        {npy_array("|i1", "(3, 2)", six), "shape is (3, 2)"},
        {npy_array("|i1", "(5,)", six), "shape is (5)"},
        {npy_array("|i1", "(2, 4, 3)", repeated(six, 4)), "shape is (2, 4, 3)"},
        {npy_array("|i1", "()", six), "shape is ()"},
        {npy_array("|i1", "(-6,)", six), "tuple"},
        {npy_array("|i1", "(4294967296, 4294967296, 6)", six), "2^64"},
        {npy_array("<f8", "(600000000000,)", six), "cut short"},
        {npy_array("<f8", "(100000000000, 6)", six, true), "Fortran order"},
        {npy_array("<c8", "(6,)", six), "'<c8'"},
        {npy_array("|O", "(6,)", six), "'|O'"},
        {npy_array("|i1", "(6,)", six, false, 4), "version is 4"},
        {npy_array("|i1", "(6,)", six).substr(0, 30), "ends inside"},
        {"\x93NUMPY" + unhexed("2 0 ff ff ff ff"), "limit"},
        {"PK\3\4", "npz"},
        {"1 2 3 4 5 6", "--format"}};
    for (const auto& [bytes, cause] : cases) {
        const Records records = read(bytes);
        BOOST_TEST(records.count == 0, cause);
        check_holds(records.error, cause);
    }
}

BOOST_AUTO_TEST_CASE(whole_words_come_before_the_error) {
    for (const char* shape : {"(6,)", "(12,)"}) {
        const Records records = read(npy_array("|i1", shape, std::string(9, '\1')));
        BOOST_TEST(records.count == 1);
        BOOST_TEST(!records.error.empty());
    }
}

BOOST_AUTO_TEST_SUITE_END()
