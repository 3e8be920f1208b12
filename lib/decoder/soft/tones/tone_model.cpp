#include "decoder/soft/tones/tone_model.hpp"

#include "decoder/soft/float_math.hpp"

#include <limits>
#include <optional>

namespace rslist::detail {
namespace {

// Tones of any strength that are neither noise nor the signal, in an average row.
constexpr float least_stray_rate = 0.002F;
constexpr float sparse_stray_rate = 0.1F;
constexpr std::array<float, 2> dense_stray_rates{0.5F, 3};
// The chance that the sent tone is missing, and again that it has any strength whatever.
constexpr float stray_signal_chance = 5e-4F;
constexpr float useless_strength_weight = 0.1F;
// In nats: how much better a more elaborate explanation must be.
constexpr double stray_handicap = 3;
constexpr double interferer_handicap = 6;
constexpr double gain_handicap = 2;
// Noise alone seldom has more, once the prior has been paid for.
constexpr double least_signal_evidence = -1;
// An interferer's amplitude is this far above that of a row's loudest noise.
constexpr float interferer_clearance = 1.3F;
// And its mean is this much further up, which that of a weaker signal's best tones is not.
constexpr float interferer_separation = 0.7F;
constexpr float fewest_interferer_tones = 4;
// The strongest tones are taken for the signal if more rows than this have one.
constexpr float most_interfered_rows = 0.75F;

float amplitude_of_node(std::size_t node) {
    return node_step * static_cast<float>(node);
}

// I0(x) / exp(x), within 0.1 % (Olivares, Martin and Valero, 2018).
float bessel_over_exponential(float x) {
    const float square = x * x;
    return (1 + decay(2 * x)) * (1 + 0.24273F * square) /
           (2 * (1 + 0.43023F * square) * std::sqrt(std::sqrt(1 + square / 4)));
}

float rice_density(float amplitude, float sent) {
    return decay((amplitude - sent) * (amplitude - sent)) *
           bessel_over_exponential(2 * amplitude * sent);
}

// Densities of a tone's power, at each node.
struct ToneDensities {
    Nodes noise{};
    Nodes stray{}; // About even in compressed amplitude.
    std::array<Nodes, strength_count> by_strength{};
    std::array<Strengths, node_count> by_node{};

    ToneDensities() {
        constexpr float stray_total = 18.87F; // The integral of 2x / (x + 1) up to the limit.
        for (std::size_t node = 0; node < node_count; ++node) {
            const float x = amplitude_of_node(node);
            noise[node] = decay(x * x);
            stray[node] = 1 / (stray_total * (x + 1));
            for (std::size_t k = 0; k < strength_count; ++k) {
                const float rice = rice_density(x, amplitude_of_strength(static_cast<float>(k)));
                by_node[node][k] = rice + stray_signal_chance * (noise[node] + stray[node]);
                by_strength[k][node] = by_node[node][k];
            }
        }
    }
};

const ToneDensities& tone_densities() {
    static const ToneDensities densities;
    return densities;
}

Nodes product_of(Nodes a, const Nodes& b) {
    for (std::size_t node = 0; node < node_count; ++node) {
        a[node] *= b[node];
    }
    return a;
}

// Hardly anything decodes below a power of half of ln(tones), so a frame must insist on that.
Strengths prior_strengths(std::size_t tones) {
    const float useful = std::sqrt(natural_log(static_cast<float>(tones)) / 2);
    Strengths prior{};
    for (std::size_t k = 0; k < strength_count; ++k) {
        prior[k] =
            amplitude_of_strength(static_cast<float>(k)) < useful ? useless_strength_weight : 1;
    }
    normalise(prior);
    return prior;
}

// Stray tones come at one rate below an amplitude, and at another from there on.
Nodes stray_tones(float rate_below, float amplitude, float rate_above) {
    Nodes density = tone_densities().stray;
    for (std::size_t node = 0; node < node_count; ++node) {
        density[node] *= amplitude_of_node(node) < amplitude ? rate_below : rate_above;
    }
    return density;
}

// The strong tones as those of one steady signal, if only some rows have them.
std::optional<Nodes> steady_interferer(const ToneModel::Frame& frame, const Nodes& totals) {
    const float least =
        std::sqrt(natural_log(static_cast<float>(frame.tones))) + interferer_clearance;
    float count = 0;
    float amplitudes = 0;
    for (std::size_t node = 0; node < node_count; ++node) {
        if (amplitude_of_node(node) >= least) {
            count += totals[node];
            amplitudes += totals[node] * amplitude_of_node(node);
        }
    }
    const float rate = count / static_cast<float>(frame.counts.size());
    if (count < fewest_interferer_tones || rate > most_interfered_rows ||
        amplitudes < count * (least + interferer_separation)) {
        return std::nullopt;
    }
    Nodes density = stray_tones(least_stray_rate, 0, least_stray_rate);
    for (std::size_t node = 0; node < node_count; ++node) {
        density[node] += rate * rice_density(amplitude_of_node(node), amplitudes / count);
    }
    return density;
}

// `interference` is the density of all of a row's interfering tones.
Nodes weights_of_nodes(const Nodes& interference, std::size_t tones) {
    const float share = 1 / static_cast<float>(tones);
    float total = 1;
    for (std::size_t node = 0; node < node_count; ++node) {
        total += share * interference[node] * 2 * amplitude_of_node(node) * node_step;
    }
    Nodes weights = tone_densities().noise;
    for (std::size_t node = 0; node < node_count; ++node) {
        weights[node] = total / (weights[node] + share * interference[node]);
    }
    return weights;
}

} // namespace

bool ToneModel::fit(const Frame& frame, bool with_interference) {
    totals_ = weighted_sum(std::vector<float>(frame.counts.size(), 1), frame.counts.data());
    score_ = -std::numeric_limits<double>::infinity();
    consider(frame, stray_tones(least_stray_rate, 0, least_stray_rate), 0, false);
    bool is_interfered = false;
    // Other signals would have made the strength look unsteady.
    if (with_interference && !signal_.is_steady()) {
        is_interfered = consider(frame, stray_tones(sparse_stray_rate, 0, sparse_stray_rate),
                                 stray_handicap, false);
        for (const float rate : dense_stray_rates) {
            if (!is_interfered ||
                !consider(frame, stray_tones(rate, frame.typical_peak - 1, sparse_stray_rate),
                          stray_handicap, false)) {
                break;
            }
        }
        if (const std::optional<Nodes> interferer = steady_interferer(frame, totals_)) {
            is_interfered |= consider(frame, *interferer, interferer_handicap, true);
        }
    }
    signal_.predict(strengths_);
    return is_interfered;
}

// Adopts an explanation if it is the best so far. If it `needs_signal`, what it leaves must look
// more like a signal than like noise: else the interferer was a signal that came and went.
bool ToneModel::consider(const Frame& frame, const Nodes& interference, double handicap,
                         bool needs_signal) {
    const Nodes weights = weights_of_nodes(interference, frame.tones);
    strengths_.resize(frame.counts.size());
    for (std::size_t i = 0; i < strengths_.size(); ++i) {
        strengths_[i] =
            weighted_sum(product_of(frame.counts[i], weights), tone_densities().by_node.data());
        for (float& likelihood : strengths_[i]) {
            likelihood = (likelihood + frame.hidden) / static_cast<float>(frame.tones);
        }
    }
    Nodes logs{};
    std::ranges::transform(weights, logs.begin(), natural_log<float>);
    const double without_signal = -dot_product(totals_, logs) - handicap;

    const Strengths prior = prior_strengths(frame.tones);
    const double before = score_;
    const auto try_gains = [&](std::span<const float> gains, double price) {
        const double evidence = trial_.fit(strengths_, gains, prior) - price;
        if (without_signal + evidence > score_ &&
            (!needs_signal || evidence > least_signal_evidence)) {
            score_ = without_signal + evidence;
            weights_ = weights;
            std::swap(signal_, trial_);
        }
    };
    // Static leaves the signal as it was, but a receiver's gain moves it with the noise.
    try_gains(frame.gains, 0);
    if (!frame.gains.empty()) {
        try_gains({}, gain_handicap);
    }
    return score_ > before;
}

Nodes ToneModel::ratios(std::size_t row) const {
    return product_of(weighted_sum(strengths_[row], tone_densities().by_strength.data()), weights_);
}

} // namespace rslist::detail
