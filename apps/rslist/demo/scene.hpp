// What the demo does: it sends a message through noise, and gives each decoder the same words.
#pragma once

#include <rslist/code.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace rslist::apps::demo {

/// What one decoder made of one word.
struct Attempt {
    std::string text; ///< The decoded message bytes, or the received ones if it failed.
    bool recovered;
    double seconds;
};

/// Unique, list, Koetter-Vardy and ordered-statistics decoding.
inline constexpr std::size_t decoder_count = 4;

/// One word's journey.
struct Delivery {
    std::string sent;        ///< Its part of the message.
    std::vector<bool> wrong; ///< For each symbol, whether the channel changed it.
    std::array<Attempt, decoder_count> attempts{};
};

/// The whole message at one level of noise.
struct Scene {
    double ebn0;
    std::size_t errors; ///< In each word.
    std::vector<Delivery> words{};
};

struct Demonstration {
    Code code;
    std::size_t list_radius;
    std::vector<Scene> scenes{}; ///< One a decoder, near the most noise that it comes through.
};

/// Cuts `text` into at least one piece of at most `bytes` bytes, for `bytes` >= 4: after a space
/// where it can, and never inside a character.
[[nodiscard]] std::vector<std::string> cut(std::string_view text, std::size_t bytes);

/// Runs the demo on any bytes.
[[nodiscard]] Demonstration demonstrate(std::string_view message, std::uint64_t seed);

} // namespace rslist::apps::demo
