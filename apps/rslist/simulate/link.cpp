#include "simulate/link.hpp"

#include <algorithm>
#include <bit>
#include <chrono>

namespace rslist::simulate {

Link::Link(const Experiment& experiment)
    : experiment_{&experiment}, encoder_{experiment.code}, message_(experiment.code.dimension()),
      sent_(experiment.code.length()) {
    for (const Contender& contender : experiment.decoders) {
        decoders_.emplace_back(experiment.code, contender.options);
    }
}

void Link::tune(const Conditions& conditions) {
    const auto key = [](double value) { return std::bit_cast<std::uint64_t>(value); };
    channel_ = make_channel(experiment_->code, conditions);
    point_key_ = Random{experiment_->seed, key(conditions.ebn0), key(conditions.error_rate),
                        key(conditions.erasure_rate)}
                     .bits();
}

void Link::run(std::uint64_t number, std::span<Outcome> outcomes) {
    Random random{point_key_, number};
    const std::uint64_t field_size = experiment_->code.field().size();
    // The channels have no memory, so the order in which the words' symbols are sent is moot.
    for (std::size_t word = 0; word < experiment_->depth; ++word) {
        std::ranges::generate(message_, [&] { return random.below(field_size); });
        encoder_.encode(message_, sent_);
        channel_->transmit(sent_, random);
        decode_word(outcomes);
    }
}

void Link::decode_word(std::span<Outcome> outcomes) {
    using Clock = std::chrono::steady_clock;
    std::optional<SoftWord> soft;
    for (std::size_t i = 0; i < decoders_.size(); ++i) {
        const bool is_soft = experiment_->decoders[i].is_soft();
        if (is_soft && !soft) {
            soft = channel_->likelihoods();
        }
        word_ = channel_->received();
        const auto start = Clock::now();
        const Result result = is_soft ? decoders_[i].decode(soft.value(), word_)
                                      : decoders_[i].decode(word_, channel_->erasures());
        outcomes[i].seconds += std::chrono::duration<float>{Clock::now() - start}.count();
        const Verdict if_decoded = word_ == sent_ ? Verdict::right : Verdict::undetected;
        outcomes[i].verdict =
            std::max(outcomes[i].verdict, result ? if_decoded : Verdict::detected);
    }
}

} // namespace rslist::simulate
