#include "decoder/soft/osd_symbols/votes.hpp"

#include "kernels/walk_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace rslist::detail {
namespace {

constexpr std::size_t most_votes_asked = 24;
/// The chance of passing over the sent word that is worth e times as many steps. It is large
/// because a word with few right points is seldom found or accepted anyway.
constexpr double risk_for_speed = 0.1;
/// No more votes are asked once wrong candidates add less than this share to the cost of a step.
constexpr double bearable_encoding = 0.7;

/// The distribution of a number of independent votes.
class VoteCount {
public:
    void add(double chance) {
        for (std::size_t votes = most_votes_asked - 1; votes > 0; --votes) {
            at_least_[votes] += chance * (at_least_[votes - 1] - at_least_[votes]);
        }
    }
    [[nodiscard]] double at_least(std::size_t votes) const { return at_least_[votes]; }

private:
    std::array<double, most_votes_asked> at_least_{1};
};

} // namespace

std::size_t least_votes(std::span<const SymbolPoint> points, std::span<const std::uint8_t> members,
                        Symbol alphabet, const OsdSymbolsStage& stage) {
    if (stage.computes_all) {
        return 0;
    }
    std::array<bool, most_walk_lanes> counted{};
    // The chances that some point at the lane's position is on the sent word, and on a wrong one.
    const auto count_position = [&](std::size_t lane) {
        std::pair<double, double> chances;
        for (std::size_t other = 0; other < points.size(); ++other) {
            if (points[other].position == points[lane].position) {
                counted[other] = true;
                chances.first += points[other].chance;
                chances.second += 1 / static_cast<double>(alphabet);
            }
        }
        return chances;
    };
    for (const std::size_t member : members) {
        count_position(member);
    }
    const auto voters = std::count(counted.data(), counted.data() + points.size(), false);
    const double step = stage.step_work + static_cast<double>(voters) * stage.voter_work;
    VoteCount sent;
    VoteCount wrong;
    bool is_pivot = true;
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        if (!counted[lane]) {
            const auto [on_sent, on_wrong] = count_position(lane);
            if (!std::exchange(is_pivot, false)) {
                sent.add(std::min(on_sent, 1.0));
                wrong.add(on_wrong);
            }
        }
    }
    const double slowdown =
        static_cast<double>(stage.lines * stage.pivots) * stage.encode_work / step;
    std::size_t best = 0;
    double least_loss = std::numeric_limits<double>::infinity();
    for (std::size_t votes = 0; votes < most_votes_asked; ++votes) {
        const double encoding = slowdown * wrong.at_least(votes);
        const double loss = 1 - sent.at_least(votes) + risk_for_speed * std::log(1 + encoding);
        if (loss < least_loss) {
            least_loss = loss;
            best = votes;
        }
        if (encoding < bearable_encoding) {
            break;
        }
    }
    return best;
}

} // namespace rslist::detail
