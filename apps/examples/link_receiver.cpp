// A whole CCSDS link on a channel so noisy that the standard receiver loses frames. The values
// arrive in chunks, as they do from a demodulator.
#include <rslist/rslist.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <random>
#include <span>
#include <vector>

namespace {

constexpr double ebn0_db = 2.0;

std::vector<float> through_noise(const rslist::Link& link, std::span<const std::uint8_t> messages) {
    const double rate = 0.5 * 223 / 255;
    const auto deviation = static_cast<float>(std::sqrt(0.5 / rate / std::pow(10, ebn0_db / 10)));
    std::mt19937 random{1}; // NOLINT(bugprone-random-generator-seed): every run is the same.
    std::normal_distribution<float> noise{0, deviation};
    std::vector<float> values(1001); // A frame may start anywhere.
    const auto send = [&](std::span<const std::uint8_t> bits) {
        for (const std::uint8_t bit : bits) {
            values.push_back(bit == 0 ? -1.0F : 1.0F);
        }
    };
    rslist::Transmitter transmitter{link};
    send(transmitter.push(messages));
    send(transmitter.flush());
    for (float& value : values) {
        value += noise(random);
    }
    return values;
}

} // namespace

int main() try {
    const rslist::Link link{
        .code = rslist::Code::named("ccsds"), .depth = 5, .inner = rslist::InnerCode::ccsds};
    std::vector<std::uint8_t> sent(20 * link.depth * link.code.dimension());
    std::ranges::generate(sent,
                          [i = 0U]() mutable { return static_cast<std::uint8_t>(i++ % 251); });
    const std::vector<float> values = through_noise(link, sent);

    std::vector<std::uint8_t> received;
    const auto deliver = [&](const std::vector<rslist::ReceivedFrame>& frames) {
        for (const rslist::ReceivedFrame& frame : frames) {
            if (frame) {
                received.insert(received.end(), frame.message().begin(), frame.message().end());
            }
        }
    };
    rslist::Receiver receiver{link};
    for (std::span<const float> rest{values}; !rest.empty();) {
        const std::span<const float> chunk = rest.first(std::min<std::size_t>(rest.size(), 4096));
        deliver(receiver.push(chunk));
        rest = rest.subspan(chunk.size());
    }
    deliver(receiver.flush());

    std::cout << receiver.frames_decoded() << " of " << receiver.frames_found()
              << " frames decoded; the standard receiver would lose " << receiver.frames_rescued()
              << " of those\n";
    return received == sent ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
