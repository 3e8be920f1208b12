#include "link_signal.hpp"

#include "apps/common/channel.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace rslist::apps::bench {

Link standard_link(std::size_t depth) {
    return {.code = Code::named("ccsds"), .depth = depth, .inner = InnerCode::ccsds};
}

LinkSignal::LinkSignal(std::size_t depth, double ebn0, std::size_t frames, Random random)
    : frames_{frames} {
    const Link link = standard_link(depth);
    Transmitter transmitter{link};
    messages_.resize(frames * transmitter.message_length());
    std::ranges::generate(messages_, [&] { return static_cast<std::uint8_t>(random.bits()); });
    // The inner code halves the energy of a bit, and the noise has N0 = 2.
    const auto amplitude =
        static_cast<float>(std::sqrt(signal_to_noise(link.code, {ChannelKind::bpsk, ebn0})));
    const std::array levels{-amplitude, amplitude};
    const auto send = [&](std::span<const std::uint8_t> bits) {
        values_.resize(values_.size() + bits.size());
        const std::span added = std::span{values_}.last(bits.size());
        random.fill_normal(added);
        for (std::size_t i = 0; i < bits.size(); ++i) {
            added[i] += levels[bits[i]];
        }
    };
    send(transmitter.push(messages_));
    frame_values_ = values_.size() / frames;
    send(transmitter.flush());
}

std::span<const std::uint8_t> LinkSignal::message(std::size_t frame) const {
    const std::size_t length = messages_.size() / frames_;
    return std::span{messages_}.subspan(frame * length, length);
}

std::vector<std::uint8_t> LinkSignal::quantised() const {
    constexpr float middle = 128;
    constexpr float steps_a_deviation = 24;
    std::vector<std::uint8_t> symbols(values_.size());
    std::ranges::transform(values_, symbols.begin(), [](float value) {
        return static_cast<std::uint8_t>(
            std::clamp(middle + steps_a_deviation * value, 0.0F, 2 * middle - 1));
    });
    return symbols;
}

std::vector<ReceivedFrame> LinkSignal::pass_through(Receiver& receiver) const {
    // Threads can share only the frames that one call completes.
    constexpr std::size_t chunk = std::size_t{1} << 20U;
    std::vector<ReceivedFrame> found;
    for (std::size_t first = 0; first < values_.size(); first += chunk) {
        std::ranges::move(
            receiver.push(values().subspan(first, std::min(chunk, values_.size() - first))),
            std::back_inserter(found));
    }
    std::ranges::move(receiver.flush(), std::back_inserter(found));
    return found;
}

std::vector<std::size_t> LinkSignal::decoded_of(std::span<const ReceivedFrame> found,
                                                std::uint64_t origin) const {
    std::vector<std::size_t> decoded;
    for (const ReceivedFrame& frame : found) {
        if (!frame) {
            continue;
        }
        const std::size_t index = (frame.offset() - origin) / frame_values_;
        if (index >= frames_ || (!decoded.empty() && index <= decoded.back()) ||
            !std::ranges::equal(frame.message(), message(index))) {
            throw std::runtime_error{"the receiver delivered a wrong frame"};
        }
        decoded.push_back(index);
    }
    return decoded;
}

} // namespace rslist::apps::bench
