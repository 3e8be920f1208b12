// A recording of interleaved CCSDS frames, decoded on every core in one call.
#include <rslist/rslist.hpp>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <vector>

int main() try {
    constexpr std::size_t frames = 1000;
    constexpr std::size_t depth = 5;
    const auto code = rslist::Code::named("ccsds");
    rslist::BatchCodec codec{code, {.depth = depth}};

    std::vector<std::uint8_t> messages(frames * depth * code.dimension());
    std::iota(messages.begin(), messages.end(), 0);
    std::vector<std::uint8_t> recording(frames * depth * code.length());
    codec.encode(messages, recording);

    // Interleaving spreads a burst of 80 bytes over five words, 16 to each.
    for (std::size_t frame = 0; frame < frames; ++frame) {
        std::fill_n(&recording[frame * depth * code.length() + frame], 80, 0xff);
    }

    std::size_t corrected = 0;
    for (const rslist::Result& result : codec.decode(recording)) {
        corrected += result.errors();
    }
    std::vector<std::uint8_t> delivered(messages.size());
    codec.extract_messages(recording, delivered);
    std::cout << codec.threads() << " threads corrected " << corrected << " bytes.\n";
    return delivered == messages ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
