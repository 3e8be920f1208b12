#include "apps/common/failure.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "coding/decode_report.hpp"
#include "coding/stream.hpp"
#include "subcommands.hpp"

#include <rslist/frame.hpp>

#include <algorithm>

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

SoftInput soft_input(const DecodeJob& job, const Batch& batch, Positive positive) {
    const auto view = [&](SoftFormat format, std::size_t width) {
        return SoftInput{job.soft.value(), format, batch.bytes.data(), batch.bytes.size() / width,
                         positive};
    };
    switch (job.format) {
    case Format::f32:
        return view(SoftFormat::f32, sizeof(float));
    case Format::i8:
        return view(SoftFormat::i8, 1);
    case Format::u8:
        return view(SoftFormat::u8, 1);
    default:
        return view(SoftFormat::f64, sizeof(double));
    }
}

/// Those of --erasures and those that a text marks, as positions in the whole batch.
std::vector<std::size_t> erasures_in(const DecodeJob& job, const Batch& batch) {
    const std::size_t positions = job.depth * job.code.positions();
    std::vector<std::size_t> erasures;
    for (std::size_t i = 0; i < batch.size; ++i) {
        const Positions marked =
            batch.annotations.empty() ? Positions{} : batch.annotations[i].erased;
        for (const Positions erased : {Positions{job.erasures}, marked}) {
            for (const std::size_t position : erased) {
                erasures.push_back(i * positions + position);
            }
        }
    }
    return erasures;
}

/// One run of rslist decode.
class DecodeRun {
public:
    explicit DecodeRun(const Arguments& arguments)
        : job_{decode_job_from(arguments)}, codec_{job_.code,
                                                   {.threads = threads_from(arguments),
                                                    .depth = job_.depth},
                                                   job_.options},
          input_{input_from(arguments)}, reader_{reader_for(job_, input_)},
          output_{output_from(arguments, input_)}, doubts_sign_{job_.bitwise() && !job_.quiet} {}

    ExitStatus run() {
        stream_.run([&](const Batch& batch) {
            if (job_.soft) {
                process(batch, soft_input(job_, batch, job_.positive));
            } else {
                process(batch, ConstSymbolSpan{as_symbols(batch.bytes, job_.code.field())});
            }
        });
        report_.finish();
        return report_.missed() > 0 ? ExitStatus::undecoded : ExitStatus::success;
    }

private:
    template <class Frames>
    void process(const Batch& batch, const Frames& frames) {
        const std::vector<std::size_t> erasures = erasures_in(job_, batch);
        if (job_.json) {
            return write_lists(batch, codec_.list(frames, erasures));
        }
        const Field& field = job_.code.field();
        messages_.resize(batch.size * codec_.message_length() * field.symbol_bytes());
        count(batch, codec_.decode_messages(frames, as_symbols(messages_, field), erasures));
        stream_.write(messages_, codec_.message_length(), job_.output_format, field);
    }

    void write_lists(const Batch& batch, const std::vector<CandidateList>& lists) {
        std::vector<Result> results;
        std::string text;
        for (const CandidateList& list : lists) {
            text += list_line(batch.first * job_.depth + results.size(), job_.depth, list);
            results.push_back(list.result());
        }
        count(batch, results);
        output_.write(text);
    }

    void count(const Batch& batch, std::span<const Result> results) {
        if (const auto suspicion = reader_->suspicion();
            suspicion && batch.first == 0 && !results.front()) {
            if (suspicion->strong) {
                fail("the first word does not decode, and {}", suspicion->sentence);
            }
            report_.say(suspicion->sentence);
        }
        for (std::size_t i = 0; i < batch.size; ++i) {
            for (const Result& result : results.subspan(i * job_.depth, job_.depth)) {
                report_.add(result);
            }
            if (doubts_sign_ && report_.decoded() == 0) {
                try_other_sign(batch.part(i, 1));
            }
        }
    }

    /// Only some records are tried after the first few, lest a channel with no signal take twice as
    /// long.
    void try_other_sign(const Batch& record) {
        constexpr std::size_t period = 16;
        if (record.first >= period && (record.first + 1) % period != 0) {
            return;
        }
        if (!sign_codec_) {
            sign_codec_.emplace(job_.code, job_.depth, job_.options);
        }
        const Positive other = job_.positive == Positive::zero ? Positive::one : Positive::zero;
        std::vector<Symbol> frame(codec_.frame_length());
        const auto results =
            sign_codec_->decode(soft_input(job_, record, other), frame, erasures_in(job_, record));
        if (std::ranges::any_of(results, &Result::operator bool)) {
            doubts_sign_ = false;
            report_.say(fmt::format("every word so far has failed, but {} {} decodes with the "
                                    "other sign; try --positive {}",
                                    job_.noun(), record.first, other == Positive::one ? 1 : 0));
        }
    }

    DecodeJob job_;
    BatchCodec codec_;
    Input input_;
    std::unique_ptr<RecordReader> reader_;
    Output output_;
    Stream stream_{reader_.get(), &codec_, &output_, job_.noun(), job_.quiet};
    DecodeReport report_{job_};
    std::vector<char> messages_;
    bool doubts_sign_;
    std::optional<FrameCodec> sign_codec_; ///< Apart, as a call on codec_ would end its results.
};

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
            .run = [](const Arguments& arguments) { return DecodeRun{arguments}.run(); }};
}

} // namespace rslist::apps
