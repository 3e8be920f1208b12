// Past each limit the command refuses, even where the input never ends.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(past_limits)

using namespace rslist::testing;

/// Runs `script` in 2 GiB of address space. A sanitizer needs more than that just to start.
Outcome run_capped(const std::string& script, const std::string& input = "") {
    const Shell shell;
    static const bool can_cap = shell.run("ulimit -v 2097152; rslist --version").status == 0;
    return shell.run((can_cap ? "ulimit -v 2097152; " : "") + script, input);
}

BOOST_AUTO_TEST_CASE(an_endless_line) {
    check_refusal(run_capped("yes 1 | tr '\\n' ' ' | rslist decode --code dvb --format dec"),
                  "longer than the limit");
    check_refusal(run_capped("rslist decode --code dvb --erasures @/dev/zero"), "binary");
}

BOOST_AUTO_TEST_CASE(huge_lists) {
    check_refusal(run_capped("rslist encode --field 65537 -k 1 --points 0..99999999999999"),
                  "limit");
    check_refusal(run_capped("yes 0..999999 | rslist decode --code dvb --erasures @/dev/stdin"),
                  "limit");
}

BOOST_AUTO_TEST_CASE(deep_brackets) {
    const std::string deep(100000, '[');
    check_refusal(run_capped("rslist decode --code dvb --format dec", deep), "deeper");
    check_refusal(run_capped("rslist interpolate --field 7", "{\"points\":" + deep), "deeper");
}

BOOST_AUTO_TEST_CASE(an_endless_object) {
    check_refusal(run_capped("(cat; yes ,,,,,,,,,,,,,,,,,,,,,,,,) | rslist interpolate --field 7",
                             "{\"points\":["),
                  "not valid JSON");
    check_refusal(run_capped("(cat; yes 0,0,0,0,0,0,0,0,0,0,0,0,) | rslist interpolate --field 7",
                             "{\"points\":["),
                  "more values");
    check_refusal(run_capped("(cat; yes \"$(printf %999s)\") | rslist interpolate --field 7", "{"),
                  "longer than the limit");
}

BOOST_AUTO_TEST_CASE(huge_records) {
    check_refusal(run_capped("rslist encode --field 65537 -n 2000000 -k 1"), "limit");
    check_refusal(run_capped("rslist encode --code dvb --interleave 5000"), "limit");
    check_refusal(run_capped("rslist encode --field 65537 -n 5000 -k 4990 --interleave 4096"),
                  "limit");
    check_refusal(
        run_capped("rslist decode --field 1152921504606846883 -k 1 --points 0..31 --soft powers"),
        "limit");
}

BOOST_AUTO_TEST_CASE(huge_links_and_layouts) {
    for (const std::string flag : {"--interleave 4097", "--threads 1025", "--effort 5"}) {
        check_refusal(run_capped("rslist receive --code ccsds /dev/zero " + flag), "limit");
    }
    for (const std::string flag : {"--mask", "--order"}) {
        check_refusal(run_capped("rslist encode --code ccsds " + flag + " 0..99999999999"),
                      "limit");
    }
}

BOOST_AUTO_TEST_SUITE_END()
