// A CCSDS receiver whose frames end in a CRC. The CRC lets it look past the 16 errors at which an
// ordinary decoder gives up, without letting more noise through.
#include <rslist/rslist.hpp>

#include <cstdint>
#include <iostream>
#include <numeric>
#include <span>
#include <vector>

namespace {

/// The CRC-16 of CCSDS transfer frames. It is 0 for bytes that end in their own CRC.
template <class Bytes>
unsigned crc16(const Bytes& bytes) {
    unsigned crc = 0xffff;
    for (const auto byte : bytes) {
        crc ^= static_cast<unsigned>(byte) << 8U;
        for (int bit = 0; bit < 8; ++bit) {
            crc = ((crc << 1U) ^ ((crc & 0x8000U) != 0 ? 0x1021U : 0)) & 0xffffU;
        }
    }
    return crc;
}

bool crc_matches(std::span<const rslist::Symbol> message) {
    return crc16(message) == 0;
}

std::vector<std::uint8_t> transmit(const rslist::Code& code) {
    std::vector<std::uint8_t> message(code.dimension() - 2);
    std::iota(message.begin(), message.end(), 0);
    const unsigned crc = crc16(message);
    message.push_back(static_cast<std::uint8_t>(crc >> 8U));
    message.push_back(static_cast<std::uint8_t>(crc));

    std::vector<std::uint8_t> word(code.length());
    rslist::Encoder{code}.encode(message, word);
    return word;
}

} // namespace

int main() try {
    const auto code = rslist::Code::named("ccsds");
    const std::vector<std::uint8_t> sent = transmit(code);
    rslist::Decoder decoder{code, {.radius = 18, .accept = crc_matches}};

    bool as_expected = true;
    for (const std::size_t errors : {0U, 16U, 17U, 18U, 40U}) {
        std::vector<std::uint8_t> word = sent;
        for (std::size_t i = 0; i < errors; ++i) {
            word[6 * i] ^= static_cast<std::uint8_t>(i * i + 1);
        }
        const rslist::Result result = decoder.decode(word);
        std::cout << errors << " errors: " << name(result.status()) << '\n';
        as_expected &= errors <= 18 ? result && word == sent : !result;
    }
    return as_expected ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
