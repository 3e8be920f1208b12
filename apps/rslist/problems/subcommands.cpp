#include "problems/subcommands.hpp"

#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "io/failure.hpp"
#include "text/json.hpp"
#include "text/json_objects.hpp"

#include <fmt/format.h>

namespace rslist::command {
namespace {

std::string as_json(const Polynomial& polynomial) {
    return fmt::format("[{}]", fmt::join(polynomial, ","));
}

std::string as_json(const Term& term) {
    return fmt::format(R"({{"y":[{}],"coefficients":{}}})", fmt::join(term.y, ","),
                       as_json(term.coefficients));
}

template <class Part>
std::string solution_line(const std::optional<std::vector<Part>>& solution) {
    if (!solution) {
        return "{\"solution\":null}\n";
    }
    std::vector<std::string> parts;
    for (const Part& part : *solution) {
        parts.push_back(as_json(part));
    }
    return fmt::format("{{\"solution\":[{}]}}\n", fmt::join(parts, ","));
}

/// Writes solve(field, parse(object), options) for each object of the input.
template <auto parse, auto solve>
ExitStatus solve_each(const Arguments& arguments) {
    const Field field = field_from(arguments);
    const SolverOptions options = solver_options_from(arguments);
    Input input = input_from(arguments);
    Output output = output_from(arguments, input);
    JsonObjects objects{input};
    while (const auto object = objects.next()) {
        output.write(within(objects.place(),
                            [&] { return solution_line(solve(field, parse(*object), options)); }));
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
            .run = solve_each<parse_interpolation_problem, interpolate>};
}

Subcommand approximate_subcommand() {
    return {
        .name = "approximate",
        .summary = "Solve simultaneous polynomial approximations, a JSON object a line",
        .groups = problem_flags(),
        .examples = {R"(echo '{"moduli":[[1,0,1]],"matrix":[[[1],[0,1]]],"degree_bounds":[2,1]}')"
                     " | rslist approximate --field 7 --solver hankel"},
        .run = solve_each<parse_approximation_problem, approximate>};
}

} // namespace rslist::command
