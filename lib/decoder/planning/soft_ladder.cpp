#include "decoder/planning/soft_ladder.hpp"

#include "decoder/planning/koetter_vardy_plans.hpp"
#include "decoder/planning/option_checks.hpp"
#include "support/fail.hpp"
#include "support/quantities.hpp"
#include "wire/layout.hpp"
#include "wire/soft_values.hpp"

#include <algorithm>
#include <numeric>

namespace rslist {
namespace detail {
namespace {

/// Soft bits become a row of q chances a position only while that table is this small.
constexpr std::size_t most_expanded_chances = std::size_t{1} << 20U;

template <class Stage>
std::vector<SoftStep> steps_of(const std::vector<Stage>& stages, std::string_view method) {
    std::vector<SoftStep> steps;
    steps.reserve(stages.size());
    for (const Stage& stage : stages) {
        steps.push_back({{.effort = static_cast<int>(stage.effort),
                          .mode = Mode::osd,
                          .method = method,
                          .seconds = stage.seconds,
                          .memory = static_cast<double>(stage.memory)},
                         stage});
    }
    return steps;
}

/// Elimination over bits wins wherever it is affordable, except from rows at a low rate.
std::vector<SoftStep> ordered_statistics(const Code& code, SoftKind kind) {
    const std::size_t n = code.model().canonical().shape().length;
    const std::size_t k = code.dimension();
    const Field& field = code.field();
    const bool has_rows = kind != SoftKind::reliabilities;
    std::vector<SoftStep> steps;
    if (has_rows) {
        steps =
            steps_of(osd_bits_stages(field, n, k, !is_bitwise(kind)), "ordered statistics on bits");
    }
    if (steps.empty() && (!is_bitwise(kind) || n * field.size() <= most_expanded_chances)) {
        steps =
            steps_of(osd_symbols_stages(field, n, k, has_rows), "ordered statistics on symbols");
    }
    return steps;
}

std::vector<SoftStep> koetter_vardy(const Code& code, const DecoderOptions& options) {
    std::vector<SoftStep> steps;
    for (const double lambda : lambda_steps(code, options)) {
        // The solver has no say in the order, so that results do not depend on it.
        const Cost cost = koetter_vardy_cost(code, {}, lambda);
        steps.push_back({{.effort = 0,
                          .mode = Mode::kv,
                          .method = "Koetter-Vardy",
                          .lambda = lambda,
                          .seconds = cost.seconds,
                          .memory = cost.memory}});
    }
    return steps;
}

/// Drops the steps past the effort. Those past a cap go too, unless the effort was asked for.
/// Other steps take `seconds`.
void keep_within(std::vector<SoftStep>& steps, const DecoderOptions& options, double seconds) {
    const int effort = options.effort.value_or(options.lambda ? 0 : default_effort);
    const auto end = std::ranges::find_if(steps, [&](const SoftStep& step) {
        seconds += step.stage.seconds;
        return step.stage.effort > effort || seconds > options.max_seconds ||
               step.stage.memory > static_cast<double>(options.max_memory);
    });
    if (options.effort && end != steps.end() && end->stage.effort <= effort) {
        fail(ErrorKind::limit, "effort ", effort, " passes the time limit of ",
             time_text(options.max_seconds), " or the memory limit of ",
             memory_text(static_cast<double>(options.max_memory)),
             "; the largest effort that fits is ", end->stage.effort - 1);
    }
    steps.erase(end, steps.end());
}

} // namespace

bool searches_soft(Mode mode) noexcept {
    return mode == Mode::automatic || mode == Mode::kv || mode == Mode::osd;
}

std::vector<SoftStep> soft_ladder(const Code& code, SoftKind kind, const DecoderOptions& options) {
    const std::vector<SoftStep> lambdas =
        options.mode == Mode::automatic || options.mode == Mode::kv ? koetter_vardy(code, options)
                                                                    : std::vector<SoftStep>{};
    std::vector<SoftStep> searches;
    if (options.mode == Mode::automatic || options.mode == Mode::osd) {
        searches = ordered_statistics(code, kind);
        keep_within(searches, options,
                    std::accumulate(
                        lambdas.begin(), lambdas.end(), 0.0,
                        [](double sum, const SoftStep& step) { return sum + step.stage.seconds; }));
    }
    if (options.mode == Mode::osd && searches.empty()) {
        fail(ErrorKind::unsupported, "mode osd cannot afford this code at that effort");
    }
    // A step of lambda comes once the searches before it would have cost as much.
    std::vector<SoftStep> steps;
    auto search = searches.begin();
    double spent = 0;
    for (const SoftStep& step : lambdas) {
        for (; search != searches.end() && spent + search->stage.seconds < step.stage.seconds;
             ++search) {
            spent += search->stage.seconds;
            steps.push_back(*search);
        }
        steps.push_back(step);
    }
    steps.insert(steps.end(), search, searches.end());
    return steps;
}

} // namespace detail

std::vector<SoftStage> plan_soft(const Code& code, SoftKind kind, const DecoderOptions& options) {
    const DecoderOptions known = detail::completed(options);
    detail::require_valid(code, known);
    (void)detail::values_per_symbol({kind, SoftFormat::f32, nullptr, 0}, code.model().shape());
    std::vector<SoftStage> stages;
    for (const detail::SoftStep& step : detail::soft_ladder(code, kind, known)) {
        stages.push_back(step.stage);
    }
    return stages;
}

} // namespace rslist
