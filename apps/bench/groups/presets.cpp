#include "groups.hpp"
#include "trial.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

namespace rslist::apps::bench {
namespace {

/// Two jobs cost the same if they differ by no more than the noise of a measurement.
constexpr Target the_same = at_most(1.1);

Job build_decoder(const char* preset) {
    return [preset](std::size_t count, JobTimer& timer) {
        timer.time([&] {
            for (std::size_t i = 0; i < count; ++i) {
                Decoder decoder{Code::named(preset)};
                benchmark::DoNotOptimize(decoder);
            }
        });
    };
}

} // namespace

void high_rate_group(Suite& suite) {
    const auto trial = [&](const DecoderOptions& options, std::size_t errors) {
        return Trial{Code::named("ccsds"), options, errors, suite.seed()};
    };
    for (const std::size_t errors : {0, 8, 16}) {
        suite.row(fmt::format("{}-errors", errors), [&] { return suite.in_u(trial({}, errors)); });
        suite.row(fmt::format("{}-errors/auto-vs-unique", errors), [&] {
            return suite.ratio(trial({}, errors), trial({.mode = Mode::unique}, errors), "x unique",
                               the_same);
        });
    }
    suite.row("17-errors", [&] {
        const Trial job = trial({}, 17);
        return job.explained(suite.in_u(job, at_most(1)));
    });
    suite.row("18-errors", [&] {
        const Trial job = trial({.radius = 18}, 18);
        return job.explained(suite.in_u(job, at_most(1000)));
    });
}

void setup_group(Suite& suite) {
    for (const char* preset : {"ccsds", "dvb", "jt65", "kp4"}) {
        suite.row(preset, [&] { return suite.in_u(build_decoder(preset), at_most(50)); });
    }
}

} // namespace rslist::apps::bench
