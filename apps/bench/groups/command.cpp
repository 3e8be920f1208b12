#include "child.hpp"
#include "groups.hpp"
#include "kernel_targets.hpp"
#include "libfec.hpp"
#include "machine.hpp"
#include "trial.hpp"
#include "words.hpp"

namespace rslist::apps::bench {
namespace {

constexpr std::size_t words_in_block = 4096;
/// That many blocks of RS(255,223) make 1 GB.
constexpr std::size_t blocks_in_stream = 958;
constexpr std::size_t simulated_frames = 200000;

Usage run(std::vector<std::string> arguments, ScratchFile& input) {
    arguments.insert(arguments.begin(), RSLIST_COMMAND);
    ScratchFile output;
    return run_child(arguments, input, output);
}

/// A job whose operation is one of the `items` that a run of the command handles.
Job per_item(std::function<Usage()> command, std::size_t items) {
    return [command = std::move(command), items](std::size_t count, JobTimer& timer) {
        timer.add(command().seconds / static_cast<double>(items) * static_cast<double>(count));
    };
}

ScratchFile stream_with(std::size_t errors, std::uint64_t seed) {
    Words<std::uint8_t> words{Code::named("ccsds"), errors, seed};
    words.draw(words_in_block);
    const std::string block{words.all_received().begin(), words.all_received().end()};
    ScratchFile stream;
    for (std::size_t i = 0; i < blocks_in_stream; ++i) {
        stream.append(block);
    }
    return stream;
}

Usage decode(ScratchFile& stream) {
    return run({"decode", "--code", "ccsds", "--threads", "1", "-o", "/dev/null"}, stream);
}

Job simulation(int threads) {
    const auto command = [threads] {
        ScratchFile nothing;
        const std::string frames = std::to_string(simulated_frames);
        return run({"simulate", "--code", "ccsds", "--channel", "bpsk", "--ebn0", "5.6",
                    "--decoders", "unique", "--frames", frames, "--errors", frames, "--threads",
                    std::to_string(threads)},
                   nothing);
    };
    return per_item(command, simulated_frames);
}

} // namespace

void command_group(Suite& suite) {
    suite.row("decode/speed", [&] {
        ScratchFile stream = stream_with(0, suite.seed());
        return suite.speedup(
            per_item([&] { return decode(stream); }, words_in_block * blocks_in_stream),
            Trial{Code::named("ccsds"), {}, 0, suite.seed()}, "x library", at_least(0.5));
    });
    suite.row("decode/16-errors", [&] {
        ScratchFile stream = stream_with(16, suite.seed());
        return with_data_rate(
            suite.speedup(
                per_item([&] { return decode(stream); }, words_in_block * blocks_in_stream),
                fec_job(FecLibrary::original, {"ccsds", "ccsds", 16}, suite.seed()), "x faster",
                targets_of(default_kernel()).batch.command),
            Code::named("ccsds"));
    });
    suite.row("decode/memory", [&] {
        ScratchFile stream = stream_with(0, suite.seed());
        return Row{decode(stream).peak_bytes / megabyte, "MB", at_most(50)};
    });
    suite.row("simulate/one-thread", [&] {
        const Timing timing = time_in_turns({simulation(1)}, suite.settings().timing)[0];
        return Row{1 / timing.median, "frames/s", at_least(50000), timing};
    });
    suite.row("simulate/two-threads", [&] {
        return suite.speedup(simulation(2), simulation(1), "x faster", at_least(1.7));
    });
}

} // namespace rslist::apps::bench
