#include "link/stream/framing.hpp"

namespace rslist::detail {
namespace {

/// The common case, in a loop that vectorises.
template <std::size_t First>
void read_pairs(const float* in, std::array<float, 2> signs, std::span<float> out) {
    for (std::size_t i = 0; i < out.size() / 2; ++i) {
        const float first = in[2 * i + First] * signs[0];
        const float second = in[2 * i + 1 - First] * signs[1];
        out[2 * i] = first;
        out[2 * i + 1] = second;
    }
}

float sign_at(const FramePlace& place, StreamPosition index) {
    return place.is_inverted != (place.arrangement.alternates && index % 2 != 0) ? -1.0F : 1.0F;
}

} // namespace

float weakest_amplitude(const LinkFormat& format) noexcept {
    constexpr std::array by_rate{1.13F, 1.41F, 1.59F, 1.78F, 1.91F};
    constexpr float uncoded = 2.2F;
    return format.has_inner_code() ? by_rate[static_cast<std::size_t>(format.link().rate)]
                                   : uncoded;
}

Framing::Framing(const LinkFormat& format) : format_{&format} {
    for (std::size_t phase = 0; phase < format.period_steps(); ++phase) {
        first_slots_.push_back(format.values_of(phase));
        const auto step = static_cast<std::uint8_t>(phase);
        if (!format.link().qpsk) {
            all_.push_back({step});
            continue;
        }
        for (const PairSwap swap : {PairSwap::none, PairSwap::from_even, PairSwap::from_odd}) {
            all_.push_back({step, swap, false});
            all_.push_back({step, swap, true});
        }
    }
    // Only the first step of a period sends both outputs, so no phase takes more values.
    frame_values_ = values_in(0, static_cast<std::int64_t>(format.frame_steps()));
    parity_values_ = values_in(
        0, static_cast<std::int64_t>(8 * (format.frame_bytes() - format.message_bytes())));
}

StreamPosition Framing::values_in(std::size_t phase, std::int64_t steps) const noexcept {
    const auto period = static_cast<std::int64_t>(first_slots_.size());
    const std::int64_t last = static_cast<std::int64_t>(phase) + steps;
    const std::int64_t rest = (last % period + period) % period;
    return (last - rest) / period * std::ssize(format_->slots()) +
           static_cast<StreamPosition>(first_slots_[static_cast<std::size_t>(rest)]) -
           static_cast<StreamPosition>(first_slots_[phase]);
}

FramePlace Framing::moved(FramePlace place, std::int64_t steps) const noexcept {
    Arrangement& arrangement = place.arrangement;
    const auto period = static_cast<std::int64_t>(first_slots_.size());
    const StreamPosition values = values_in(arrangement.phase, steps);
    place.position += values;
    arrangement.phase =
        static_cast<std::uint8_t>((arrangement.phase + steps % period + period) % period);
    if (values % 2 != 0) {
        place.is_inverted = place.is_inverted != arrangement.alternates;
        if (arrangement.swap != PairSwap::none) {
            arrangement.swap =
                arrangement.swap == PairSwap::from_even ? PairSwap::from_odd : PairSwap::from_even;
        }
    }
    return place;
}

void Framing::read_sent(const float* marker, const FramePlace& place, StreamPosition first,
                        std::span<float> sent) {
    std::size_t done = 0;
    if (place.arrangement.swap == PairSwap::none) {
        read_pairs<0>(marker + first, {sign_at(place, first), sign_at(place, first + 1)}, sent);
        done = sent.size() / 2 * 2;
    }
    for (; done < sent.size(); ++done) {
        const StreamPosition index = first + static_cast<StreamPosition>(done);
        sent[done] = marker[place.arrangement.arrival(index)] * sign_at(place, index);
    }
}

void Framing::read_steps(const float* marker, const FramePlace& place, std::size_t steps,
                         std::vector<float>& window) const {
    const std::span<const LinkFormat::Slot> slots = format_->slots();
    const auto sign_of = [&](std::size_t slot, StreamPosition index) {
        return slots[slot].is_inverted ? -sign_at(place, index) : sign_at(place, index);
    };
    window.resize(steps * outputs());
    if (!format_->has_inner_code()) {
        return read_sent(marker, place, 0, window);
    }
    if (slots.size() == 2 && place.arrangement.swap != PairSwap::from_odd) {
        const std::size_t first = slots[0].output;
        const std::array signs{sign_of(first, first == 0 ? 0 : 1),
                               sign_of(1 - first, first == 0 ? 1 : 0)};
        return (first == 0) == (place.arrangement.swap == PairSwap::none)
                   ? read_pairs<0>(marker, signs, window)
                   : read_pairs<1>(marker, signs, window);
    }
    std::fill(window.begin(), window.end(), 0.0F);
    const std::size_t phase = place.arrangement.phase;
    const StreamPosition count = values_in(phase, static_cast<std::int64_t>(steps));
    std::size_t slot = first_slots_[phase];
    std::size_t period_start = 0;
    for (StreamPosition index = 0; index < count; ++index) {
        window[2 * (period_start + slots[slot].step - phase) + slots[slot].output] =
            marker[place.arrangement.arrival(index)] * sign_of(slot, index);
        if (++slot == slots.size()) {
            slot = 0;
            period_start += first_slots_.size();
        }
    }
}

} // namespace rslist::detail
