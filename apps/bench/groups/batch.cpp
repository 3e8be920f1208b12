#include "groups.hpp"
#include "words.hpp"
#include "workload.hpp"

#include <rslist/batch.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

/// A job whose operation is one word of a batch of `size` words.
Job batch_job(const Workload& workload, std::size_t size, std::size_t threads, std::uint64_t seed) {
    const Code code = workload.code();
    const auto codec = std::make_shared<BatchCodec>(code, BatchOptions{.threads = threads},
                                                    DecoderOptions{.radius = workload.errors});
    return [codec, size, words = Words<std::uint8_t>{code, workload.errors, seed}](
               std::size_t count, JobTimer& timer) mutable {
        words.draw(size);
        std::span<const Result> results;
        const double wall = seconds_of([&] { results = codec->decode(words.all_received()); });
        words.check_restored(std::ranges::all_of(results, &Result::operator bool));
        timer.add(wall / static_cast<double>(size) * static_cast<double>(count));
    };
}

} // namespace

void batch_group(Suite& suite) {
    const auto add = [&](const Workload& workload, std::size_t size) {
        suite.row(fmt::format("{}/two-threads", workload.name), [&] {
            return suite.speedup(batch_job(workload, size, 2, suite.seed()),
                                 batch_job(workload, size, 1, suite.seed()), "x faster",
                                 at_least(1.8));
        });
    };
    add(w2, 128);
    add(w5, 4096);
    add({"16-errors", w5.field_size, w5.n, w5.k, 16}, 32768);
}

} // namespace rslist::apps::bench
