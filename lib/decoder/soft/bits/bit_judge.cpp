#include "decoder/soft/bits/bit_judge.hpp"

#include "decoder/soft/float_math.hpp"

namespace rslist::detail {
namespace {

// Each bit is wrong by itself, with the log-odds -cost(size).
struct FixedBitModel {
    double weight;
    float scale;
    float most_cost; // A low one allows for clicks.

    [[nodiscard]] float cost(float size) const { return std::min(scale * size, most_cost); }
};

constexpr float no_clicks = 1e6F;
constexpr std::array<FixedBitModel, BitJudge::fixed_models> fixed_bit_models{{
    {0.70, 1, no_clicks},
    {0.04, 0.7F, no_clicks},
    {0.02, 0.45F, no_clicks},
    {0.01, 0.25F, no_clicks},
    {0.04, 1.5F, no_clicks},
    {0.02, 2.5F, no_clicks},
    {0.04, 1, 8},
    {0.02, 1, 5.5F},
    {0.01, 2, 7},
}};
constexpr double learning_bit_weight = 0.10;

// Sums over a word's bits are taken from a table, with each size shared between two knots. A
// model's cost of a right bit falls and is convex in the size, so that can only overstate it.
constexpr int knots_a_nat = 8;
constexpr int last_knot = 32 * knots_a_nat;

struct SizeKnot {
    std::array<double, BitJudge::fixed_models> clean_costs;
    double error;
    double entropy;
    double variance;
    std::size_t band;
};
using SizeKnots = std::array<SizeKnot, last_knot + 1>;

SizeKnots make_size_knots() {
    constexpr std::array<float, ErrorCounts::bands - 1> band_edges{1, 2, 3, 4.5F, 6, 9, 14};
    SizeKnots knots{};
    for (std::size_t i = 0; i < knots.size(); ++i) {
        SizeKnot& knot = knots[i];
        const float size = static_cast<float>(i) / knots_a_nat;
        for (std::size_t model = 0; model < fixed_bit_models.size(); ++model) {
            knot.clean_costs[model] = natural_log(1.0 + decay(fixed_bit_models[model].cost(size)));
        }
        knot.error = decay(size) / (1.0 + decay(size));
        knot.entropy = knot.clean_costs[0] + size * knot.error;
        knot.variance = size * size * knot.error * (1 - knot.error);
        knot.band = static_cast<std::size_t>(std::ranges::upper_bound(band_edges, size) -
                                             band_edges.begin());
    }
    return knots;
}

const SizeKnots& size_knots() {
    static const SizeKnots knots = make_size_knots();
    return knots;
}

float knot_place(float size) {
    return at_most(std::abs(size), float{last_knot} / knots_a_nat) * knots_a_nat;
}

// Records the bits of a symbol that is wrong or follows a wrong one, and adds the costs of the
// wrong ones. Returns whether there was one, blanks aside.
bool record_bits(std::span<const float> sizes, Symbol wrong_bits, bool after_wrong,
                 ErrorCounts& counts, std::span<double> costs) {
    using History = ErrorCounts::History;
    const SizeKnots& knots = size_knots();
    History history = after_wrong ? History::after_wrong_symbol : History::quiet;
    for (const float size : sizes) {
        const bool wrong = (wrong_bits & 1U) != 0;
        wrong_bits >>= 1U;
        if (size == 0) {
            continue;
        }
        counts.record(knots[static_cast<std::size_t>(knot_place(size))].band, history, wrong);
        if (wrong) {
            history = History::in_wrong_symbol;
            for (std::size_t model = 0; model < costs.size(); ++model) {
                costs[model] += fixed_bit_models[model].cost(size);
            }
        }
    }
    return history == History::in_wrong_symbol;
}

} // namespace

void BitJudge::load(const Evidence& evidence) {
    evidence_ = &evidence;
    struct Tally {
        double count = 0;
        double beyond = 0; // The part of them that goes to the next knot.
    };
    std::array<Tally, last_knot + 1> tallies{};
    std::size_t blanks = 0;
    for (const float size : evidence.values) {
        const float place = knot_place(size);
        const auto knot = static_cast<int>(place);
        Tally& tally = tallies[static_cast<std::size_t>(knot)];
        tally.count += 1;
        tally.beyond += place - static_cast<float>(knot);
        blanks += size == 0 ? 1 : 0;
    }
    tallies[0].count -= static_cast<double>(blanks);

    clean_costs_ = {};
    band_bits_ = band_errors_ = {};
    cost_ = {.blanks = static_cast<double>(blanks) * std::numbers::ln2};
    const SizeKnots& knots = size_knots();
    double carried = 0;
    for (std::size_t i = 0; i < knots.size(); ++i) {
        const SizeKnot& knot = knots[i];
        const double weight = tallies[i].count - tallies[i].beyond + carried;
        carried = tallies[i].beyond;
        for (std::size_t model = 0; model < fixed_models; ++model) {
            clean_costs_[model] += weight * knot.clean_costs[model];
        }
        cost_.mean += weight * knot.entropy;
        cost_.variance += weight * knot.variance;
        band_bits_[knot.band] += tallies[i].count;
        band_errors_[knot.band] += tallies[i].count * knot.error;
    }
}

double BitJudge::log_chance(std::span<const Symbol> codeword) const {
    const Evidence& evidence = *evidence_;
    ErrorCounts counts{band_bits_, band_errors_};
    std::array<double, fixed_models> costs = clean_costs_;
    bool after_wrong = false;
    for (std::size_t position = 0; position < evidence.length(); ++position) {
        if (after_wrong || codeword[position] != evidence.decisions[position]) {
            after_wrong = record_bits(evidence.at(position),
                                      evidence.wrong_bits(position, codeword[position]),
                                      after_wrong, counts, costs);
        }
    }
    ChanceMixture mixture;
    for (std::size_t model = 0; model < fixed_models; ++model) {
        mixture.add(fixed_bit_models[model].weight, -costs[model]);
    }
    mixture.add(learning_bit_weight, counts.log_chance());
    return mixture.log_chance() - cost_.blanks;
}

} // namespace rslist::detail
