// What decode says about input that is not what the flags describe.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(hints)

using namespace rslist::testing;

const std::string data = random_bytes(std::size_t{2} * 223);
const std::string soft = "decode --code ccsds --soft samples ";

std::string words(const std::string& code = "ccsds") {
    return run("encode --code " + code, data).out;
}

BOOST_AUTO_TEST_CASE(the_other_basis_is_named) {
    const Outcome outcome = run("decode --code ccsds-conventional", words());
    BOOST_TEST(outcome.status == 1);
    check_holds(outcome.err, "dual basis; try --code ccsds\n");
    check_holds(run("decode --code ccsds-e8 --json", words("ccsds-e8-conventional")).err,
                "try --code ccsds-e8-conventional");
    check_holds(
        run("decode --field 2^8 --poly 0x187 --fcr 112 --prim 11 -n 255 -k 223", words()).err,
        "try --dual-basis");
    check_holds(run("decode --code ccsds-conventional", std::string(255, '\0') + words()).err,
                "dual basis");
    check_holds(
        run("decode --code ccsds-conventional", run("encode --code ccsds", "packet").out).err,
        "dual basis");
    check_holds(run(soft + "--format i8 --effort 0",
                    bytes_of(soft_bits<std::int8_t>(words("ccsds-conventional"), 50, -50)))
                    .err,
                "try --code ccsds-conventional");
    BOOST_TEST(!run("decode --code ccsds", random_bytes(510)).says("basis"));
}

BOOST_AUTO_TEST_CASE(values_of_one_sign_are_named) {
    const Outcome outcome =
        run(soft + "--format u8", bytes_of(soft_bits<std::uint8_t>(words(), 7, 0)));
    check_holds(outcome.err, "no value had the other sign");
    check_holds(outcome.err, "2 constant");
    const Outcome preamble = run(soft, bytes_of(soft_bits(std::string(255, '\xaa'), 1.0F, -1.0F)));
    check_holds(preamble.err, "1 constant");
    BOOST_TEST(!preamble.says("other sign"));
}

BOOST_AUTO_TEST_CASE(an_offset_is_named) {
    const auto decoded = [](float offset, const std::string& flags) {
        std::vector<float> values = soft_bits(words(), 1 + offset, offset - 1);
        std::mt19937 random{1};
        std::normal_distribution<float> noise{0, 0.25F};
        for (float& value : values) {
            value += noise(random);
        }
        const Outcome outcome = run(soft + flags, bytes_of(values));
        check_output(outcome, data);
        return outcome.err;
    };
    check_holds(decoded(0.25F, ""), "offset of about +2");
    check_holds(decoded(-0.25F, ""), "offset of about -2");
    BOOST_TEST(decoded(0, "").starts_with("rslist: decoded 2 of 2"));
    BOOST_TEST(decoded(0.25F, "-q").empty());
}

BOOST_AUTO_TEST_SUITE_END()
