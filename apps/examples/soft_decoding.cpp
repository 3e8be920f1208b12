// BPSK in white noise. The decoder that sees the samples recovers frames that the one that sees
// only their signs loses.
#include <rslist/rslist.hpp>

#include <cstdint>
#include <iostream>
#include <random>
#include <vector>

namespace {

/// One sample a bit, most significant bit first: +1 for 0 and -1 for 1, plus noise.
std::vector<float> channel(const std::vector<std::uint8_t>& word, unsigned bits,
                           std::mt19937& random) {
    std::normal_distribution<float> noise{0, 0.66F};
    std::vector<float> samples;
    for (const unsigned symbol : word) {
        for (unsigned bit = bits; bit-- > 0;) {
            samples.push_back((((symbol >> bit) & 1U) == 0 ? 1.0F : -1.0F) + noise(random));
        }
    }
    return samples;
}

} // namespace

int main() try {
    constexpr int frames = 100;
    const auto code = rslist::Code::named("jt65");
    const std::vector<std::uint8_t> message{1, 2, 3, 5, 8, 13, 21, 34, 55, 25, 16, 41};
    std::vector<std::uint8_t> sent(code.length());
    rslist::Encoder{code}.encode(message, sent);

    rslist::Decoder hard{code, {.mode = rslist::Mode::unique}};
    rslist::Decoder soft{code};
    std::mt19937 random{1};
    int hard_frames = 0;
    int soft_frames = 0;
    for (int frame = 0; frame < frames; ++frame) {
        const std::vector<float> samples = channel(sent, code.field().bits(), random);
        // Samples may have any scale. With true log-likelihood ratios, use rslist::Llr.
        const rslist::Samples received{samples};
        std::vector<std::uint8_t> word(code.length());

        rslist::hard_decisions(code, received, word);
        hard_frames += hard.decode(word) && word == sent ? 1 : 0;
        soft_frames += soft.decode(received, word) && word == sent ? 1 : 0;
    }
    std::cout << "Of " << frames << " frames, hard decoding recovered " << hard_frames
              << " and soft decoding " << soft_frames << ".\n";
    return soft_frames > hard_frames ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
