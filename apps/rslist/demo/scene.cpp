#include "demo/scene.hpp"

#include "apps/common/clock.hpp"
#include "apps/common/glyphs.hpp"
#include "simulate/theory.hpp"

#include <rslist/decoder.hpp>
#include <rslist/encoder.hpp>

#include <algorithm>
#include <utility>

namespace rslist::apps::demo {
namespace {

// A word fits one line of a terminal, and so do three messages side by side.
constexpr std::size_t word_length = 72;
constexpr std::size_t message_length = 24;
/// Within the Johnson radius of 31, at a multiplicity that takes well under a millisecond.
constexpr std::size_t list_radius = 28;
/// Errors in the scenes of the soft decoders: past the Johnson radius, and far past it.
constexpr std::size_t heavy_errors = 32;
constexpr std::size_t heaviest_errors = 37;
constexpr std::size_t hard_decoders = 2;
constexpr double soft_lambda = 12.99;
constexpr int osd_effort = 3;

/// The Eb/N0, in steps of 0.1 dB, at which a word has about that many errors on average.
Conditions conditions_for(const Code& code, std::size_t errors) {
    constexpr double step = 0.1;
    const double rate = static_cast<double>(errors) / static_cast<double>(code.length());
    Conditions conditions{ChannelKind::fsk};
    while (simulate::position_error_rate(code, conditions) > rate) {
        conditions.ebn0 += step;
    }
    return conditions;
}

class SceneMaker {
public:
    SceneMaker(const Code& code, std::uint64_t seed)
        : encoder_{code}, decoders_{Decoder{code, {.mode = Mode::unique}},
                                    Decoder{code, {.radius = list_radius}},
                                    Decoder{code, {.mode = Mode::kv, .lambda = soft_lambda}},
                                    Decoder{code, {.mode = Mode::osd, .effort = osd_effort}}},
          random_{seed} {}

    Scene play(const std::vector<std::string>& pieces, std::size_t errors) {
        const Conditions conditions = conditions_for(encoder_.code(), errors);
        Channel channel{encoder_.code(), conditions};
        Scene scene{conditions.ebn0, errors};
        for (const std::string& piece : pieces) {
            scene.words.push_back(deliver(piece, channel, errors));
        }
        return scene;
    }

private:
    /// Sends the word afresh until the noise makes exactly `errors` errors, then decodes it.
    Delivery deliver(const std::string& piece, Channel& channel, std::size_t errors) {
        std::string message = piece;
        message.resize(message_length);
        std::vector<Symbol> sent(word_length);
        encoder_.encode(message, sent);
        Delivery delivery{piece, std::vector<bool>(word_length)};
        while (std::cmp_not_equal(std::ranges::count(delivery.wrong, true), errors)) {
            channel.transmit(sent, random_);
            std::transform(sent.begin(), sent.end(), channel.received().begin(),
                           delivery.wrong.begin(), std::not_equal_to{});
        }
        std::vector<float> likelihoods;
        channel.append_likelihoods(likelihoods);
        const SoftInput soft = channel.soft_input(likelihoods);
        for (std::size_t i = 0; i < decoder_count; ++i) {
            std::vector<Symbol> word = channel.received();
            Result result;
            const double seconds = seconds_of([&] {
                result =
                    i < hard_decoders ? decoders_[i].decode(word) : decoders_[i].decode(soft, word);
            });
            encoder_.extract_message(word, message);
            delivery.attempts[i] = {message.substr(0, piece.size()), result && word == sent,
                                    seconds};
        }
        return delivery;
    }

    Encoder encoder_;
    std::array<Decoder, decoder_count> decoders_;
    Random random_;
};

} // namespace

std::vector<std::string> cut(std::string_view text, std::size_t bytes) {
    std::vector<std::string> pieces;
    while (text.size() > bytes) {
        std::size_t end = 0;
        for (const Glyph& glyph : glyphs(text.substr(0, 2 * bytes))) {
            if (end + glyph.bytes > bytes) {
                break;
            }
            end += glyph.bytes;
        }
        if (const std::size_t space = text.substr(0, end).rfind(' '); space != std::string::npos) {
            end = space + 1;
        }
        pieces.emplace_back(text.substr(0, end));
        text.remove_prefix(end);
    }
    pieces.emplace_back(text);
    return pieces;
}

Demonstration demonstrate(std::string_view message, std::uint64_t seed) {
    const Code code =
        Code::cyclic({.field = Field::binary(8), .n = word_length, .k = message_length});
    SceneMaker maker{code, seed};
    // A first run keeps the building of tables out of the times.
    maker.play({""}, heaviest_errors);
    Demonstration demonstration{code, list_radius};
    for (const std::size_t errors :
         {code.unique_radius(), list_radius, heavy_errors, heaviest_errors}) {
        demonstration.scenes.push_back(maker.play(cut(message, message_length), errors));
    }
    return demonstration;
}

} // namespace rslist::apps::demo
