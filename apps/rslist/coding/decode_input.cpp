#include "coding/decode_input.hpp"

#include "apps/common/failure.hpp"
#include "cli/file_flags.hpp"

#include <algorithm>

namespace rslist::apps {
namespace {

std::size_t values_of_a_symbol(const DecodeJob& job) {
    return job.bitwise() ? job.code.field().bits() : job.code.field().size();
}

std::unique_ptr<RecordReader> reader_for(const DecodeJob& job, Input& input) {
    if (!job.reads_symbols()) {
        return soft_reader(input, job.format,
                           {.noun = job.noun(),
                            .rows = job.length(),
                            .columns = values_of_a_symbol(job),
                            .bitwise = job.bitwise(),
                            .may_end_short = true});
    }
    return symbol_reader(input, job.format,
                         {.noun = job.noun(),
                          .field = job.code.field(),
                          .length = job.length(),
                          .block_size = job.code.block_size(),
                          .always_erased = job.erasures,
                          .may_end_short = true});
}

/// How many items of `bytes` each a file holds, if that can be told without reading it.
std::optional<std::uint64_t> items_in(const Input& file, Format format, std::size_t bytes) {
    const auto size = file.bytes_left();
    return size && is_raw(format) && *size % bytes == 0 ? std::optional{*size / bytes}
                                                        : std::nullopt;
}

std::vector<std::size_t> erasures_in(const DecodeJob& job, const Batch& batch) {
    const std::size_t positions = job.depth * job.code.positions();
    std::vector<std::size_t> erasures;
    for (std::size_t i = 0; i < batch.size; ++i) {
        const Positions marked =
            batch.annotations.empty() ? Positions{} : batch.annotations[i].erased;
        for (const Positions erased : {Positions{job.erasures}, marked}) {
            for (const std::size_t position : erased) {
                if (position + batch.missing < positions) {
                    erasures.push_back(i * positions + position);
                }
            }
        }
    }
    const std::size_t block = job.code.block_size();
    for (std::size_t i = 0; i < batch.erasure_mask.size(); ++i) {
        if (batch.erasure_mask[i] != 0) {
            erasures.push_back(i / block);
        }
    }
    return erasures;
}

} // namespace

DecodeInput::DecodeInput(const Arguments& arguments, const DecodeJob& job)
    : input_{input_from(arguments)}, reader_{reader_for(job, input_)} {
    if (job.reliabilities) {
        Input& file = companions_.emplace_back(*job.reliabilities);
        const Format format = job.reliability_format;
        const SoftShape shape{.noun = job.noun(),
                              .rows = job.length(),
                              .columns = 1,
                              .bitwise = false,
                              .may_end_short = true,
                              .format_flag = "--reliability-format"};
        pair_with({soft_reader(file, format, shape), &Batch::reliabilities, "--reliabilities",
                   file.name(), "value"},
                  items_in(file, format, soft_type(format).bytes), job);
    }
    if (job.erasure_mask) {
        Input& file = companions_.emplace_back(*job.erasure_mask);
        const RawShape shape{.format = Format::bin,
                             .symbols = job.length(),
                             .symbol_bytes = 1,
                             .rule = "",
                             .may_end_short = true};
        pair_with({binary_reader(file, shape), &Batch::erasure_mask, "--erasure-mask", file.name(),
                   "byte"},
                  file.bytes_left(), job);
    }
}

void DecodeInput::pair_with(Companion companion, std::optional<std::uint64_t> items,
                            const DecodeJob& job) {
    const auto symbols =
        items_in(input_, job.format,
                 job.reads_symbols() ? job.code.field().symbol_bytes()
                                     : values_of_a_symbol(job) * soft_type(job.format).bytes);
    if (!items || !symbols) {
        worth_waiting_ = worth_waiting_ || input_.bytes_left() || companions_.back().bytes_left();
    } else if (*items != *symbols) {
        companion.refuse(counted(*items, companion.item), counted(*symbols, "symbol"));
    }
    reader_ = paired_reader(std::move(reader_), std::move(companion), job.length());
}

std::vector<FileIdentity> DecodeInput::companions() const {
    std::vector<FileIdentity> files;
    for (const Input& file : companions_) {
        if (const auto identity = file.identity()) {
            files.push_back(*identity);
        }
    }
    return files;
}

Received::Received(const DecodeJob& job, const Batch& batch, Positive positive)
    : erasures{erasures_in(job, batch)} {
    if (job.reads_symbols()) {
        symbols = as_symbols(batch.bytes, job.code.field());
    }
    if (job.soft) {
        const std::span<char> values = job.reads_symbols() ? batch.reliabilities : batch.bytes;
        const SoftType type = soft_type(job.reads_symbols() ? job.reliability_format : job.format);
        soft =
            SoftInput{*job.soft, type.format, values.data(), values.size() / type.bytes, positive}
                .with_symbols(symbols);
    }
}

} // namespace rslist::apps
