// How the time of Guruswami-Sudan interpolation over GF(65537) grows, at rate 1/4.
#include "groups.hpp"
#include "lattice.hpp"
#include "workload.hpp"

#include "apps/common/failure.hpp"

#include <cmath>
#include <fstream>

namespace rslist::apps::bench {
namespace {

/// A curve ends at its first point that takes this long.
constexpr double longest_seconds = 0.7;
/// The fit takes the largest sizes, where lower-order terms matter least.
constexpr std::size_t fitted_points = 3;

struct Method {
    std::optional<Solver> solver; ///< Or none for the lattice baseline.
    const char* cost;             ///< From the paper's Table 1.
    const char* exponent_in_n;
    const char* exponent_in_m; ///< With l in proportion to m.

    [[nodiscard]] std::string label() const {
        return solver ? std::string{name(*solver)} : "lattice";
    }
};

constexpr const char* quasi_linear = "l^(w-1) M(m^2 n) log^2 n";
constexpr std::array<Method, 5> methods{{
    {Solver::approximant, quasi_linear, "1, and logarithms", "4 at w = 3"},
    {Solver::hankel, quasi_linear, "1, and logarithms", "4 at w = 3"},
    {Solver::toeplitz, quasi_linear, "1, and logarithms", "4 at w = 3"},
    {Solver::koetter, "l m^4 n^2", "2", "5"},
    {std::nullopt, "l^4 m n^2 (Lee and O'Sullivan)", "2", "5"},
}};

struct Step {
    std::size_t size;
    Workload workload;
};

/// The shape of W6 to W8 at other lengths. Below 256 it needs a smaller m.
std::vector<Step> steps_in_n() {
    std::vector<Step> steps;
    for (std::size_t n = 256; n <= w8.n; n *= 2) {
        steps.push_back({n, {"", fermat_prime, n, n * w8.k / w8.n, n * w8.errors / w8.n}});
    }
    return steps;
}

/// For each multiplicity, the least radius of W6's code that needs it.
std::vector<Step> steps_in_m() {
    std::vector<Step> steps;
    const Code code = w6.code();
    Workload workload = w6;
    workload.errors = code.unique_radius() + 1;
    for (const std::size_t wanted : {1, 2, 3, 4, 6, 8, 12}) {
        while (plan(code, workload.options(Mode::gs)).multiplicity < wanted) {
            ++workload.errors;
        }
        steps.push_back({plan(code, workload.options(Mode::gs)).multiplicity, workload});
    }
    return steps;
}

double interpolation_seconds(const Suite& suite, const Method& method, const Workload& workload) {
    const TimingOptions& options = suite.settings().timing;
    if (!method.solver) {
        return time_in_turns({lattice_interpolation(workload, suite.seed())}, options)[0].median;
    }
    const Trial trial = workload.trial(suite, Mode::gs, *method.solver);
    const Row row = trial.explained({.timing = time_in_turns({trial}, options)[0]});
    const StageTimes stages = row.stages.value();
    return stages.reduction + stages.interpolation;
}

/// The least-squares slope on logarithmic axes.
double exponent(std::span<const ChartPoint> points) {
    double mean = 0;
    for (const ChartPoint& point : points) {
        mean += std::log(point.x) / static_cast<double>(points.size());
    }
    double covariance = 0;
    double variance = 0;
    for (const ChartPoint& point : points) {
        const double offset = std::log(point.x) - mean;
        covariance += offset * std::log(point.y);
        variance += offset * offset;
    }
    return covariance / variance;
}

Row fit(const Suite& suite, const Method& method, const std::vector<Step>& steps,
        std::string_view predicted) {
    Row row{.unit = "exponent",
            .note = fmt::format("Table 1: {}, so exponent {}", method.cost, predicted)};
    for (const Step& step : steps) {
        const double seconds = interpolation_seconds(suite, method, step.workload);
        row.curve.push_back({static_cast<double>(step.size), seconds});
        if (seconds > longest_seconds && row.curve.size() >= fitted_points) {
            break;
        }
    }
    row.figure = exponent(std::span{row.curve}.last(fitted_points));
    return row;
}

} // namespace

void growth_group(Suite& suite) {
    Chart chart{"Guruswami-Sudan interpolation over GF(65537): k = n/4, 15n/32 errors", "length n",
                "seconds", true};
    for (const Method& method : methods) {
        suite.row("in-n/" + method.label(), [&] {
            Row row = fit(suite, method, steps_in_n(), method.exponent_in_n);
            chart.series.push_back({.label = method.label(), .points = row.curve});
            return row;
        });
    }
    for (const Method& method : methods) {
        suite.row("in-m/" + method.label(),
                  [&] { return fit(suite, method, steps_in_m(), method.exponent_in_m); });
    }
    if (const std::string& file = suite.settings().plot; !file.empty() && !chart.series.empty()) {
        const std::string image = draw(chart, image_format(file));
        if (!(std::ofstream{file, std::ios::binary} << image << std::flush)) {
            fail_with_errno("write to", fmt::format("'{}'", file));
        }
    }
}

} // namespace rslist::apps::bench
