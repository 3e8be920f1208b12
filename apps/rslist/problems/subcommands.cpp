#include "subcommands.hpp"
#include "apps/common/failure.hpp"
#include "apps/common/json.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "problems/json_reader.hpp"

namespace rslist::apps {
namespace {

Json as_json(const std::vector<Polynomial>& solution) {
    return solution;
}

Json as_json(const std::vector<Term>& solution) {
    Json terms = Json::array();
    for (const Term& term : solution) {
        terms.push_back({{"y", term.y}, {"coefficients", term.coefficients}});
    }
    return terms;
}

/// Writes solve(field, problem, options) for each problem of the input.
template <class Problem, auto solve>
ExitStatus solve_each(const Arguments& arguments) {
    const Field field = field_from(arguments);
    const SolverOptions options = solver_options_from(arguments);
    Input input = input_from(arguments);
    Output output = output_from(arguments, input);
    ProblemReader reader{input};
    for (Problem problem; reader.next(problem);) {
        const auto solution =
            within(reader.place(), [&] { return solve(field, problem, options); });
        output.write(json_line({{"solution", solution ? as_json(*solution) : Json()}}));
    }
    output.close();
    return ExitStatus::success;
}

std::vector<FlagGroup> problem_flags() {
    return {{"Input and output", {input_flag, output_flag}},
            {"Solving",
             {field_flag, poly_flag, solver_flag, seed_flag, max_seconds_flag, max_memory_flag}}};
}

} // namespace

Subcommand interpolate_subcommand() {
    return {.name = "interpolate",
            .summary = "Solve interpolation problems with multiplicities, a JSON object a line",
            .groups = problem_flags(),
            .examples = {R"(echo '{"points":[[1,2],[3,4]],"multiplicities":[1,1],"list_size":1,)"
                         R"("weights":[1],"degree_bound":2}' | rslist interpolate --field 7)"},
            .run = solve_each<InterpolationProblem, interpolate>};
}

Subcommand approximate_subcommand() {
    return {
        .name = "approximate",
        .summary = "Solve simultaneous polynomial approximations, a JSON object a line",
        .groups = problem_flags(),
        .examples = {R"(echo '{"moduli":[[1,0,1]],"matrix":[[[1],[0,1]]],"degree_bounds":[2,1]}')"
                     " | rslist approximate --field 7 --solver hankel"},
        .run = solve_each<ApproximationProblem, approximate>};
}

} // namespace rslist::apps
