#include "simulate/frame_runner.hpp"

#include "apps/common/clock.hpp"
#include "simulate/interruption.hpp"

#include <algorithm>
#include <map>

namespace rslist::apps::simulate {
namespace {

/// The frames in one call of a decoder, unless they hold more symbols or soft values than this.
constexpr std::size_t most_batch_frames = 64;
constexpr std::size_t most_batch_values = std::size_t{1} << 18U;
/// One batch in this many has a frame timed alone, even if harder ones have been.
constexpr std::size_t timing_period = 16;

} // namespace

FrameRunner::FrameRunner(const Experiment& experiment)
    : experiment_{&experiment}, length_{experiment.depth * experiment.code.length()},
      needs_soft_values_{experiment.has_soft_decoder()},
      rival_finders_(experiment.decoders.size()) {
    for (const DecoderChoice& decoder : experiment.decoders) {
        codecs_.emplace_back(experiment.code, BatchOptions{.threads = 1, .depth = experiment.depth},
                             decoder.options);
    }
}

void FrameRunner::start_point(const Conditions& conditions) {
    channel_.emplace(experiment_->code, conditions, experiment_->depth, experiment_->impairments);
    point_key_ = point_key(experiment_->seed, conditions);
    most_errors_timed_.assign(codecs_.size(), 0);
}

void FrameRunner::run(std::uint64_t first, std::span<Outcome> outcomes) {
    const std::size_t values = length_ * (needs_soft_values_ ? channel_->values_per_symbol() : 1);
    const auto batch = std::clamp<std::size_t>(most_batch_values / values, 1, most_batch_frames);
    for (; !outcomes.empty() && interruption() == 0; first += batch) {
        const std::size_t size = std::min(batch * codecs_.size(), outcomes.size());
        run_batch(first, outcomes.first(size));
        outcomes = outcomes.subspan(size);
    }
}

void FrameRunner::run_batch(std::uint64_t first, std::span<Outcome> outcomes) {
    const std::size_t decoders = codecs_.size();
    const std::size_t count = outcomes.size() / decoders;
    const bool times_any = batches_++ % timing_period == 0;
    std::vector<std::optional<std::size_t>> hardest(decoders);
    std::map<std::size_t, LostFrame> soft_losses; // By the index of their outcome.
    send(first, count);
    for (std::size_t d = 0; d < decoders; ++d) {
        const auto share = static_cast<float>(decode(d) / static_cast<double>(count));
        std::size_t most_errors = times_any ? 0 : most_errors_timed_[d];
        for (std::size_t i = 0; i < count; ++i) {
            outcomes[i * decoders + d] = {verdict(i), share};
            if (experiment_->decoders[d].is_soft && verdict(i) != Outcome::Verdict::right) {
                soft_losses[i * decoders + d] = lost_frame(i);
            }
            if (errors(i) > most_errors) {
                most_errors = errors(i);
                hardest[d] = i;
            }
        }
        most_errors_timed_[d] = std::max(most_errors_timed_[d], most_errors);
    }
    for (const auto& [index, lost] : soft_losses) {
        outcomes[index].has_likelier_rival =
            finds_rival(index % decoders, first + index / decoders, lost);
    }
    // A batch's time hides its slowest frame, so the one with the most errors is run again alone.
    for (std::size_t d = 0; d < decoders && count > 1; ++d) {
        if (const auto i = hardest[d]) {
            send(first + *i, 1);
            outcomes[*i * decoders + d].seconds_alone = static_cast<float>(decode(d));
        }
    }
}

void FrameRunner::send(std::uint64_t first, std::size_t count) {
    const Code& code = experiment_->code;
    const std::uint64_t field_size = code.field().size();
    std::vector<Random> randoms;
    std::vector<Symbol> messages;
    messages.reserve(count * codecs_.front().message_length());
    for (std::size_t i = 0; i < count; ++i) {
        Random& random = randoms.emplace_back(Random{point_key_, first + i});
        std::generate_n(std::back_inserter(messages), codecs_.front().message_length(),
                        [&] { return random.below(field_size); });
    }
    sent_.resize(count * length_);
    codecs_.front().encode(messages, sent_);
    received_.clear();
    erasures_.clear();
    soft_values_.clear();
    for (std::size_t i = 0; i < count; ++i) {
        channel_->transmit(std::span{sent_}.subspan(i * length_, length_), randoms[i]);
        received_.insert(received_.end(), channel_->received().begin(), channel_->received().end());
        for (const std::size_t position : channel_->erasures()) {
            erasures_.push_back(i * length_ / code.block_size() + position);
        }
        if (needs_soft_values_) {
            channel_->append_soft(experiment_->soft_kind, soft_values_);
        }
    }
}

/// Decodes the batch that was sent last, and returns the seconds that this took.
double FrameRunner::decode(std::size_t decoder) {
    BatchCodec& codec = codecs_[decoder];
    decoded_ = received_;
    return seconds_of([&] {
        results_ = experiment_->decoders[decoder].is_soft
                       ? codec.decode(soft_input(), decoded_, erasures_)
                       : codec.decode(decoded_, erasures_);
    });
}

SoftInput FrameRunner::soft_input() const {
    const SoftInput input{experiment_->soft_kind, soft_values_};
    return input.kind() == SoftKind::reliabilities ? input.with_symbols(received_) : input;
}

LostFrame FrameRunner::lost_frame(std::size_t frame) const {
    const auto decoded = std::span{decoded_}.subspan(frame * length_, length_);
    const auto results = results_.subspan(frame * experiment_->depth, experiment_->depth);
    return {{decoded.begin(), decoded.end()}, {results.begin(), results.end()}};
}

/// Sends that frame again, as only lost frames need their exact likelihoods.
bool FrameRunner::finds_rival(std::size_t decoder, std::uint64_t frame, const LostFrame& lost) {
    std::optional<RivalFinder>& finder = rival_finders_[decoder];
    if (!finder) {
        finder.emplace(experiment_->code, experiment_->depth,
                       experiment_->decoders[decoder].options);
    }
    send(frame, 1);
    std::vector<float> likelihoods;
    channel_->append_likelihoods(likelihoods);
    return finder->finds_one(sent_, lost, soft_input(), channel_->soft_input(likelihoods));
}

Outcome::Verdict FrameRunner::verdict(std::size_t frame) const {
    const std::size_t depth = experiment_->depth;
    if (!std::ranges::all_of(results_.subspan(frame * depth, depth), &Result::operator bool)) {
        return Outcome::Verdict::detected;
    }
    const auto sent = std::span{sent_}.subspan(frame * length_, length_);
    return std::equal(sent.begin(), sent.end(), &decoded_[frame * length_])
               ? Outcome::Verdict::right
               : Outcome::Verdict::undetected;
}

/// Those that were corrected. A word that failed counts as wholly wrong.
std::size_t FrameRunner::errors(std::size_t frame) const {
    std::size_t sum = 0;
    for (const Result& word : results_.subspan(frame * experiment_->depth, experiment_->depth)) {
        sum += word ? word.errors() : experiment_->code.length();
    }
    return sum;
}

} // namespace rslist::apps::simulate
