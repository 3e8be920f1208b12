#include "decoder/soft/bits/level_tracker.hpp"

#include "decoder/soft/float_math.hpp"

namespace rslist::detail {
namespace {

using States = LevelTracker::States;
using StateChannels = std::array<BitChannel, LevelTracker::states>;

constexpr std::size_t tracked_block = 8;

// Four sums in a fixed order, which is vector code without any reordering.
float dot_states(const States& a, const States& b) {
    std::array<float, 4> sums{};
    for (std::size_t i = 0; i < a.size(); i += sums.size()) {
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < sums.size(); ++lane) {
            sums[lane] += a[i + lane] * b[i + lane];
        }
    }
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

// The noise's deviation from the steps between neighbouring sizes, which a fade hardly changes.
float deviation_of_steps(const SizeHistogram& histogram, float level) {
    constexpr float mean_step = 1.08F; // 2 / sqrt(pi), less what folding at 0 and the limit take.
    const float limit = 1.5F * level;
    float sum = 0;
    float count = 0;
    for (std::size_t i = 1; i < histogram.sizes.size(); ++i) {
        if (std::max(histogram.cell_of[i], histogram.cell_of[i - 1]) != SizeHistogram::no_cell) {
            sum += std::min(std::abs(histogram.sizes[i] - histogram.sizes[i - 1]), limit);
            ++count;
        }
    }
    return sum / (mean_step * std::max(count, 1.0F));
}

// The steady channel first, and then the ways in which a channel departs from its usual state.
StateChannels channels_to_track(const SizeHistogram& histogram, const BitChannel& steady,
                                const HardThreshold& threshold) {
    constexpr float most_clarity = 6;
    constexpr float fewest_clicks = 1e-5F;
    constexpr float most_clicks = 3e-3F; // The steady fit takes changes of level for clicks.
    constexpr float least_level = 1e-3F;
    const float level =
        std::max(least_level, histogram.clipped ? steady.amplitude
                                                : histogram.middles[histogram.interval_at(0.5F)]);
    const float noise =
        std::max(histogram.clipped ? steady.deviation : deviation_of_steps(histogram, level),
                 level / most_clarity);
    StateChannels channels{steady};
    std::size_t count = 1;
    const auto add = [&](float amplitude, float deviation) {
        channels.at(count++) = {amplitude, std::max(deviation, amplitude / most_clarity),
                                std::clamp(steady.clicks, fewest_clicks, most_clicks)};
    };
    // The signal fades in steady noise.
    for (const float clarity :
         {0.0F, 0.8F, 1.4F, 2.0F, 2.6F, 3.3F, 4.1F, 5.0F, 6.2F, 7.8F, 10.0F, 13.0F}) {
        add(clarity * noise, noise);
    }
    // The noise changes under a steady signal.
    for (const float factor : {0.7F, 1.0F, 1.5F, 2.2F, 3.5F, 6.0F}) {
        add(level, factor * noise);
    }
    // The receiver's gain changes.
    for (const float gain : {0.1F, 0.16F, 0.23F, 0.31F, 0.4F, 0.51F, 0.64F, 0.8F, 1.0F, 1.25F,
                             1.55F, 1.95F, 2.45F, 3.1F, 4.0F}) {
        add(gain * level, gain * level / threshold.clarity);
    }
    // The signal goes, and a gain control or a discriminator sets the level of what is left.
    for (const float factor : {0.1F, 0.6F, 1.1F, 2.5F}) {
        add(0, factor * level);
    }
    add(0.55F * level, 0.7F * level);
    add(0.8F * level, 0.55F * level);
    return channels;
}

} // namespace

void LevelTracker::weigh_blocks(const SizeHistogram& histogram,
                                std::span<const BitChannel> channels) {
    // These keep a block's product, and all that is made from it, among the normal floats.
    constexpr float least_ratio = 1e-4F;
    constexpr float least_likelihood = 1e-16F;
    Table table;
    for (std::size_t state = 0; state < states; ++state) {
        const SizeHistogram::Row chances = channels[state].interval_chances(histogram);
        for (std::size_t cell = 0; cell < histogram.cells; ++cell) {
            table[cell][state] = chances[std::min(cell, histogram.intervals - 1)];
        }
    }
    for (States& row : std::span{table}.first(histogram.cells)) {
        const float scale = 1 / std::ranges::max(row);
        for (float& chance : row) {
            chance = at_least(chance * scale, least_ratio);
        }
    }
    table[SizeHistogram::no_cell].fill(1);

    const std::size_t count = histogram.cell_of.size();
    likelihoods_.resize((count + tracked_block - 1) / tracked_block);
    for (std::size_t block = 0; block < likelihoods_.size(); ++block) {
        std::array<const States*, tracked_block> rows{};
        for (std::size_t i = 0, at = block * tracked_block; i < rows.size(); ++i, ++at) {
            rows[i] = &table[at < count ? histogram.cell_of[at] : SizeHistogram::no_cell];
        }
        States products;
        for (std::size_t state = 0; state < states; ++state) {
            float product = 1;
            for (const States* const row : rows) {
                product *= (*row)[state];
            }
            products[state] = product + least_likelihood;
        }
        likelihoods_[block] = products;
    }
}

double LevelTracker::run_forward() {
    beliefs_.resize(likelihoods_.size());
    scales_.resize(likelihoods_.size());
    const States shares = shares_;
    const float change = change_rate_;
    States prior = shares;
    double log_odds = 0;
    for (std::size_t block = 0; block < likelihoods_.size(); ++block) {
        const States& likelihood = likelihoods_[block];
        const float scale = 1 / dot_states(prior, likelihood);
        States& belief = beliefs_[block];
        for (std::size_t state = 0; state < states; ++state) {
            belief[state] = prior[state] * likelihood[state] * scale;
            prior[state] = (1 - change) * belief[state] + change * shares[state];
        }
        scales_[block] = scale;
        log_odds -= natural_log(scale * likelihood[0]);
    }
    return log_odds;
}

void LevelTracker::run_backward() {
    const States shares = shares_;
    const float change = change_rate_;
    States later;
    later.fill(1);
    States draws{};
    for (std::size_t block = likelihoods_.size(); block-- > 0;) {
        const States& likelihood = likelihoods_[block];
        States& belief = beliefs_[block];
        const float scale = scales_[block];
        for (std::size_t state = 0; state < states; ++state) {
            belief[state] *= later[state];
            later[state] *= likelihood[state] * scale;
        }
        const float drawn = block == 0 ? 1 : change;
        const float after_change = change * dot_states(shares, later);
        for (std::size_t state = 0; state < states; ++state) {
            draws[state] += drawn * shares[state] * later[state];
            later[state] = (1 - change) * later[state] + after_change;
        }
    }
    learn(draws);
}

// Each estimate moves twice as far as Baum-Welch would move it, which halves the rounds.
void LevelTracker::learn(const States& draws) {
    constexpr float spare_draws = 0.05F; // Of each state, so that none is ruled out.
    constexpr float least_share = 5e-4F;
    constexpr float slowest_change = 0.002F;
    constexpr float fastest_change = 0.9F;
    float all_draws = 0;
    float all_shares = 0;
    for (std::size_t state = 0; state < states; ++state) {
        const float count = draws[state] + spare_draws;
        shares_[state] = count * count / shares_[state];
        all_draws += count;
        all_shares += shares_[state];
    }
    for (float& share : shares_) {
        share = (1 - states * least_share) * share / all_shares + least_share;
    }
    const float rate = all_draws / static_cast<float>(likelihoods_.size());
    change_rate_ = std::clamp(rate * rate / change_rate_, slowest_change, fastest_change);
}

bool LevelTracker::track(const SizeHistogram& histogram, const BitChannel& steady,
                         const HardThreshold& threshold, std::span<float> errors) {
    constexpr float first_change_rate = 0.05F;
    constexpr float first_steady_share = 0.5F;
    constexpr double convincing_log_odds = 3;
    constexpr int rounds = 3;

    const StateChannels channels = channels_to_track(histogram, steady, threshold);
    weigh_blocks(histogram, channels);
    change_rate_ = first_change_rate;
    shares_.fill((1 - first_steady_share) / (states - 1));
    shares_[0] = first_steady_share;
    if (run_forward() < convincing_log_odds) {
        return false;
    }
    run_backward();
    for (int round = 1; round < rounds; ++round) {
        run_forward();
        run_backward();
    }

    Table table;
    table[SizeHistogram::no_cell].fill(0.5F);
    for (std::size_t state = 0; state < states; ++state) {
        const SizeHistogram::Row chances = channels[state].error_chances(histogram, threshold);
        for (std::size_t cell = 0; cell < histogram.cells; ++cell) {
            table[cell][state] = chances[cell];
        }
    }
    for (std::size_t i = 0; i < errors.size(); ++i) {
        errors[i] = dot_states(beliefs_[i / tracked_block], table[histogram.cell_of[i]]);
    }
    return true;
}

} // namespace rslist::detail
