#include "groups.hpp"
#include "soft_frames.hpp"

#include <fmt/core.h>

namespace rslist::apps::bench {
namespace {

struct SoftOutcomes {
    std::size_t failed = 0;
    std::size_t wrong = 0;
};

SoftOutcomes outcomes_at(const EffortPoint& point, std::size_t frames, std::uint64_t seed) {
    const Code code = Code::named(point.preset);
    Decoder decoder{code, {.effort = point.effort}};
    SoftFrames supply{code, point.kind, point.ebn0, seed};
    std::vector<Symbol> word(code.length());
    SoftOutcomes outcomes;
    for (std::size_t i = 0; i < frames; ++i) {
        const SoftFrame frame = supply.next();
        if (!decoder.decode(SoftInput{point.kind, frame.values}, word)) {
            ++outcomes.failed;
        } else if (word != frame.sent) {
            ++outcomes.wrong;
        }
    }
    return outcomes;
}

void rate_row(Suite& suite, const EffortPoint& point) {
    constexpr std::size_t frames = 5000;
    suite.row(fmt::format("{}/{}/{}", point.preset, name(point.kind), point.effort), [&] {
        const auto [failed, wrong] = outcomes_at(point, frames, suite.seed());
        if (wrong > 1) {
            throw std::runtime_error{fmt::format("{} of {} frames were wrong", wrong, frames)};
        }
        return Row{.figure = 100.0 * static_cast<double>(failed + wrong) / frames,
                   .unit = "% lost",
                   .target = at_most(1),
                   .note =
                       fmt::format("Eb/N0 = {:.2f} dB; {} wrong of {}", point.ebn0, wrong, frames)};
    });
}

} // namespace

void rates_group(Suite& suite) {
    for (const EffortPoint& point : effort_points) {
        rate_row(suite, point);
        if (point.kind == SoftKind::llr) {
            rate_row(suite, {point.preset, SoftKind::samples, point.effort, point.ebn0 + 0.1});
        }
    }
    for (const EffortPoint& noise : {EffortPoint{"ccsds", SoftKind::samples, 2, ebn0_of_noise},
                                     EffortPoint{"jt65", SoftKind::powers, 2, ebn0_of_noise}}) {
        suite.row(fmt::format("{}/noise", noise.preset), [&] {
            constexpr std::size_t words = 10000;
            const std::size_t failed = outcomes_at(noise, words, suite.seed()).failed;
            return Row{.figure = static_cast<double>(words - failed),
                       .unit = "decoded",
                       .target = at_most(0),
                       .note = fmt::format("of {} words", words)};
        });
    }
}

} // namespace rslist::apps::bench
