// interpolate and approximate.
#include "command/cases.hpp"

BOOST_AUTO_TEST_SUITE(problems)

using namespace rslist::testing;
using Json = nlohmann::json;

/// Q_0 + X Q_1 = 0 modulo X^2 + 1. With a constant Q_1 it has a solution only if Q_0 is linear.
std::string approximation(int first_bound) {
    return fmt::format(R"({{"moduli":[[1,0,1]],"matrix":[[[1],[0,1]]],"degree_bounds":[{},1]}})"
                       "\n",
                       first_bound);
}

const std::string no_solution = "{\"solution\":null}\n";

BOOST_AUTO_TEST_CASE(approximate_answers_each_line) {
    for (const char* solver : {"auto", "hankel", "toeplitz", "approximant"}) {
        const Outcome outcome = run(fmt::format("approximate --field 7 --solver {}", solver),
                                    approximation(2) + approximation(1));
        BOOST_TEST(outcome.status == 0);
        const std::vector<Json> lines = json_lines(outcome.out);
        const int constant = lines.at(0)["solution"][1][0];
        BOOST_TEST(lines.at(0)["solution"] == Json({{0, 7 - constant}, {constant}}));
        BOOST_TEST(lines.at(1)["solution"].is_null());
    }
}

BOOST_AUTO_TEST_CASE(interpolate_finds_the_line_through_two_points) {
    // Every solution is a multiple of Y - X - 1.
    const Outcome outcome = run("interpolate --field 7",
                                R"({"points":[[1,2],[3,4]],"multiplicities":[1,1],"list_size":1,)"
                                R"("weights":[1],"degree_bound":2.0,"comment":"} # ["})");
    std::map<int, Json> terms;
    const Json line = json_lines(outcome.out).at(0);
    for (const Json& term : line["solution"]) {
        terms[term["y"][0]] = term["coefficients"];
    }
    const int factor = terms.at(1).at(0);
    BOOST_TEST(terms.at(0) == Json({7 - factor, 7 - factor}));
}

BOOST_AUTO_TEST_CASE(objects_may_be_saved_as_people_do) {
    const std::string pretty = Json::parse(approximation(1)).dump(2);
    for (const std::string& saved :
         {"\ufeff" + approximation(1), "# a note\r\n\r\n" + approximation(1) + "// another",
          widened(approximation(1), 2, false, true), pretty}) {
        check_output(run("approximate --field 7", saved), no_solution);
    }
}

BOOST_AUTO_TEST_CASE(a_malformed_object_is_named_after_the_good_ones) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {R"({"moduli":[[1,0,1]],"matrix":[[[1]]]})", "no \"degree_bounds\""},
        {R"({"moduli":[[1,-1]]})", "line 2: moduli[0][1] is '-1'"},
        {R"({"moduli":[[1.5]]})", "moduli[0][0]"},
        {R"({"moduli":[[18446744073709551616]]})", "moduli[0][0]"},
        {R"({"moduli":[1]})", "must be an array"},
        {R"({"moduli":[],"moduli":[]})", "twice"},
        {R"({"moduli":[[1,2]],"matrix":[[[1]]],"degree_bounds":[1]})", "moduli"},
        {R"({"moduli":[[1,1]],"matrix":[[[7]]],"degree_bounds":[1]})", "matrix"},
        {R"({"moduli":[[1,1]],"matrix":[[[1]]],"degree_bounds":[9223372036854775808]})", "bounds"},
        {R"({"moduli":[[1 1]]})", "not valid JSON"},
        {R"({"moduli":[[1,1])", "not closed"},
        {R"({"moduli":"x)", "string is not closed"},
        {"{\"moduli\": # \" }\n[[\"#\"]]}", "line 2: moduli[0][0] is '\"#\"'"},
        {"[1, 2]", "array"},
        {"Problems", "title"}};
    for (const auto& [line, cause] : cases) {
        check_refusal(run("approximate --field 7", approximation(1) + line), cause, no_solution);
    }
}

BOOST_AUTO_TEST_SUITE_END()
