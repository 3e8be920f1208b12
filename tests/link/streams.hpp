// Streams of channel values whose frames are known, and what a receiver makes of them.
#pragma once

#include "codec/channel.hpp"

#include <rslist/receiver.hpp>

#include <cmath>
#include <numbers>
#include <ostream>

namespace rslist::testing {

struct Arrival {
    std::uint64_t offset;
    Bytes message;

    bool operator==(const Arrival&) const = default;
    friend std::ostream& operator<<(std::ostream& out, const Arrival& one) {
        return out << one.offset << ":" << int{one.message[0]} << "," << int{one.message[1]};
    }
};
using Arrivals = std::vector<Arrival>;

inline Link ccsds_link(std::size_t depth = 1) {
    return {.code = Code::named("ccsds"), .depth = depth, .inner = InnerCode::ccsds};
}

inline float quick_gaussian(Random& random) {
    const auto uniform = [&] { return static_cast<float>(random.below(1U << 24U) + 1) * 0x1p-24F; };
    const float radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi_v<float> * uniform());
}

/// Values of amplitude 1, built up piece by piece.
struct TestStream {
    Link link;
    Random random;
    std::vector<float> values{};
    Arrivals sent{};

    explicit TestStream(Link of, std::uint64_t seed = 1) : link{std::move(of)}, random{seed} {}

    [[nodiscard]] std::size_t message_length() const { return link.depth * link.code.dimension(); }

    /// Frames back to back from a new transmitter, without the tail of the inner code.
    TestStream& send(const std::vector<Bytes>& messages, float sign = 1) {
        Transmitter transmitter{link};
        for (const Bytes& message : messages) {
            sent.push_back({values.size(), message});
            for (const std::uint8_t bit : transmitter.push(message)) {
                values.push_back(bit != 0 ? sign : -sign);
            }
        }
        return *this;
    }
    TestStream& frames(std::size_t count, float sign = 1) {
        std::vector<Bytes> messages(count);
        for (Bytes& message : messages) {
            message = random.symbols<std::uint8_t>(message_length(), 256);
        }
        return send(messages, sign);
    }
    TestStream& gap(std::size_t count) {
        values.resize(values.size() + count);
        return *this;
    }
    TestStream& noise(float deviation) {
        for (float& value : values) {
            value += deviation * quick_gaussian(random);
        }
        return *this;
    }
    TestStream& noise_at(double ebn0) {
        constexpr std::array rates{1.0 / 2, 2.0 / 3, 3.0 / 4, 5.0 / 6, 7.0 / 8};
        const double rate =
            (link.inner == InnerCode::none ? 1 : rates[static_cast<std::size_t>(link.rate)]) *
            static_cast<double>(link.code.dimension()) / static_cast<double>(link.code.length());
        return noise(static_cast<float>(std::sqrt(0.5 / rate / std::pow(10, ebn0 / 10))));
    }
    /// Takes values out, or with a negative count repeats one, and keeps the offsets true.
    TestStream& drop(std::size_t at, std::ptrdiff_t count) {
        const auto place = values.begin() + static_cast<std::ptrdiff_t>(at);
        if (count > 0) {
            values.erase(place, place + count);
        } else {
            values.insert(place, static_cast<std::size_t>(-count), values[at]);
        }
        for (Arrival& frame : sent) {
            frame.offset -= frame.offset > at ? static_cast<std::uint64_t>(count) : 0;
        }
        return *this;
    }
    [[nodiscard]] std::span<float> part(std::size_t first, std::size_t count) {
        return std::span{values}.subspan(first, count);
    }
};

template <class T>
std::vector<ReceivedFrame> receive_all(Receiver receiver, const std::vector<T>& values,
                                       std::size_t chunk = SIZE_MAX) {
    std::vector<ReceivedFrame> frames;
    const auto keep = [&](const std::vector<ReceivedFrame>& more) {
        frames.insert(frames.end(), more.begin(), more.end());
    };
    for (std::span<const T> rest{values}; !rest.empty();
         rest = rest.subspan(std::min(chunk, rest.size()))) {
        keep(receiver.push(rest.first(std::min(chunk, rest.size()))));
    }
    keep(receiver.flush());
    return frames;
}

inline Arrivals decoded_of(const std::vector<ReceivedFrame>& frames) {
    Arrivals deliveries;
    for (const ReceivedFrame& frame : frames) {
        if (frame) {
            deliveries.push_back(
                {frame.offset(), {frame.message().begin(), frame.message().end()}});
        }
    }
    return deliveries;
}

inline Arrivals delivered(const TestStream& stream, const DecoderOptions& options = {}) {
    return decoded_of(receive_all(Receiver{stream.link, options}, stream.values));
}

/// Whether each delivery is a frame that was sent, at its true offset.
inline bool are_all_true(const Arrivals& deliveries, const Arrivals& sent) {
    return std::ranges::all_of(
        deliveries, [&](const Arrival& one) { return std::ranges::count(sent, one) == 1; });
}

/// Everything that a caller can see of the frames, to compare two runs.
inline std::vector<double> fingerprint(const std::vector<ReceivedFrame>& frames) {
    std::vector<double> print;
    for (const ReceivedFrame& frame : frames) {
        print.insert(print.end(),
                     {static_cast<double>(frame.offset()), frame.ebn0(), frame ? 1.0 : 0,
                      frame.rescued() ? 1.0 : 0, frame.inverted() ? 1.0 : 0});
        print.insert(print.end(), frame.words().begin(), frame.words().end());
        for (const std::optional<std::size_t> errors : frame.errors()) {
            print.push_back(errors ? static_cast<double>(*errors) : -1);
        }
    }
    return print;
}

} // namespace rslist::testing
