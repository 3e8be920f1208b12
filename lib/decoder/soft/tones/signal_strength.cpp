#include "decoder/soft/tones/signal_strength.hpp"

#include "decoder/soft/float_math.hpp"

#include <limits>

namespace rslist::detail {
namespace {

constexpr float fine_places = 16;
constexpr float fine_step = 0.2F;
constexpr float coarse_step = 0.57F;
// Keeps every state possible, and products of chances far from underflow.
constexpr float least_state_chance = 1e-12F;

// A hidden Markov chain whose state is an amplitude.
struct FadingModel {
    float drift;      // The standard deviation of its step from row to row.
    bool is_rayleigh; // Whether a row's amplitude is drawn anew, with the state as its RMS.
    float handicap;   // In nats, so that a steady signal is seldom taken for a fading one.
};
constexpr std::array<FadingModel, 4> fading_models{
    {{0, false, 0}, {0, true, 2}, {0.25F, false, 3}, {0.7F, false, 3}}};

using StrengthMatrix = std::array<Strengths, strength_count>;

// A linear map on distributions, and its transpose for likelihoods.
struct StrengthMap {
    StrengthMatrix forward{};
    StrengthMatrix backward{};
};

float expand_amplitude(float compressed) {
    const float root = 2 * amplitude_knee / (amplitude_limit - compressed);
    return compressed <= amplitude_knee ? compressed : amplitude_knee * root * root;
}

// The chance of going from one strength to another, up to a factor for each `from`.
float step_weight(const FadingModel& model, std::size_t from, std::size_t to) {
    const auto place = static_cast<float>(to);
    const float start = amplitude_of_strength(static_cast<float>(from));
    const float low = amplitude_of_strength(std::max(place - 0.5F, 0.0F));
    const float high = std::min(amplitude_of_strength(place + 0.5F), amplitude_limit - fine_step);
    if (model.is_rayleigh) {
        const auto above = [&](float edge) {
            const float ratio = expand_amplitude(edge) / expand_amplitude(start + fine_step / 100);
            return decay(ratio * ratio);
        };
        return above(low) - above(high);
    }
    const float steps = (amplitude_of_strength(place) - start) / model.drift;
    return (high - low) * decay(steps * steps / 2);
}

StrengthMap map_of(const FadingModel& model) {
    StrengthMap map;
    for (std::size_t from = 0; from < strength_count; ++from) {
        for (std::size_t to = 0; to < strength_count; ++to) {
            map.forward[from][to] = step_weight(model, from, to) + least_state_chance;
        }
        normalise(map.forward[from]);
        for (std::size_t to = 0; to < strength_count; ++to) {
            map.backward[to][from] = map.forward[from][to];
        }
    }
    return map;
}

// For any model but the first, which needs none.
const StrengthMap& map_of(std::size_t model) {
    static const std::array<StrengthMap, fading_models.size() - 1> maps{
        map_of(fading_models[1]), map_of(fading_models[2]), map_of(fading_models[3])};
    return maps[model - 1];
}

// Calls visit(from, to, share) for the two strengths next to each one's product with `gain`.
template <class Visit>
void for_each_scaled(float gain, Visit visit) {
    constexpr float fine_end = fine_places * fine_step;
    for (std::size_t from = 0; from < strength_count; ++from) {
        const float amplitude = compress_amplitude(
            gain * expand_amplitude(amplitude_of_strength(static_cast<float>(from))));
        const float place =
            std::min(amplitude < fine_end ? amplitude / fine_step
                                          : fine_places + (amplitude - fine_end) / coarse_step,
                     float{strength_count - 1});
        const std::size_t to = std::min(static_cast<std::size_t>(place), strength_count - 2);
        const float share = place - static_cast<float>(to);
        visit(from, to, 1 - share);
        visit(from, to + 1, share);
    }
}

// Bayes' rule. Returns the likelihood of what was seen.
float observe(Strengths& chances, const Strengths& likelihoods) {
    for (std::size_t k = 0; k < strength_count; ++k) {
        chances[k] *= likelihoods[k];
    }
    const float total = normalise(chances);
    for (float& chance : chances) {
        chance += least_state_chance;
    }
    return total;
}

Strengths likelihoods_of_states(std::size_t model, const Strengths& row) {
    return fading_models[model].is_rayleigh ? weighted_sum(row, map_of(model).backward.data())
                                            : row;
}

} // namespace

float amplitude_of_strength(float place) {
    return fine_step * std::min(place, fine_places) +
           coarse_step * std::max(place - fine_places, 0.0F);
}

double SignalStrength::fit(std::span<const Strengths> likelihoods, std::span<const float> gains,
                           const Strengths& prior) {
    gains_.assign(gains.begin(), gains.end());
    likelihoods_.assign(likelihoods.begin(), likelihoods.end());
    for (std::size_t i = 0; i < gains.size(); ++i) {
        likelihoods_[i] = {};
        for_each_scaled(gains[i], [&](std::size_t from, std::size_t to, float share) {
            likelihoods_[i][from] += share * likelihoods[i][to];
        });
    }
    double best = -std::numeric_limits<double>::infinity();
    for (std::size_t model = 0; model < fading_models.size(); ++model) {
        if (const double score = forward(model, prior); score > best) {
            best = score;
            model_ = model;
            predicted_.swap(trial_);
        }
    }
    return best;
}

double SignalStrength::forward(std::size_t model, Strengths state) {
    const bool drifts = fading_models[model].drift > 0;
    trial_.resize(likelihoods_.size());
    double score = -fading_models[model].handicap;
    for (std::size_t i = 0; i < likelihoods_.size(); ++i) {
        trial_[i] = state;
        score += natural_log(observe(state, likelihoods_of_states(model, likelihoods_[i])));
        if (drifts) {
            state = weighted_sum(state, map_of(model).forward.data());
        }
    }
    return score;
}

void SignalStrength::predict(std::vector<Strengths>& chances) const {
    chances = predicted_;
    Strengths later{};
    later.fill(1);
    for (std::size_t i = chances.size(); i-- > 0;) {
        Strengths& row = chances[i];
        observe(row, later);
        if (fading_models[model_].is_rayleigh) {
            row = weighted_sum(row, map_of(model_).forward.data());
        }
        if (!gains_.empty()) {
            Strengths scaled{};
            for_each_scaled(gains_[i], [&](std::size_t from, std::size_t to, float share) {
                scaled[to] += share * row[from];
            });
            row = scaled;
        }
        observe(later, likelihoods_of_states(model_, likelihoods_[i]));
        if (fading_models[model_].drift > 0) {
            later = weighted_sum(later, map_of(model_).backward.data());
        }
    }
}

} // namespace rslist::detail
