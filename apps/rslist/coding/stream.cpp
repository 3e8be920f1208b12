#include "coding/stream.hpp"

#include "apps/common/failure.hpp"
#include "coding/worker_pool.hpp"
#include "io/progress.hpp"

#include <rslist/error.hpp>

#include <algorithm>

namespace rslist::apps {
namespace {

/// Large enough to spread the cost of a system call, and small enough to stay in the cache.
constexpr std::size_t batch_bytes_per_thread = std::size_t{256} << 10U;
constexpr std::size_t most_batch_bytes = std::size_t{8} << 20U;
/// The longest that a finished record should wait for the others in its slice.
constexpr double slice_seconds = 0.05;
/// So that one slow record does not idle the other threads.
constexpr std::size_t queued_slices_per_thread = 32;

/// Records of a batch that one worker takes in a row.
struct Slice {
    const Batch* batch;
    std::size_t batch_start; ///< Records before the batch.
    std::size_t begin;
    std::size_t end;
};

class Stream {
public:
    Stream(RecordReader& reader, Output& output, const StreamSettings& settings)
        : reader_{&reader}, output_{&output}, settings_{&settings},
          progress_{settings.show_progress && !output.is_terminal()},
          worker_{settings.make_worker()}, pool_{settings.threads, settings.make_worker} {}

    void run() {
        const std::size_t bytes =
            std::min(settings_->threads * batch_bytes_per_thread, most_batch_bytes);
        for (batch_ = read(bytes); batch_.size > 0; batch_ = read(bytes)) {
            run_batch();
            records_ += batch_.size;
        }
        output_->close();
    }

private:
    Batch read(std::size_t bytes) {
        try {
            return reader_->next(bytes);
        } catch (const Failure& error) {
            throw explained(error.what());
        }
    }

    void run_batch() {
        const std::size_t step = slice_size();
        const bool alone = settings_->threads == 1 || batch_.size == 1;
        for (std::size_t begin = 0; begin < batch_.size; begin += step) {
            const Slice slice{&batch_, records_, begin, std::min(begin + step, batch_.size)};
            if (alone) {
                own_product_.output.clear();
                own_product_.tally = {};
                work(slice, *worker_, own_product_);
                deliver(own_product_, slice.end);
            } else {
                queue(slice);
                deliver_queued(settings_->threads * queued_slices_per_thread);
            }
        }
        deliver_queued(0);
    }

    [[nodiscard]] std::size_t slice_size() const {
        const std::size_t share = (batch_.size + settings_->threads - 1) / settings_->threads;
        const std::size_t by_size = batch_bytes_per_thread / settings_->record_symbols;
        const double by_time = slice_seconds / settings_->record_seconds;
        return static_cast<std::size_t>(
            std::max(1.0, std::min(static_cast<double>(std::min(share, by_size)), by_time)));
    }

    void queue(const Slice& slice) {
        queued_.emplace_back(slice.end, pool_.submit([this, slice](Worker& worker) {
            Product product;
            work(slice, worker, product);
            return product;
        }));
    }

    void deliver_queued(std::size_t keep) {
        for (; queued_.size() > keep; queued_.pop_front()) {
            deliver(queued_.front().second.get(), queued_.front().first);
        }
    }

    void work(const Slice& slice, Worker& worker, Product& product) const {
        const Batch& batch = *slice.batch;
        const std::size_t record_bytes = batch.bytes.size() / batch.size;
        const bool annotated = !batch.annotations.empty();
        std::size_t i = slice.begin;
        try {
            for (; i < slice.end; ++i) {
                worker.process({.index = slice.batch_start + i,
                                .bytes = batch.bytes.subspan(i * record_bytes, record_bytes),
                                .erased = annotated ? batch.annotations[i].erased : Positions{}},
                               product);
            }
        } catch (const Error& error) {
            const std::string line =
                annotated ? fmt::format(" (line {})", batch.annotations[i].line) : "";
            product.error = std::make_exception_ptr(explained(fmt::format(
                "{} {}{}: {}", settings_->noun, slice.batch_start + i, line, error.what())));
        } catch (const std::bad_alloc&) {
            product.error = std::current_exception();
        }
    }

    void deliver(const Product& product, std::size_t slice_end) {

        settings_->report(product.tally);
        output_->write(product.output);
        if (product.error) {
            std::rethrow_exception(product.error);
        }
        progress_.show(counted(records_ + slice_end, settings_->noun));
    }

    [[nodiscard]] Failure explained(const std::string& message) const {
        const auto suspicion = reader_->suspicion();
        return Failure{suspicion ? fmt::format("{}; {}", message, suspicion->sentence) : message};
    }

    RecordReader* reader_;
    Output* output_;
    const StreamSettings* settings_;
    ProgressLine progress_;
    Batch batch_;
    std::size_t records_ = 0;
    std::unique_ptr<Worker> worker_;
    Product own_product_;
    std::deque<std::pair<std::size_t, std::future<Product>>> queued_; ///< With each slice's end.
    WorkerPool pool_; ///< Last, so that its threads end before what they use goes.
};

} // namespace

void run_stream(RecordReader& reader, Output& output, const StreamSettings& settings) {
    Stream{reader, output, settings}.run();
}

} // namespace rslist::apps
