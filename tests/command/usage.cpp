#include "command/cases.hpp"

#include <rslist/kernel.hpp>

BOOST_AUTO_TEST_SUITE(usage)

using namespace rslist;
using namespace rslist::testing;

void check_refusals(const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& [arguments, cause] : cases) {
        BOOST_TEST_CONTEXT(arguments) {
            check_refusal(run(arguments), cause);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_version_names_the_kernel) {
    const Shell shell;
    check_output(shell.run("RSLIST_KERNEL=portable rslist --version"),
                 fmt::format("rslist {}\nkernel: portable\n", version()));
    check_refusal(shell.run("RSLIST_KERNEL=abacus rslist --version"), "abacus");
}

BOOST_AUTO_TEST_CASE(the_examples_in_the_help_run) {
    const Shell shell;
    shell.write("messages.bin", random_bytes(223));
    shell.write("words.txt", repeated("0 ", 63));
    shell.write("bits.f32", bytes_of(std::vector<float>(2040, -1)));
    for (const char* name : {"encode", "decode", "transmit", "receive", "plan", "codes",
                             "interpolate", "approximate"}) {
        const Outcome help = shell.run(fmt::format("rslist {} --help", name));
        constexpr std::string_view heading = "Examples:\n";
        const std::size_t examples = help.out.find(heading);
        BOOST_TEST_REQUIRE((help.status == 0 && examples != std::string::npos), name);
        const Outcome outcome = shell.run("set -e\n" + help.out.substr(examples + heading.size()));
        BOOST_TEST(outcome.status == 0, name << ": " << outcome.err);
    }
}

BOOST_AUTO_TEST_CASE(malformed_command_lines) {
    check_refusals({{"", "subcommand"},
                    {"transcode", "transcode"},
                    {"decode", "--code"},
                    {"decode --code", "--code"},
                    {"decode --code dvb --colour", "--colour"},
                    {"decode --code dvb one two", "two"},
                    {"decode --code dvb --radius 1 --radius 2", "--radius"},
                    {"decode --code dvb --json=false", "json"},
                    {"decode --code morse", "morse"},
                    {"interpolate", "--field"}});
}

BOOST_AUTO_TEST_CASE(malformed_numbers) {
    check_refusals({{"encode --field 2^8 -n -1 -k 1", "-n is '-1'"},
                    {"encode --field 2^8 -n 18446744073709551626 -k 1", "-n is"},
                    {"encode --field 2^8 -n 10 -k 0", "-k is '0'"},
                    {"encode --field 2^8 -n 10 -k 5 --poly 11d", "0x"},
                    {"encode --field 2^4294967304 -n 10 -k 5", "--field"},
                    {"encode --field 100 -n 10 -k 5", "100"},
                    {"encode --code dvb --interleave 0", "--interleave"},
                    {"decode --code dvb --radius -1", "--radius"},
                    {"decode --code dvb --threads 1e9", "--threads"},
                    {"decode --code dvb --max-memory lots", "--max-memory"},
                    {"decode --code dvb --max-seconds nan", "--max-seconds"},
                    {"decode --code dvb --max-false-accept 2", "--max-false-accept"},
                    {"decode --code dvb --soft llr --lambda 1e9", "--lambda"},
                    {"decode --code dvb --soft llr --positive 2", "--positive"},
                    {"decode --code dvb --soft llr --effort 5", "--effort"},
                    {"decode --code dvb --on-failure skip", "keep, drop, zero"},
                    {"decode --code dvb --mode fast", "unique, gs, wu, search"}});
}

BOOST_AUTO_TEST_CASE(flags_that_do_not_go_together) {
    check_refusals(
        {{"encode --code dvb --field 2^8", "--field does not go with --code"},
         {"encode --code dvb -n 100 -k 90", "disagree"},
         {"encode --code dvb -k 240", "shorten"},
         {"encode --field 7 --poly 0xb -n 6 -k 2", "--poly"},
         {"encode --field 7 -n 6 -k 2 --nonsystematic", "needs --points"},
         {"encode --field 7 -k 2 --points 0..4 --fcr 1", "--fcr"},
         {"encode --field 7 -k 2 --points 0..4 -n 6", "5 points"},
         {"encode --field 7 -k 2 --points 0..4 --multipliers ''", "empty"},
         {"encode --field 7 -n 6 -k 2 --variables 2", "--fold"},
         {"encode --field 7 -n 6 -k 2 --fold 2", "--variables"},
         {"encode --field 7 -n 6 -k 2 --modulus 1,0,1", "--parvaresh-vardy"},
         {"decode --code dvb --lambda 4", "--soft"},
         {"decode --code dvb --mode kv", "--soft"},
         {"decode --code dvb --mode osd", "--soft"},
         {"decode --code dvb --effort 3", "--soft"},
         {"decode --code dvb --format i16", "--soft"},
         {"decode --code dvb --soft llr --mode kv --effort 1", "effort 0"},
         {"decode --code dvb --soft llr --mode osd --effort 0", "effort 0"},
         {"decode --code dvb --soft llr --mode osd --lambda 4", "lambda"},
         {"decode --code dvb --soft llr --mode gs --effort 2", "hard decisions"},
         {"decode --code dvb --soft llr --effort 4 --max-seconds 0.01", "largest effort"},
         {"decode --code dvb --soft reliabilities", "--reliabilities is required"},
         {"decode --code dvb --soft llr --reliabilities r", "needs --soft reliabilities"},
         {"decode --code dvb --soft reliabilities --reliabilities r --format f32",
          "--reliability-format"},
         {"decode --code dvb --json --write words", "--json"},
         {"decode --code dvb --json --on-failure drop", "--json"},
         {"plan --code dvb --soft llr --radius 8", "soft input"},
         {"plan --code dvb --soft llr --mode gs", "no soft stages"},
         {"decode --code dvb --format f32", "--soft"},
         {"decode --code dvb --soft llr --format hex", "f32"},
         {"decode --code dvb --soft powers --positive 1", "--positive"},
         {"decode --code dvb --json --output-format hex", "--json"},
         {"decode --field 7 -n 6 -k 2 --soft llr", "GF(7)"}});
}

BOOST_AUTO_TEST_CASE(an_unreachable_radius_is_refused_before_any_input) {
    check_refusals({{"decode --code ccsds --radius 30", "radius"},
                    {"decode --code ccsds --mode unique --radius 17", "16"},
                    {"decode --code ccsds --mode unique --radius 16 --erasures 0,1", "15"}});
}

BOOST_AUTO_TEST_CASE(a_field_has_several_spellings) {
    for (const char* field : {"2^8", "256", "0x100", "'GF(256)'", "'gf(2^8)' --poly 285"}) {
        check_output(run(fmt::format("encode --field {} -n 14 -k 10 --fcr 0 --format hex", field),
                         small_message_text),
                     small_word_text);
    }
}

BOOST_AUTO_TEST_SUITE_END()
