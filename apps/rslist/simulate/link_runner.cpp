#include "simulate/link_runner.hpp"

#include "apps/common/clock.hpp"
#include "simulate/interruption.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rslist::apps::simulate {
namespace {

/// The same link to a receiver, but for a code with one parity symbol, which corrects nothing.
Link with_idle_outer_code(Link link) {
    std::vector<Symbol> points(link.code.length());
    std::iota(points.begin(), points.end(), 0);
    const std::size_t dimension = std::max<std::size_t>(points.size() - 1, 1);
    link.code = Code::evaluation({link.code.field(), dimension, points});
    return link;
}

double inner_rate_of(const Link& link) {
    constexpr std::array rates{1.0 / 2, 2.0 / 3, 3.0 / 4, 5.0 / 6, 7.0 / 8};
    return link.inner == InnerCode::none ? 1 : rates.at(static_cast<std::size_t>(link.rate));
}

Outcome::Verdict link_verdict(bool is_decoded, bool is_as_sent) {
    return !is_decoded  ? Outcome::Verdict::detected
           : is_as_sent ? Outcome::Verdict::right
                        : Outcome::Verdict::undetected;
}

} // namespace

LinkRunner::LinkRunner(const Experiment& experiment)
    : experiment_{&experiment}, transmitter_{experiment.link.value()},
      message_(transmitter_.message_length()), decoded_(message_.size()) {
    for (const DecoderChoice& decoder : experiment.decoders) {
        chains_.push_back(chain_for(*experiment.link, decoder));
    }
}

auto LinkRunner::chain_for(const Link& link, const DecoderChoice& decoder) -> Chain {
    if (decoder.is_soft || (decoder.options.mode == Mode::unique && !decoder.options.radius)) {
        return {LinkDecoder{link, decoder.options}};
    }
    return {LinkDecoder{with_idle_outer_code(link), {.mode = Mode::unique}},
            FrameCodec{link.code, link.depth, decoder.options}};
}

void LinkRunner::start_point(const Conditions& conditions) {
    point_key_ = point_key(experiment_->seed, conditions);
    amplitude_ = static_cast<float>(std::sqrt(2 * signal_to_noise(experiment_->code, conditions) *
                                              inner_rate_of(experiment_->link.value())));
    if (experiment_->impairments.any()) {
        impaired_.emplace(experiment_->impairments, amplitude_);
    }
}

void LinkRunner::run(std::uint64_t first, std::span<Outcome> outcomes) {
    for (auto outcome = outcomes.begin(); outcome != outcomes.end() && interruption() == 0;) {
        send(first++);
        for (Chain& chain : chains_) {
            const double seconds = seconds_of([&] { outcome->verdict = decode(chain); });
            (outcome++)->seconds = static_cast<float>(seconds);
        }
    }
}

void LinkRunner::send(std::uint64_t frame) {
    Random random{point_key_, frame};
    std::ranges::generate(message_, [&] { return static_cast<std::uint8_t>(random.bits()); });
    // A link is positive for 1, and the channel for 0.
    std::vector<Symbol> inverted;
    const auto add = [&](std::span<const std::uint8_t> bits) {
        std::ranges::transform(bits, std::back_inserter(inverted),
                               [](std::uint8_t bit) { return Symbol{1} - bit; });
    };
    add(transmitter_.push(message_));
    add(transmitter_.flush());
    values_.resize(inverted.size());
    if (impaired_) {
        impaired_->transmit(inverted, random, values_);
        if (experiment_->soft_kind == SoftKind::llr) {
            values_.clear();
            impaired_->append_likelihoods(values_);
        }
        return;
    }
    // On a clean channel, samples and ratios differ only by a scale, which a receiver estimates.
    random.fill_normal(values_);
    const std::array levels{amplitude_, -amplitude_};
    for (std::size_t i = 0; i < values_.size(); ++i) {
        values_[i] += levels[inverted[i]];
    }
}

Outcome::Verdict LinkRunner::decode(Chain& chain) {
    const ReceivedFrame received = chain.inner.decode({SoftKind::samples, values_, Positive::one});
    if (!chain.outer) {
        return link_verdict(static_cast<bool>(received),
                            std::ranges::equal(received.message(), message_));
    }
    frame_.assign(received.words().begin(), received.words().end());
    const bool is_decoded =
        std::ranges::all_of(chain.outer->decode(frame_), &Result::operator bool);
    chain.outer->extract_message(frame_, decoded_);
    return link_verdict(is_decoded, decoded_ == message_);
}

} // namespace rslist::apps::simulate
