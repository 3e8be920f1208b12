#include "apps/common/failure.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/cut_off.hpp"
#include "coding/decode_hints.hpp"
#include "coding/decode_output.hpp"
#include "coding/decode_report.hpp"
#include "coding/stream.hpp"
#include "subcommands.hpp"

#include <rslist/plan.hpp>

#include <algorithm>

namespace rslist::apps {
namespace {

/// The most output that waits to see whether a second file ends where the input does.
constexpr std::size_t most_held_bytes = std::size_t{16} << 20U;

bool decodes_to_constant(const CandidateList& list) {
    const Candidate* const best = list.best();
    return best != nullptr &&
           std::ranges::adjacent_find(best->codeword, std::not_equal_to{}) == best->codeword.end();
}

/// One run of rslist decode.
class DecodeRun {
public:
    explicit DecodeRun(const Arguments& arguments)
        : job_{decode_job_from(arguments)}, codec_{job_.code,
                                                   {.threads = threads_from(arguments),
                                                    .depth = job_.depth},
                                                   job_.options},
          input_{arguments, job_}, output_{output_from(arguments, input_.input(),
                                                       input_.companions())} {
        if (job_.soft && (job_.options.effort || job_.options.mode == Mode::osd)) {
            // The codec would refuse these only at the first word.
            static_cast<void>(plan_soft(job_.code, *job_.soft, job_.options));
        }
    }

    ExitStatus run() {
        output_.hold(input_.worth_waiting() ? most_held_bytes : 0);
        try {
            stream_.run([&](const Batch& batch) { process(batch); });
        } catch (const Mismatch&) {
            throw;
        } catch (...) {
            output_.release();
            throw;
        }
        for (const std::string& finding : hints_.findings()) {
            report_.say(finding);
        }
        report_.finish();
        return report_.missed() > 0 ? ExitStatus::undecoded : ExitStatus::success;
    }

private:
    void process(const Batch& batch) {
        if (batch.missing >= codec_.message_length()) {
            stream_.refuse_short(
                batch,
                "it is too short to hold the parity and one symbol, so the input is cut off");
        }
        const Received received{job_, batch, job_.positive};
        if (job_.json) {
            return write_lists(batch, received);
        }
        const std::span<const Result> results = decoded_.decode(codec_, batch, received);
        count(batch, {batch.missing, results, codec_.constant_words(), received.erasures});
        stream_.write(decoded_.bytes(), decoded_.record_length(), job_.output_format,
                      job_.code.field());
    }

    void write_lists(const Batch& batch, const Received& received) {
        const std::vector<CandidateList> lists = received.list(codec_);
        std::vector<Result> results;
        std::string text;
        for (const CandidateList& list : lists) {
            text += list_line(job_, batch.first * job_.depth + results.size(), list);
            results.push_back(list.result());
        }
        const auto constant =
            static_cast<std::size_t>(std::ranges::count_if(lists, decodes_to_constant));
        count(batch, {batch.missing, results, constant, received.erasures});
        output_.write(text);
    }

    /// Throws for a verdict that puts the input itself in doubt.
    void count(const Batch& batch, const Verdicts& verdicts) {
        if (const auto sign = batch.missing > 0 ? sign_of_cut_off(job_, verdicts) : std::nullopt) {
            ask_second_opinion(batch, verdicts.results);
            stream_.refuse_short(batch, *sign);
        }
        if (const auto suspicion = input_.reader().suspicion();
            suspicion && batch.first == 0 && !verdicts.results.front()) {
            if (suspicion->strong) {
                fail("the first word does not decode, and {}", suspicion->sentence);
            }
            report_.say(suspicion->sentence);
        }
        hints_.watch(batch);
        report_.add_constant(verdicts.constant_words);
        for (std::size_t i = 0; i < batch.size; ++i) {
            const auto results = verdicts.results.subspan(i * job_.depth, job_.depth);
            for (const Result& result : results) {
                report_.add(result);
            }
            if (!report_.has_signal()) {
                ask_second_opinion(batch.part(i, 1), results);
            }
        }
    }

    void ask_second_opinion(const Batch& record, std::span<const Result> results) {
        if (report_.has_signal() || std::ranges::any_of(results, &Result::operator bool)) {
            return;
        }
        if (const auto opinion = hints_.second_opinion(record)) {
            report_.say(*opinion);
        }
    }

    DecodeJob job_;
    BatchCodec codec_;
    DecodeInput input_;
    Output output_;
    Stream stream_{&input_.reader(), &codec_, &output_, job_.noun(), job_.quiet};
    DecodeOutput decoded_{job_};
    DecodeReport report_{job_};
    DecodeHints hints_{job_};
};

} // namespace

Subcommand decode_subcommand() {
    const std::vector<std::string_view> examples{
        "rslist decode --code ccsds words.bin -o messages.bin",
        "echo '1 ? 3 0 0 1 7' | rslist decode --field 2^3 -n 7 -k 3 --format dec",
        "rslist decode --code jt65 --mode gs --radius 35 --format hex --json words.txt",
        "rslist decode --code ccsds --soft samples --positive 1 --effort 3 bits.f32",
        "rslist decode --code ccsds --write words --on-failure drop words.bin -o good.bin"};
    return {.name = "decode",
            .summary = "Correct words, from symbols or soft values, and write their messages",
            .groups = decode_flags(),
            .examples = examples,
            .run = [](const Arguments& arguments) { return DecodeRun{arguments}.run(); }};
}

} // namespace rslist::apps
