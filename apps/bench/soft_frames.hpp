// Soft frames, and the points at which each effort is measured.
#pragma once

#include "words.hpp"

#include "apps/common/channel.hpp"

#include <array>

namespace rslist::apps::bench {

struct SoftFrame {
    std::vector<Symbol> sent;
    std::vector<Symbol> decisions{};
    std::vector<float> values{};
};

/// A seeded supply of codewords as a demodulator gives them: tone powers, or else soft bits.
class SoftFrames {
public:
    SoftFrames(const Code& code, SoftKind kind, double ebn0, std::uint64_t seed)
        : kind_{kind}, seed_{seed}, words_{code, 0, seed},
          channel_{code, {kind == SoftKind::powers ? ChannelKind::fsk : ChannelKind::bpsk, ebn0}} {}

    [[nodiscard]] SoftFrame next() {
        words_.draw(1);
        SoftFrame frame{{words_.received(0).begin(), words_.received(0).end()}};
        Random random{seed_, drawn_++};
        channel_.transmit(frame.sent, random);
        frame.decisions = channel_.received();
        channel_.append_soft(kind_, frame.values);
        return frame;
    }

private:
    SoftKind kind_;
    std::uint64_t seed_;
    std::uint64_t drawn_ = 0;
    Words<Symbol> words_;
    Channel channel_;
};

/// So far below any signal that the values are noise.
inline constexpr double ebn0_of_noise = -40;

/// Where an effort should lose at most one frame in a hundred.
struct EffortPoint {
    const char* preset;
    SoftKind kind;
    int effort;
    double ebn0;
};

inline constexpr auto effort_points = std::to_array<EffortPoint>({
    {"ccsds", SoftKind::llr, 1, 5.05},
    {"ccsds", SoftKind::llr, 2, 4.55},
    {"ccsds", SoftKind::llr, 3, 4.35},
    {"ccsds", SoftKind::llr, 4, 4.15},
    {"dvb", SoftKind::llr, 1, 5.2},
    {"dvb", SoftKind::llr, 2, 4.85},
    {"jt65", SoftKind::powers, 1, 5.35},
    {"jt65", SoftKind::powers, 2, 4.9},
    {"jt65", SoftKind::powers, 3, 4.65},
    {"jt65", SoftKind::powers, 4, 4.55},
});

} // namespace rslist::apps::bench
