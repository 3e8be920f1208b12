#include "groups.hpp"
#include "kernel_targets.hpp"
#include "soft_frames.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rslist::apps::bench {
namespace {

/// The search for frames of one fate gives up after this many.
constexpr std::size_t most_draws = 100000;

enum class Fate {
    settled, ///< Unique decoding of the hard decisions finds the sent word.
    rescued, ///< Hard decoding at the default radius does not, and soft decoding does.
    lost,    ///< Neither does.
};

/// Different frames that meet one fate, and their decoder.
class SoftPool {
public:
    SoftPool(const EffortPoint& point, Fate fate, std::uint64_t seed)
        : point_{point}, fate_{fate}, decoder_{Code::named(point.preset),
                                               {.effort = point.effort}} {
        const std::size_t size = point.effort > 2 ? 8 : 48;
        const Code& code = decoder_.code();
        Decoder hard{code, {.mode = fate == Fate::settled ? Mode::unique : Mode::automatic}};
        SoftFrames supply{code, point.kind, point.ebn0, seed};
        for (std::size_t draw = 0; frames_.size() < size; ++draw) {
            if (draw == most_draws) {
                throw std::runtime_error{"too few frames of this kind turned up"};
            }
            const SoftFrame frame = supply.next();
            std::vector<Symbol> word = frame.decisions;
            const bool hard_finds = hard.decode(word) && word == frame.sent;
            if (hard_finds == (fate == Fate::settled) &&
                static_cast<bool>(decoder_.decode(input_of(frame), word)) != (fate == Fate::lost)) {
                frames_.push_back(frame);
            }
        }
    }

    [[nodiscard]] Job decoding() {
        return [this](std::size_t count, JobTimer& timer) {
            std::vector<std::vector<std::uint8_t>> words(
                count, std::vector<std::uint8_t>(decoder_.code().length()));
            timer.time([&] {
                for (std::size_t i = 0; i < count; ++i) {
                    decoder_.decode(input_of(frame_at(i)), words[i]);
                }
            });
            for (std::size_t i = 0; i < count; ++i) {
                require_fate(std::ranges::equal(words[i], frame_at(i).sent));
            }
            first_ += count;
        };
    }

    /// As --json does, without the printing.
    [[nodiscard]] Job listing() {
        return [this](std::size_t count, JobTimer& timer) {
            timer.time([&] {
                for (std::size_t i = 0; i < count; ++i) {
                    require_fate(static_cast<bool>(decoder_.list(input_of(frame_at(i))).result()));
                }
            });
            first_ += count;
        };
    }

private:
    [[nodiscard]] const SoftFrame& frame_at(std::size_t index) const {
        return frames_[(first_ + index) % frames_.size()];
    }
    [[nodiscard]] SoftInput input_of(const SoftFrame& frame) const {
        return {point_.kind, frame.values};
    }
    void require_fate(bool is_recovered) const {
        if (is_recovered == (fate_ == Fate::lost)) {
            throw std::runtime_error{"a soft frame gave the wrong result"};
        }
    }

    EffortPoint point_;
    Fate fate_;
    Decoder decoder_;
    std::vector<SoftFrame> frames_;
    std::size_t first_ = 0;
};

void soft_row(Suite& suite, const std::string& name, const EffortPoint& point, Fate fate,
              std::optional<Target> target) {
    suite.row(fmt::format("{}/{}", point.preset, name), [&] {
        SoftPool pool{point, fate, suite.seed()};
        Row row = suite.in_u(pool.decoding(), target);
        row.note = fmt::format("{} at Eb/N0 = {:.2f} dB, effort {}", rslist::name(point.kind),
                               point.ebn0, point.effort);
        return row;
    });
}

} // namespace

void soft_group(Suite& suite) {
    const KernelTargets targets = targets_of(Code::named("ccsds").field().kernel());
    constexpr EffortPoint strong{"ccsds", SoftKind::samples, 2, 5.4};
    soft_row(suite, "settled", strong, Fate::settled, targets.settled);
    suite.row("ccsds/settled-list", [&] {
        SoftPool pool{strong, Fate::settled, suite.seed()};
        return suite.ratio(pool.listing(), pool.decoding(), "x decode", at_most(2));
    });
    soft_row(suite, "noise", {"ccsds", SoftKind::samples, 2, ebn0_of_noise}, Fate::lost,
             at_most(10));
    soft_row(suite, "noise", {"jt65", SoftKind::powers, 2, ebn0_of_noise}, Fate::lost, {});
    for (const EffortPoint& kv : {EffortPoint{"ccsds", SoftKind::llr, 0, 5.4},
                                  EffortPoint{"jt65", SoftKind::powers, 0, 4.9}}) {
        soft_row(suite, "rescued/0", kv, Fate::rescued, at_most(60));
        soft_row(suite, "lost/0", kv, Fate::lost, at_most(60));
    }
    for (EffortPoint point : effort_points) {
        if (point.effort == 2) {
            soft_row(suite, "rescued/2", point, Fate::rescued, {});
        }
        constexpr std::array<double, 4> most_costs{40, 200, 1500, 15000};
        const double most = targets.search_allowance * most_costs.at(point.effort - 1);
        // Losses are common there, and none is so noisy as to be given up early.
        point.ebn0 -= 0.7;
        soft_row(suite, fmt::format("lost/{}", point.effort), point, Fate::lost,
                 most > 0 ? std::optional{at_most(most)} : std::nullopt);
    }
}

} // namespace rslist::apps::bench
