#include "apps/common/failure.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/decode_report.hpp"
#include "coding/decode_worker.hpp"
#include "coding/stream.hpp"
#include "subcommands.hpp"

#include <rslist/plan.hpp>

#include <limits>

namespace rslist::apps {
namespace {

std::unique_ptr<RecordReader> reader_for(const DecodeJob& job, Input& input) {
    const Field& field = job.code.field();
    const std::size_t length = job.depth * job.code.length();
    if (job.soft) {
        return soft_reader(input, job.format,
                           {.noun = job.noun(),
                            .rows = length,
                            .columns = job.bitwise() ? field.bits() : field.size(),
                            .bitwise = job.bitwise()});
    }
    return symbol_reader(input, job.format,
                         {.noun = job.noun(),
                          .field = field,
                          .length = length,
                          .block_size = job.code.block_size(),
                          .always_erased = job.erasures});
}

/// The planner has no estimate for soft input, so each such record is taken to be slow.
double record_seconds(const DecodeJob& job) {
    return job.soft ? std::numeric_limits<double>::infinity()
                    : plan(job.code, job.options).seconds * static_cast<double>(job.depth);
}

ExitStatus decode(const Arguments& arguments) {
    const DecodeJob job = decode_job_from(arguments);
    const bool quiet = arguments.has(quiet_flag);
    StreamSettings settings{.noun = job.noun(),
                            .threads = threads_from(arguments),
                            .record_symbols = job.depth * job.code.length(),
                            .record_seconds = record_seconds(job),
                            .show_progress = !quiet,
                            .make_worker = [&] { return decode_worker(job); }};

    Input input = input_from(arguments);
    const auto reader = reader_for(job, input);
    Output output = output_from(arguments, input);
    DecodeReport report{job, quiet};
    settings.report = [&](const Tally& tally) {
        const bool first_missed = !tally.misses.empty() && tally.misses.front().word == 0;
        const auto suspicion = first_missed ? reader->suspicion() : std::nullopt;
        if (suspicion && suspicion->strong) {
            fail("the first word does not decode, and {}", suspicion->sentence);
        }
        if (suspicion && !quiet) {
            note(suspicion->sentence);
        }
        report.add(tally);
    };
    run_stream(*reader, output, settings);
    report.finish();
    return report.total().missed() > 0 ? ExitStatus::undecoded : ExitStatus::success;
}

} // namespace

Subcommand decode_subcommand() {
    return {.name = "decode",
            .summary = "Correct words, from symbols or soft values, and write their messages",
            .groups = decode_flags(),
            .examples = {"rslist decode --code ccsds words.bin -o messages.bin",
                         "echo '1 ? 3 0 0 1 7' | rslist decode --field 2^3 -n 7 -k 3 --format dec",
                         "rslist decode --code jt65 --mode gs --radius 35 --format hex --json "
                         "words.txt",
                         "rslist decode --code ccsds --soft samples --positive 1 bits.f32"},
            .run = decode};
}

} // namespace rslist::apps
