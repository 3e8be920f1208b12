#include "coding/decode_worker.hpp"

#include "apps/common/json.hpp"
#include "words/symbols.hpp"

#include <rslist/frame.hpp>

#include <algorithm>

namespace rslist::apps {
namespace {

template <class Value>
SoftValues viewed_as(std::span<const char> bytes) {
    return std::span{reinterpret_cast<const Value*>(bytes.data()), bytes.size() / sizeof(Value)};
}

SoftValues soft_values(Format format, std::span<const char> bytes) {
    switch (format) {
    case Format::f32:
        return viewed_as<float>(bytes);
    case Format::i8:
        return viewed_as<std::int8_t>(bytes);
    case Format::u8:
        return viewed_as<std::uint8_t>(bytes);
    default:
        return viewed_as<double>(bytes);
    }
}

SoftWord soft_word(SoftKind kind, const SoftValues& values, Positive positive) {
    switch (kind) {
    case SoftKind::llr:
        return Llr{values, positive};
    case SoftKind::samples:
        return Samples{values, positive};
    case SoftKind::probabilities:
        return Probabilities{values};
    default:
        return Powers{values};
    }
}

/// What --json writes for the word with that index, which may be in a frame.
std::string list_line(std::size_t index, std::optional<std::size_t> frame,
                      const CandidateList& list) {
    Json line{{"index", index}};
    if (frame) {
        line["frame"] = *frame;
    }
    line["status"] = name(list.result().status());
    line["mode"] = name(list.result().mode());
    line["radius"] = list.result().radius();
    Json& entries = line["candidates"] = Json::array();
    for (const Candidate& candidate : list) {
        Json& entry = entries.emplace_back(Json::object());
        constexpr std::size_t members = 6; // An ordered object copies its members when it grows.
        entry.get_ref<Json::object_t&>().reserve(members);
        entry["message"] = candidate.message;
        entry["codeword"] = candidate.codeword;
        entry["errors"] = candidate.errors();
        entry["positions"] = candidate.positions;
        if (candidate.confidence) {
            entry["confidence"] = json_real(*candidate.confidence);
            entry["accepted"] = candidate.accepted;
        }
    }
    return json_line(line);
}

class DecodeWorker final : public Worker {
public:
    explicit DecodeWorker(const DecodeJob& job)
        : job_{&job}, codec_{job.code, job.depth, job.options}, length_{codec_.frame_length()},
          width_{job.code.field().symbol_bytes()}, writer_{job.output_format, job.code.field(),
                                                           codec_.message_length()},
          decisions_(job.soft ? length_ * width_ : 0) {}

    void process(const Record& record, Product& product) override {
        const Positions erasures = erasures_of(record);
        if (job_->soft) {
            process_soft(record, *job_->soft, erasures, product);
            return;
        }
        const SymbolSpan word{record.bytes.data(), length_, width_};
        if (job_->json) {
            write_lists(record, codec_.list(ConstSymbolSpan{word}, erasures), product);
            return;
        }
        if (!count(record, codec_.decode(word, erasures), product.tally)) {
            clear_erased_non_symbols(word, erasures);
        }
        write_message(word, product);
    }

private:
    void process_soft(const Record& record, SoftKind kind, Positions erasures, Product& product) {
        const SoftValues values = soft_values(job_->format, record.bytes);
        const SoftWord soft = soft_word(kind, values, job_->positive);
        const SymbolSpan word{decisions_.data(), length_, width_};
        if (job_->json) {
            write_lists(record, codec_.list(soft, erasures), product);
        } else {
            codec_.hard_decisions(soft, word);
            count(record, codec_.decode(soft, word, erasures), product.tally);
            write_message(word, product);
        }
        if (doubts_sign(product.tally)) {
            const Positive other =
                job_->positive == Positive::zero ? Positive::one : Positive::zero;
            const auto results = codec_.decode(soft_word(kind, values, other), word, erasures);
            if (std::ranges::any_of(results, [](const Result& result) { return bool{result}; })) {
                product.tally.decodes_with_other_sign = record.index;
                sign_settled_ = true;
            }
        }
    }

    /// Whether to try the other sign on this record. Only some are tried after the first few,
    /// lest a channel with no signal take twice as long.
    bool doubts_sign(const Tally& tally) {
        constexpr std::size_t period = 16;
        sign_settled_ = sign_settled_ || tally.decoded > 0 || !job_->bitwise();
        if (sign_settled_) {
            return false;
        }
        ++doubts_;
        return doubts_ < period || doubts_ % period == 0;
    }

    Positions erasures_of(const Record& record) {
        if (record.erased.empty()) {
            return job_->erasures;
        }
        erasures_ = job_->erasures;
        erasures_.insert(erasures_.end(), record.erased.begin(), record.erased.end());
        return erasures_;
    }

    /// Whether every word of the record was decoded.
    bool count(const Record& record, std::span<const Result> results, Tally& tally) const {
        const std::size_t missed = tally.missed();
        for (std::size_t i = 0; i < results.size(); ++i) {
            tally.count(record.index * job_->depth + i, results[i]);
            tally.narrowed += results[i].radius() < job_->options.radius ? 1 : 0;
        }
        return tally.missed() == missed;
    }

    /// An erased position may hold anything, but the message of a failed word holds symbols.
    void clear_erased_non_symbols(SymbolSpan word, Positions erasures) const {
        const std::size_t block = job_->code.block_size();
        for (const std::size_t position : erasures) {
            for (std::size_t i = position * block; i < (position + 1) * block; ++i) {
                if (symbol_at(word, i) >= job_->code.field().size()) {
                    set_symbol(word, i, 0);
                }
            }
        }
    }

    void write_message(const SymbolSpan& word, Product& product) {
        if (job_->starts_with_message) {
            writer_.append_start(product.output, word);
        } else {
            writer_.append(product.output,
                           [&](SymbolSpan message) { codec_.extract_message(word, message); });
        }
    }

    void write_lists(const Record& record, const std::vector<CandidateList>& lists,
                     Product& product) const {
        const auto frame = job_->depth > 1 ? std::optional{record.index} : std::nullopt;
        for (std::size_t i = 0; i < lists.size(); ++i) {
            const std::size_t index = record.index * job_->depth + i;
            product.output += list_line(index, frame, lists[i]);
            product.tally.count(index, lists[i].result());
        }
    }

    const DecodeJob* job_;
    FrameCodec codec_;
    std::size_t length_;
    std::size_t width_;
    SymbolWriter writer_;
    std::vector<char> decisions_;
    std::vector<std::size_t> erasures_;
    bool sign_settled_ = false;
    std::size_t doubts_ = 0;
};

} // namespace

std::unique_ptr<Worker> decode_worker(const DecodeJob& job) {
    return std::make_unique<DecodeWorker>(job);
}

} // namespace rslist::apps
