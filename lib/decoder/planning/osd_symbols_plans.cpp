#include "decoder/planning/osd_symbols_plans.hpp"

#include "kernels/walk_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace rslist::detail {
namespace {

/// The time of libfec's decoder on 16 errors in RS(255,223), which is also about a judge's.
constexpr double walk_unit_ns = 18e3;

struct WalkLevel {
    unsigned effort;
    double units; ///< The cost of a lost word, with that of the stages before.
    std::size_t most_members;
    /// More points make a step dearer, but find a word that few of the likeliest lie on.
    std::size_t breadth;
    double sharpness; ///< A longer walk must stray further, and a broader one does so unasked.
};

constexpr std::array<WalkLevel, 7> walk_levels{{{1, 19, 32, 1, 1.5},
                                                {2, 110, 48, 1, 1.2},
                                                {2, 175, 48, 2, 1.6},
                                                {3, 700, 64, 1, 1.1},
                                                {3, 1450, 64, 2, 1.5},
                                                {4, 5500, 96, 1, 1.0},
                                                {4, 14500, 96, 2, 1.4}}};

/// The lower k is, the smaller the share of right points among which k can still be found. So the
/// voters and the pivots are these numbers over k.
constexpr std::size_t voters_by_dimension = 600;
constexpr std::size_t pivots_by_dimension = 96;
constexpr std::size_t least_voters = 32;
constexpr std::size_t members_an_exchange = 4;

/// A stage with fewer steps than this is left out.
constexpr double least_walk_steps = 16;
/// All the stages together may compute each information set this often, and make this many offers.
constexpr double visits_to_a_set = 4;
constexpr double offers_for_few_sets = 16;

/// Nanoseconds for a block of lanes, and for one product outside the kernels.
struct WalkPrices {
    double scale;
    double product;
    double comparison;
    double scalar_product;
};

WalkPrices walk_prices(const Field& field) {
    if (field.is_binary()) {
        return field.symbol_bytes() == 1 ? WalkPrices{0.6, 7, 0.11, 0.8}
                                         : WalkPrices{4.5, 40, 0.26, 1.2};
    }
    constexpr std::uint64_t narrow_bound = std::uint64_t{1} << 31U;
    return field.size() < narrow_bound ? WalkPrices{7, 20, 0.52, 2} : WalkPrices{80, 160, 16, 6};
}

std::size_t next_multiple(std::size_t count, std::size_t unit) {
    return (count + unit - 1) / unit * unit;
}

OsdSymbolsStage walk_shape(std::size_t n, std::size_t k, const WalkLevel& level) {
    OsdSymbolsStage stage;
    stage.effort = level.effort;
    stage.members = std::min(k + 1, level.most_members);
    const std::size_t voters = std::max(least_voters, std::min(n - k - 1, voters_by_dimension / k));
    stage.points = std::min(most_walk_lanes,
                            level.breadth * next_multiple(stage.members + voters, walk_block));
    // The pairs of the likeliest members come last, and are not worth a block of their own.
    const std::size_t pairs = stage.members * (stage.members - 1) / 2;
    stage.lines = std::min({pairs, most_walk_lines, next_multiple(pairs - pairs / 4, walk_block)});
    stage.pivots =
        k == 1 ? stage.points : next_multiple(1 + (pivots_by_dimension - 1) / k, walk_pivot_group);
    stage.pivots = std::min(stage.pivots, stage.points - stage.members);
    stage.exchanges = std::max<std::size_t>(1, stage.members / members_an_exchange);
    stage.sharpness = level.sharpness;
    return stage;
}

/// Sets the prices, and returns that of all that comes before the first step.
double price_walk(OsdSymbolsStage& stage, const Field& field, double n, double k, bool from_rows) {
    const WalkPrices prices = walk_prices(field);
    const auto members = static_cast<double>(stage.members);
    const auto points = static_cast<double>(stage.points);
    const double fixed = k + 1 - members;
    const double point_blocks = points / walk_block;
    const double line_blocks = std::ceil(static_cast<double>(stage.lines) / walk_block);
    const double word_blocks = std::ceil(n / walk_block);

    constexpr double draw_ns = 20;
    constexpr double step_ns = 20;
    const double exchange = draw_ns + point_blocks * (prices.product + 2 * prices.scale);
    stage.step_work = step_ns + members + point_blocks * prices.product +
                      static_cast<double>(stage.exchanges) * exchange;
    stage.voter_work =
        line_blocks * (2 * prices.scale + static_cast<double>(stage.pivots) * prices.comparison);
    constexpr double call_ns = 40;
    stage.encode_work = call_ns + members * members * prices.scalar_product +
                        members * word_blocks * prices.scale + n;
    stage.offer_work = walk_unit_ns;

    constexpr double sort_ns = 40;
    constexpr double weigh_ns = 100;
    const double reading = from_rows ? n * static_cast<double>(field.size()) : 0;
    return reading + sort_ns * n + points * (weigh_ns + points * prices.scalar_product) +
           (3 * fixed + members) * (call_ns + word_blocks * prices.product);
}

double walk_memory(const OsdSymbolsStage& stage, const Field& field, double n, double all_work,
                   bool from_rows) {
    const auto element = static_cast<double>(field.is_binary() ? field.symbol_bytes() : 8);
    const auto points = static_cast<double>(stage.points);
    const double tables = (points * points + n * static_cast<double>(stage.members + 2)) * element;
    const double own_rows = from_rows ? n * static_cast<double>(field.size()) * sizeof(float) : 0;
    const double offers = all_work / stage.offer_work * n * sizeof(std::uint64_t);
    return tables + own_rows + offers + static_cast<double>(stage.lines * stage.pivots * 4);
}

/// The information sets that could matter, with two choices at each position of a row; or the
/// number of codewords, if that is less.
double likely_sets(double q, std::size_t n, std::size_t k, bool from_rows) {
    constexpr double countless = 1e30;
    double sets = 1;
    for (std::size_t i = 0; i < std::min(k, n - k); ++i) {
        sets = std::min(countless, sets * static_cast<double>(n - i) / static_cast<double>(i + 1));
    }
    double codewords = 1;
    for (std::size_t i = 0; i < k; ++i) {
        sets = std::min(countless, from_rows ? 2 * sets : sets);
        codewords = std::min(countless, codewords * q);
    }
    return std::min(sets, codewords);
}

} // namespace

std::vector<OsdSymbolsStage> osd_symbols_stages(const Field& field, std::size_t n, std::size_t k,
                                                bool from_rows) {
    std::vector<OsdSymbolsStage> stages;
    if (k == 0 || k >= n) {
        return stages;
    }
    const auto length = static_cast<double>(n);
    const double sets = likely_sets(static_cast<double>(field.size()), n, k, from_rows);
    double spent = 0;
    double work_so_far = 0;
    for (const WalkLevel& level : walk_levels) {
        OsdSymbolsStage stage = walk_shape(n, k, level);
        const double setup = price_walk(stage, field, length, static_cast<double>(k), from_rows);
        const std::size_t voters = std::min(stage.points - stage.members, n - k);
        const double step = stage.step_work + static_cast<double>(voters) * stage.voter_work;
        const double visit = stage.encode_work + step / static_cast<double>(stage.lines);
        const double enough = visits_to_a_set * sets * visit + offers_for_few_sets * walk_unit_ns;
        const double allowed = level.units * walk_unit_ns - spent - setup;
        stage.computes_all = enough - work_so_far <= allowed;
        stage.work = std::min(allowed, enough - work_so_far);
        if (stage.work < least_walk_steps * step) {
            continue;
        }
        spent += setup + stage.work;
        work_so_far += stage.work;
        stage.seconds = (setup + stage.work) * 1e-9;
        stage.memory = walk_memory(stage, field, length, work_so_far, from_rows);
        stages.push_back(stage);
    }
    return stages;
}

} // namespace rslist::detail
