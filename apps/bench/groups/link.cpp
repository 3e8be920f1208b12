#include "groups.hpp"
#include "kernel_targets.hpp"
#include "libfec.hpp"
#include "link_signal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rslist::apps::bench {
namespace {

constexpr std::size_t link_depth = 5;

struct Reception {
    const char* name;
    double ebn0;
    /// A sample is the mean over all of them, as a few frames of a weak signal take most of the
    /// time.
    std::size_t frames;
    std::optional<Target> KernelTargets::*target;
};

constexpr Reception strong_signal{"4dB", 4, 64, &KernelTargets::link_strong};
constexpr Reception weak_signal{"1.75dB", 1.75, 600, &KernelTargets::link_weak};
constexpr Reception pure_noise{"noise", -HUGE_VAL, 256, &KernelTargets::link_noise};

/// Its operation is one frame of the signal. Sets `decoded` to the numbers of those it decodes.
Job receiver_job(const LinkSignal& signal, Kernel kernel, std::size_t threads, clockid_t clock,
                 std::vector<std::size_t>& decoded) {
    Link link = standard_link(link_depth);
    link.code = link.code.with_kernel(kernel);
    const auto receiver = std::make_shared<Receiver>(link, DecoderOptions{}, threads);
    return [&signal, &decoded, receiver, clock](std::size_t count, JobTimer& timer) {
        const std::uint64_t origin = receiver->values();
        std::vector<ReceivedFrame> found;
        const double seconds = seconds_of([&] { found = signal.pass_through(*receiver); }, clock);
        decoded = signal.decoded_of(found, origin);
        timer.add(seconds / static_cast<double>(signal.frames()) * static_cast<double>(count));
    };
}

/// libfec's time hardly depends on the frame, so its operations just take them in turn.
Job libfec_job(const LinkSignal& signal, bool must_decode) {
    return [&signal, must_decode, symbols = signal.quantised(), fec = FecLink{link_depth},
            next = std::size_t{0}](std::size_t count, JobTimer& timer) mutable {
        for (; count > 0; --count, next = (next + 1) % signal.frames()) {
            std::span<std::uint8_t> frame;
            timer.time([&] {
                frame = fec.viterbi(symbols, next);
                fec.correct(frame);
            });
            const std::span message = signal.message(next);
            if (must_decode && !std::ranges::equal(frame.first(message.size()), message)) {
                throw std::runtime_error{"libfec lost a frame of a strong signal"};
            }
        }
    };
}

LinkSignal signal_of(const Suite& suite, const Reception& reception) {
    return {link_depth, reception.ebn0, reception.frames, Random{suite.seed()}};
}

std::string decoded_note(const LinkSignal& signal, std::size_t decoded) {
    return fmt::format("{} frames decoded in the length of {}", decoded, signal.frames());
}

Row against_libfec(const Suite& suite, const Reception& reception, Kernel kernel) {
    const LinkSignal signal = signal_of(suite, reception);
    const bool is_strong = reception.ebn0 >= strong_signal.ebn0;
    std::vector<std::size_t> decoded;
    Row row = suite.speedup(receiver_job(signal, kernel, 1, suite.settings().timing.clock, decoded),
                            libfec_job(signal, is_strong), "x libfec",
                            targets_of(kernel).*reception.target);
    if (is_strong && decoded.size() < signal.frames()) {
        throw std::runtime_error{"the receiver lost a frame of a strong signal"};
    }
    row.note = decoded_note(signal, decoded.size());
    return row;
}

Row on_two_threads(const Suite& suite) {
    const LinkSignal signal = signal_of(suite, weak_signal);
    std::vector<std::size_t> by_two;
    std::vector<std::size_t> by_one;
    Row row = suite.speedup(receiver_job(signal, default_kernel(), 2, CLOCK_MONOTONIC, by_two),
                            receiver_job(signal, default_kernel(), 1, CLOCK_MONOTONIC, by_one),
                            "x faster", at_least(1.6));
    if (by_two != by_one) {
        throw std::runtime_error{"two threads gave other frames than one"};
    }
    row.note = decoded_note(signal, by_one.size());
    return row;
}

} // namespace

void link_group(Suite& suite) {
    for (const Kernel kernel : available_kernels()) {
        for (const Reception& reception : {strong_signal, weak_signal, pure_noise}) {
            suite.row(fmt::format("{}/{}", name(kernel), reception.name),
                      [&] { return against_libfec(suite, reception, kernel); });
        }
    }
    suite.row(fmt::format("{}/two-threads", weak_signal.name),
              [&] { return on_two_threads(suite); });
}

} // namespace rslist::apps::bench
