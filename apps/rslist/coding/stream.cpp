#include "coding/stream.hpp"

#include "apps/common/failure.hpp"
#include "io/progress.hpp"

#include <rslist/error.hpp>

#include <algorithm>

namespace rslist::apps {
namespace {

/// Large enough to spread the cost of a system call, and small enough to stay in the cache.
constexpr std::size_t batch_bytes_per_thread = std::size_t{256} << 10U;
constexpr std::size_t most_batch_bytes = std::size_t{8} << 20U;
/// How long a finished record should wait for the others in its call.
constexpr double call_seconds = 0.05;
/// Calls start small and grow by at most this factor, as the first records may be the easy ones.
constexpr double call_growth = 8;
/// A call has this many records for each further thread, so that a slow one does not idle the rest.
constexpr std::size_t least_records_per_thread = 8;

[[noreturn]] void fail_with_suspicion(const RecordReader& reader, std::string_view message) {
    const auto suspicion = reader.suspicion();
    fail("{}{}", message, suspicion ? "; " + suspicion->sentence : "");
}

Batch read_batch(RecordReader& reader, std::size_t bytes) {
    try {
        return reader.next(bytes);
    } catch (const Failure& error) {
        fail_with_suspicion(reader, error.what());
    }
}

/// If the codec refuses a record, this processes those before it, and names it by its place in the
/// whole input.
void process_up_to_error(const Stream& stream, const Batch& batch,
                         const std::function<void(const Batch&)>& process) {
    try {
        process(batch);
    } catch (const Error& error) {
        if (batch.missing > 0 && error.kind() == ErrorKind::length) {
            stream.refuse_short(batch, "this code has none of that length");
        }
        const std::size_t good = stream.codec->finished_frames();
        if (good >= batch.size) {
            throw;
        }
        if (good > 0) {
            process(batch.part(0, good));
        }
        const std::string place_in_call = fmt::format("frame {}: ", good);
        std::string_view cause = error.what();
        cause.remove_prefix(cause.starts_with(place_in_call) ? place_in_call.size() : 0);
        fail_with_suspicion(*stream.reader,
                            fmt::format("{}: {}", stream.place(batch, good), cause));
    }
}

} // namespace

void Stream::run(const std::function<void(const Batch&)>& process) const {
    const std::size_t bytes = std::min(codec->threads() * batch_bytes_per_thread, most_batch_bytes);
    // Encoding can make far more bytes than it reads.
    const std::size_t most = std::max(bytes / codec->frame_length(), codec->threads());
    const std::size_t least = std::min(1 + (codec->threads() - 1) * least_records_per_thread, most);
    ProgressLine progress{!quiet && !output->is_terminal()};
    std::size_t step = least;
    std::size_t records = 0;
    for (Batch batch = read_batch(*reader, bytes); batch.size > 0;
         batch = read_batch(*reader, bytes)) {
        for (batch.first = records; records < batch.first + batch.size;) {
            const std::size_t done = records - batch.first;
            const Batch part = batch.part(done, std::min(step, batch.size - done));
            const double seconds = seconds_of([&] { process_up_to_error(*this, part, process); });
            const double fitting = std::min(static_cast<double>(part.size) * call_seconds / seconds,
                                            static_cast<double>(step) * call_growth);
            step = std::clamp(static_cast<std::size_t>(fitting), least, most);
            records += part.size;
            progress.show(counted(records, noun));
        }
    }
    output->close();
}

void Stream::refuse_short(const Batch& record, std::string_view reason) const {
    fail_with_suspicion(*reader, fmt::format("{}, unless it ends in a shortened {}; but {}",
                                             record.leftover, noun, reason));
}

std::string Stream::place(const Batch& batch, std::size_t index) const {
    return fmt::format(
        "{} {}{}", noun, batch.first + index,
        batch.annotations.empty() ? "" : fmt::format(" (line {})", batch.annotations[index].line));
}

void Stream::write(std::span<char> bytes, std::size_t length, Format format,
                   const Field& field) const {
    if (format == Format::bin) {
        output->write({bytes.data(), bytes.size()});
    } else {
        output->write(symbol_lines(as_symbols(bytes, field), length, format, field));
    }
}

} // namespace rslist::apps
