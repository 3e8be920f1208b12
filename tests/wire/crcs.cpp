#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(crcs)

using namespace rslist;
using namespace rslist::testing;

/// A CRC as the catalogues describe it. `check` is that of the text "123456789".
struct Catalogued {
    std::string name;
    bool big_endian;
    unsigned bits;
    std::uint64_t polynomial;
    bool reflected;
    std::uint64_t inverted;
    std::uint64_t check;
};

const std::array<Catalogued, 4> catalogue{{
    {"crc16-ccsds", true, 16, 0x1021, false, 0, 0x29b1},
    {"crc16-x25", false, 16, 0x1021, true, 0xffff, 0x906e},
    {"crc32", false, 32, 0x04c11db7, true, 0xffffffff, 0xcbf43926},
    {"crc32c", false, 32, 0x1edc6f41, true, 0xffffffff, 0xe3069283},
}};

/// A shift register that starts from ones.
std::uint64_t bit_by_bit(const Catalogued& crc, const Bytes& bytes) {
    std::uint64_t state = (std::uint64_t{1} << crc.bits) - 1;
    for (const unsigned byte : bytes) {
        for (unsigned i = 0; i < 8; ++i) {
            const unsigned bit = byte >> (crc.reflected ? i : 7 - i) & 1U;
            state <<= 1U;
            state ^= (state >> crc.bits & 1U) != bit ? crc.polynomial : 0;
        }
    }
    std::uint64_t value = 0;
    for (unsigned i = 0; i < crc.bits; ++i) {
        value |= (state >> i & 1U) << (crc.reflected ? crc.bits - 1 - i : i);
    }
    return value ^ crc.inverted;
}

void check_every_order(const Catalogued& row, const Bytes& data, std::uint64_t value) {
    for (const std::string suffix : {"", "-be", "-le"}) {
        const bool big_endian = suffix.empty() ? row.big_endian : suffix == "-be";
        Bytes expected = data;
        for (unsigned shift = 0; shift < row.bits; shift += 8) {
            expected.push_back(value >> (big_endian ? row.bits - 8 - shift : shift) & 0xffU);
        }
        const Crc crc = crc_named(row.name + suffix);
        Bytes message = data;
        message.resize(data.size() + crc_size(crc));
        write_crc(crc, message);
        BOOST_TEST((message == expected && crc_matches(crc, message)), row.name << suffix);
        for (std::uint8_t& byte : message) {
            byte ^= 0x10U;
            BOOST_TEST(!crc_matches(crc, message));
            byte ^= 0x10U;
        }
    }
}

BOOST_AUTO_TEST_CASE(the_check_values_are_those_of_the_catalogue) {
    for (const Catalogued& row : catalogue) {
        check_every_order(row, {'1', '2', '3', '4', '5', '6', '7', '8', '9'}, row.check);
    }
}

BOOST_AUTO_TEST_CASE(any_message_agrees_with_a_shift_register) {
    Random random{1};
    for (const Catalogued& row : catalogue) {
        for (const std::size_t length : {0, 1, 2, 3, 4, 5, 17, 300}) {
            const Bytes data = random.symbols<std::uint8_t>(length, 256);
            check_every_order(row, data, bit_by_bit(row, data));
        }
    }
}

BOOST_AUTO_TEST_CASE(names_go_round) {
    for (int i = 0; i <= static_cast<int>(Crc::crc32c_be); ++i) {
        const auto crc = static_cast<Crc>(i);
        BOOST_TEST((crc_named(name(crc)) == crc));
    }
    BOOST_TEST((crc_named("CRC32C") == Crc::crc32c));
    for (const char* unknown : {"crc8", "", "crc32-be-le", "none-le"}) {
        BOOST_TEST(refuses([&] { return crc_named(unknown); }, ErrorKind::argument, "crc16-x25"));
    }
}

BOOST_AUTO_TEST_CASE(a_crc_that_does_not_fit_is_refused) {
    Bytes three(3);
    BOOST_TEST(!crc_matches(Crc::crc32, three));
    BOOST_TEST(refuses([&] { write_crc(Crc::crc32, three); }, ErrorKind::length, "has only 3"));
    const Code tiny = small_code().shortened(7);
    const DecoderOptions options{.crc = Crc::crc32};
    BOOST_TEST(refuses([&] { return Decoder(tiny, options); }, ErrorKind::argument,
                       "longer than the message of 3"));
    BOOST_TEST(FrameCodec(tiny, 2, options).message_length() == 6U);
    BOOST_TEST(refuses([&] { return Decoder(Code::named("jt65"), options); },
                       ErrorKind::unsupported, "GF(2^8)"));
}

BOOST_AUTO_TEST_SUITE_END()
