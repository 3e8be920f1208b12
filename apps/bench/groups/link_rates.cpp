#include "groups.hpp"
#include "libfec.hpp"
#include "link_signal.hpp"

#include <rslist/frame.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rslist::apps::bench {
namespace {

constexpr Target one_in_a_hundred = at_most(0.01);

/// Gives the frames of a stream that it delivers. Throws std::runtime_error for a wrong one.
using Delivery = std::function<std::size_t(const LinkSignal&)>;

/// --seconds sets the number of frames, and not a clock, so that the counts can be repeated.
Row loss_rate(const Suite& suite, std::size_t depth, double ebn0, std::optional<Target> target,
              const Delivery& deliver) {
    constexpr double frames_for_a_second = 100000;
    constexpr std::size_t frames_in_a_stream = 250;
    const auto frames =
        static_cast<std::size_t>(std::ceil(frames_for_a_second * suite.settings().timing.seconds));
    std::size_t lost = 0;
    for (std::size_t first = 0; first < frames; first += frames_in_a_stream) {
        const std::size_t count = std::min(frames_in_a_stream, frames - first);
        lost += count - deliver({depth, ebn0, count, Random{suite.seed(), first}});
    }
    return {.figure = static_cast<double>(lost) / static_cast<double>(frames),
            .unit = "FER",
            .target = target,
            .note =
                fmt::format("{} of {} frames lost at {} dB, and none wrong", lost, frames, ebn0)};
}

Row through_receiver(const Suite& suite, std::size_t depth, int effort, double ebn0) {
    Receiver receiver{standard_link(depth), {.effort = effort}, 0};
    return loss_rate(suite, depth, ebn0, one_in_a_hundred, [&](const LinkSignal& signal) {
        const std::uint64_t origin = receiver.values();
        return signal.decoded_of(signal.pass_through(receiver), origin).size();
    });
}

/// With libfec's Reed-Solomon decoder, or with ours following the bursts.
Row behind_libfec_viterbi(const Suite& suite, std::size_t depth, bool bursts, double ebn0) {
    FecLink fec{depth};
    FrameCodec codec{standard_link(depth).code, depth, {.bursts = bursts}};
    const std::optional<Target> target = bursts ? std::optional{one_in_a_hundred} : std::nullopt;
    return loss_rate(suite, depth, ebn0, target, [&](const LinkSignal& signal) {
        const std::vector<std::uint8_t> symbols = signal.quantised();
        std::size_t delivered = 0;
        for (std::size_t i = 0; i < signal.frames(); ++i) {
            const std::span frame = fec.viterbi(symbols, i);
            if (bursts ? !std::ranges::all_of(codec.decode(frame), &Result::operator bool)
                       : !fec.correct(frame)) {
                continue;
            }
            if (!std::ranges::equal(frame.first(codec.message_length()), signal.message(i))) {
                throw std::runtime_error{"a wrong frame was delivered"};
            }
            ++delivered;
        }
        return delivered;
    });
}

} // namespace

void link_rates_group(Suite& suite) {
    struct Point {
        std::size_t depth;
        int effort;
        double ebn0;
    };
    suite.row("depth-5/libfec", [&] { return behind_libfec_viterbi(suite, 5, false, 2.21); });
    suite.row("depth-1/libfec", [&] { return behind_libfec_viterbi(suite, 1, false, 2.45); });
    suite.row("depth-5/bursts", [&] { return behind_libfec_viterbi(suite, 5, true, 2.05); });
    for (const Point& point : {Point{5, 0, 1.87}, Point{5, 2, 1.73}, Point{5, 4, 1.65},
                               Point{1, 0, 2.25}, Point{1, 2, 1.95}, Point{1, 4, 1.82}}) {
        suite.row(fmt::format("depth-{}/effort-{}", point.depth, point.effort),
                  [&] { return through_receiver(suite, point.depth, point.effort, point.ebn0); });
    }
}

} // namespace rslist::apps::bench
