// plan and codes.
#include "coding/plan_text.hpp"
#include "command/cases.hpp"

#include <rslist/rslist.hpp>

BOOST_AUTO_TEST_SUITE(plan_output)

using namespace rslist;
using namespace rslist::testing;
using Json = nlohmann::json;

std::vector<Json> rows(const std::string& flags) {
    return json_lines(run("plan --json " + flags).out);
}

BOOST_AUTO_TEST_CASE(each_row_is_the_planners_choice) {
    const Code code = Code::named("jt65");
    std::size_t radius = (code.distance() - 1 - 3) / 2;
    for (const Json& row : rows("--code jt65 --mode gs --erasures 0,1,5,5")) {
        const Plan expected = plan(code, {.radius = radius, .mode = Mode::gs}, 3);
        BOOST_TEST(row["radius"] == radius++);
        BOOST_TEST(row["mode"] == "gs");
        BOOST_TEST(row["multiplicity"] == expected.multiplicity);
        BOOST_TEST(row["list_size"] == expected.list_size);
        BOOST_TEST(row["solver"] == name(expected.solver));
        BOOST_TEST(row["seconds"] == expected.seconds);
        BOOST_TEST(row["false_accept"] == expected.false_accept);
    }
    BOOST_TEST(radius == largest_radius(code, {.mode = Mode::gs}, 3) + 1);
}

BOOST_AUTO_TEST_CASE(the_table_marks_the_default_and_says_why_it_stops) {
    for (const auto& [code, radius] : {std::pair{"ccsds", "17 "}, {"dvb", "8 "}}) {
        const std::string table = run(fmt::format("plan --code {}", code)).out;
        const std::size_t marked = table.rfind('\n', table.find("default\n")) + 1;
        BOOST_TEST(table.substr(marked).starts_with(radius), table);
        check_holds(table, "\nIt stops here: ");
    }
}

BOOST_AUTO_TEST_CASE(one_radius_is_shown_or_refused) {
    const std::vector<Json> one = rows("--code ccsds --radius 18");
    BOOST_TEST_REQUIRE(one.size() == 1);
    BOOST_TEST(one[0]["default"] == false);
    check_refusal(run("plan --code ccsds --radius 30"), "30");
    check_refusal(run("plan --code ccsds --erasures 0..32"), "33");
}

BOOST_AUTO_TEST_CASE(very_many_rows_are_thinned) {
    const std::vector<Json> thinned = rows("--field 65537 -n 4096 -k 1024");
    const Code code = Code::cyclic({Field::prime(65537), 4096, 1024});
    BOOST_TEST(thinned.size() < 60);
    BOOST_TEST(thinned.at(0)["radius"] == code.unique_radius());
    BOOST_TEST(thinned.back()["radius"] == largest_radius(code));
    const auto is_default = [](const Json& row) { return row["default"] == true; };
    BOOST_TEST(std::ranges::count_if(thinned, is_default) == 1);
}

BOOST_AUTO_TEST_CASE(a_folded_code_has_a_radius_for_each_s) {
    std::map<std::size_t, std::size_t> radii;
    for (const Json& row : rows("--field 65537 -n 1024 -k 256 --fold 16 --variables 2")) {
        if (row.contains("variables")) {
            radii[row["variables"]] = row["largest_radius"];
        }
    }
    BOOST_TEST(radii.size() == 16);
    for (const auto& [s, radius] : radii) {
        BOOST_TEST(radius == largest_radius(Code::folded({Field::prime(65537), 1024, 256, 16, s})));
    }
    BOOST_TEST(radii.at(4) >= 35);
}

BOOST_AUTO_TEST_CASE(soft_stages_are_grouped_by_effort_and_method) {
    const auto stages = plan_soft(Code::named("ccsds"), SoftKind::samples, {.effort = 4});
    const std::vector<Json> groups = rows("--code ccsds --soft samples --effort 4");
    std::size_t shown = 0;
    for (const Json& group : groups) {
        double seconds = 0;
        double memory = 0;
        for (const SoftStage& stage : stages) {
            if (group["effort"] == stage.effort && group["method"] == stage.method) {
                seconds += stage.seconds;
                memory = std::max(memory, stage.memory);
            }
        }
        BOOST_TEST(group["seconds"].get<double>() == seconds, boost::test_tools::tolerance(1e-9));
        BOOST_TEST(group["memory"] == std::nearbyint(memory));
        shown += group["stages"].get<std::size_t>();
    }
    BOOST_TEST(shown == stages.size());
    BOOST_TEST(groups.size() < 10);
    BOOST_TEST(rows("--code ccsds --soft llr").back()["effort"] == 2);
    BOOST_TEST(rows("--code ccsds --lambda 4").back()["mode"] == "kv");
}

BOOST_AUTO_TEST_CASE(a_ladder_that_ends_at_koetter_vardy_says_so) {
    const std::string long_code = "plan --field 2^16 -n 20000 -k 10000 --soft llr";
    check_holds(run(long_code).out, "ends at Koetter-Vardy");
    check_holds(run(long_code + " --json").err, "ends at Koetter-Vardy");
    for (const std::string flags : {"", "--effort 0"}) {
        const Outcome outcome = run("plan --code ccsds --soft llr " + flags);
        check_holds(outcome.out, "Koetter-Vardy up to lambda");
        BOOST_TEST(outcome.out.find("stops") == std::string::npos);
    }
}

BOOST_AUTO_TEST_CASE(times_are_in_the_units_of_people) {
    BOOST_TEST(apps::rough_time(2.0364e6) == "24 days");
    BOOST_TEST(apps::rough_time(90) == "1.5 minutes");
    BOOST_TEST(apps::rough_time(6.4e-7) == "640 ns");
}

BOOST_AUTO_TEST_CASE(codes_shows_the_layouts) {
    std::map<std::string, std::string> layouts;
    for (const Json& line : json_lines(run("codes --json").out)) {
        layouts[line["name"]] = line["parity"].dump() + line["mask"].dump();
    }
    BOOST_TEST(layouts["ccsds"] == "nullnull");
    BOOST_TEST(layouts["dmr-lc-header"] == "null[150,150,150]");
    BOOST_TEST(layouts["cd-c1-disc"] == "null[255,255,255,255]");
    BOOST_TEST(layouts["cd-c2-disc"] == "[12,13,14,15][255,255,255,255" + repeated(",0", 12) + "]");
}

BOOST_AUTO_TEST_CASE(codes_lists_every_preset) {
    const std::string table = run("codes").out;
    const std::vector<Json> lines = json_lines(run("codes --json").out);
    const std::vector<Preset> all = presets();
    BOOST_TEST_REQUIRE(lines.size() == all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        check_holds(table, fmt::format("\n{} ", all[i].name));
        BOOST_TEST(lines[i]["name"] == all[i].name);
        BOOST_TEST(lines[i]["n"] == all[i].parameters.n);
        BOOST_TEST(lines[i]["aliases"].size() == all[i].aliases.size());
    }
}

BOOST_AUTO_TEST_SUITE_END()
