#include "groups.hpp"
#include "kernel_targets.hpp"
#include "libfec.hpp"
#include "words.hpp"
#include "workload.hpp"

#include <rslist/batch.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

/// About a megabyte, which is what the command takes at a time.
constexpr std::size_t words_in_stream_batch = 4096;

/// What a batch holds. Without `errors` it is to be encoded.
struct BatchTask {
    Code code;
    std::optional<std::size_t> errors;
    std::size_t size = words_in_stream_batch;
    std::size_t damaged_one_in = 1;
};

/// A job whose operation is one word of a batch.
template <class T>
Job batch_job(const BatchTask& task, std::size_t threads, const DecoderOptions& options,
              std::uint64_t seed) {
    const auto codec =
        std::make_shared<BatchCodec>(task.code, BatchOptions{.threads = threads}, options);
    return [codec, task, messages = std::vector<T>(task.size * task.code.dimension()),
            words = Words<T>{task.code, task.errors.value_or(0), seed}](std::size_t count,
                                                                        JobTimer& timer) mutable {
        words.draw(task.size, task.damaged_one_in);
        const std::span<T> frames = words.all_received();
        if (!task.errors) {
            codec->extract_messages(frames, messages);
            std::ranges::fill(frames, 0);
        }
        JobTimer batch{codec->threads() == 1 ? timer.clock() : CLOCK_MONOTONIC};
        batch.time(
            [&] { task.errors ? void(codec->decode(frames)) : codec->encode(messages, frames); });
        words.check_restored(std::ranges::all_of(codec->results(), &Result::operator bool));
        timer.add(batch.seconds() / static_cast<double>(task.size) * static_cast<double>(count));
    };
}

Job stream_job(const BatchTask& task, std::uint64_t seed) {
    return task.code.field().bits() <= 8 ? batch_job<std::uint8_t>(task, 1, {}, seed)
                                         : batch_job<std::uint16_t>(task, 1, {}, seed);
}

void compare_with_libfec(Suite& suite, const FecTask& task, Kernel kernel,
                         const std::optional<Target>& target) {
    const std::string work = !task.errors        ? "encode"
                             : *task.errors == 0 ? "clean"
                                                 : fmt::format("{}-errors", *task.errors);
    suite.row(fmt::format("{}/{}/{}", task.preset, name(kernel), work), [&] {
        const Code code = Code::named(task.preset).with_kernel(kernel);
        return with_data_rate(suite.speedup(stream_job({code, task.errors}, suite.seed()),
                                            fec_job(FecLibrary::original, task, suite.seed()),
                                            "x faster", target),
                              code);
    });
}

void add_stream_rows(Suite& suite, Kernel kernel) {
    const BatchTargets targets = targets_of(kernel).batch;
    compare_with_libfec(suite, {"ccsds", "ccsds", 16}, kernel, targets.ccsds_with_errors);
    compare_with_libfec(suite, {"ccsds", "ccsds", 0}, kernel, targets.clean);
    compare_with_libfec(suite, {"ccsds", "ccsds", {}}, kernel, targets.encode);
    compare_with_libfec(suite, {"dvb", "char", 8}, kernel, targets.dvb);
    compare_with_libfec(suite, {"kp4", "int", 15}, kernel, targets.kp4);
    for (const std::size_t one_in : {8, 64}) {
        suite.row(fmt::format("ccsds/{}/one-in-{}-damaged", name(kernel), one_in), [&] {
            const Code code = Code::named("ccsds").with_kernel(kernel);
            return with_data_rate(
                suite.ratio(stream_job({code, 16, words_in_stream_batch, one_in}, suite.seed()),
                            stream_job({code, 16}, suite.seed()), "x all damaged"),
                code);
        });
    }
}

} // namespace

void batch_group(Suite& suite) {
    for (const Kernel kernel : available_kernels()) {
        add_stream_rows(suite, kernel);
    }
    const auto add = [&](const Workload& workload, std::size_t size) {
        const auto job = [&](std::size_t threads) {
            return batch_job<std::uint8_t>({workload.code(), workload.errors, size}, threads,
                                           {.radius = workload.errors}, suite.seed());
        };
        suite.row(fmt::format("{}/two-threads", workload.name),
                  [&] { return suite.speedup(job(2), job(1), "x faster", at_least(1.8)); });
    };
    add(w2, 128);
    add(w5, 4096);
    add({"16-errors", w5.field_size, w5.n, w5.k, 16}, 32768);
}

} // namespace rslist::apps::bench
