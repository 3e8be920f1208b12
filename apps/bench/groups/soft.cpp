#include "groups.hpp"
#include "words.hpp"

#include "simulate/channel.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rslist::bench {
namespace {

using simulate::ChannelKind;

/// Different frames in a row.
constexpr std::size_t pool_size = 48;
/// The search for them gives up after this many.
constexpr std::size_t most_draws = 100000;

struct Link {
    const char* preset;
    simulate::Conditions conditions;
    double lambda;
};

enum class Fate {
    settled, ///< Unique decoding of the hard decisions finds the sent word.
    rescued, ///< Hard decoding at the default radius does not, and soft decoding does.
    lost,    ///< Neither does, after every step of lambda.
};

/// A codeword, and the channel that holds its soft values.
struct Frame {
    std::vector<Symbol> sent;
    std::shared_ptr<simulate::Channel> channel;
    SoftWord soft;
};

/// Frames of the link that meet this fate.
std::vector<Frame> collect(const Code& code, const Link& link, Fate fate, std::uint64_t seed) {
    Decoder hard{code, {.mode = fate == Fate::settled ? Mode::unique : Mode::automatic}};
    Decoder soft{code, {.lambda = link.lambda}};
    Words<Symbol> words{code, 0, seed};
    std::vector<Frame> frames;
    for (std::size_t draw = 0; draw < most_draws; ++draw) {
        words.draw(1);
        const std::vector<Symbol> sent{words.received(0).begin(), words.received(0).end()};
        simulate::Random random{seed, draw};
        const std::shared_ptr channel = make_channel(code, link.conditions);
        channel->transmit(sent, random);
        const Frame frame{sent, channel, channel->likelihoods().value()};

        std::vector<Symbol> word = channel->received();
        const bool hard_finds = hard.decode(word) && word == sent;
        if (hard_finds != (fate == Fate::settled)) {
            continue;
        }
        if (hard_finds ||
            static_cast<bool>(soft.decode(frame.soft, word)) != (fate == Fate::lost)) {
            frames.push_back(frame);
        }
        if (frames.size() == pool_size) {
            return frames;
        }
    }
    throw std::runtime_error{"too few frames of this kind turned up"};
}

Row measure(const Suite& suite, const Link& link, Fate fate, std::optional<Target> target) {
    const Code code = Code::named(link.preset);
    const std::vector<Frame> frames = collect(code, link, fate, suite.seed());
    Decoder decoder{code, {.lambda = link.lambda}};
    std::vector<std::vector<std::uint8_t>> words;
    std::size_t first = 0;
    const Job job = [&](std::size_t count, Stopwatch& stopwatch) {
        const auto frame = [&](std::size_t i) -> const Frame& {
            return frames[(first + i) % frames.size()];
        };
        words.assign(count, std::vector<std::uint8_t>(code.length()));
        stopwatch.time([&] {
            for (std::size_t i = 0; i < count; ++i) {
                decoder.decode(frame(i).soft, words[i]);
            }
        });
        for (std::size_t i = 0; i < count; ++i) {
            if (std::ranges::equal(words[i], frame(i).sent) == (fate == Fate::lost)) {
                throw std::runtime_error{"a soft frame gave the wrong result"};
            }
        }
        first += count;
    };
    Row row = suite.in_u(job, target);
    row.note = fmt::format("{} at Eb/N0 = {} dB, lambda = {}", name(link.conditions.kind),
                           link.conditions.ebn0, link.lambda);
    return row;
}

} // namespace

void soft_group(Suite& suite) {
    constexpr Link ccsds{"ccsds", {ChannelKind::bpsk, 5.4}, 8.99};
    constexpr Link jt65{"jt65", {ChannelKind::fsk, 4.9}, 8};
    suite.row("ccsds/settled", [&] { return measure(suite, ccsds, Fate::settled, at_most(1)); });
    for (const Link& link : {ccsds, jt65}) {
        suite.row(fmt::format("{}/rescued", link.preset),
                  [&] { return measure(suite, link, Fate::rescued, at_most(60)); });
        suite.row(fmt::format("{}/lost", link.preset),
                  [&] { return measure(suite, link, Fate::lost, at_most(60)); });
    }
}

} // namespace rslist::bench
