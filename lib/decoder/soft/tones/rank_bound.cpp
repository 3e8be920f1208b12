#include "decoder/soft/tones/rank_bound.hpp"

#include "decoder/soft/float_loops.hpp"
#include "decoder/soft/float_math.hpp"

#include <cmath>

namespace rslist::detail {
namespace {

// Slopes run from 2^-7 to 2^9, which covers costs at any plausible scale.
constexpr int tilts_per_octave = 8;
constexpr int unit_tilt = 7 * tilts_per_octave;
constexpr int last_tilt = 16 * tilts_per_octave;
// More than the relative error of a row's total.
constexpr double rounding_allowance = 1e-5;

// Chernoff's bound is loose by about ln(2.5 * the cost's deviation), seldom by more nats than this.
constexpr double counting_window = 5;
constexpr std::size_t cost_bins = 4096;
constexpr std::size_t most_counted_symbols = 1U << 16U;
constexpr double largest_log_count = 650; // A double holds it.
// Keeps words apart whose costs fall in the same bin.
constexpr double tie_slope = 1e-6;

} // namespace

void RankBound::load(std::span<const float> costs, std::size_t alphabet, float cap) {
    costs_ = costs;
    alphabet_ = alphabet;
    cap_ = cap;
    tilts_.assign(last_tilt + 1, std::nullopt);
    counted_limit_.reset();
}

const RankBound::Tilt& RankBound::tilt(int index) {
    std::optional<Tilt>& known = tilts_[static_cast<std::size_t>(index)];
    if (known) {
        return *known;
    }
    const float slope =
        std::ldexp(1 + static_cast<float>(index % tilts_per_octave) / tilts_per_octave,
                   index / tilts_per_octave - unit_tilt / tilts_per_octave);
    const float cap = cap_;
    weights_.resize(costs_.size());
    std::ranges::transform(costs_, weights_.begin(),
                           [=](float cost) { return decay(slope * lesser(cost, cap)); });
    constexpr double largest_product = 1e250;
    Tilt result{slope, 0, 0};
    double product = 1;
    for (std::size_t start = 0; start < costs_.size(); start += alphabet_) {
        const std::span<const float> weights{&weights_[start], alphabet_};
        const double total = sum_of(weights);
        result.mean_cost +=
            sum_of(weights, costs_.subspan(start, alphabet_),
                   [cap](auto weight, auto cost) { return weight * (cost < cap ? cost : cap); }) /
            total;
        product *= total * (1 + rounding_allowance);
        if (product > largest_product) {
            result.log_total += std::log(product);
            product = 1;
        }
    }
    result.log_total += std::log(product);
    return known.emplace(result);
}

// `test` holds up to some tilt and no further. Returns that one, but from 0 to last_tilt - 1.
template <class Test>
int RankBound::last_tilt_with(Test test) {
    int low = 0;
    int high = last_tilt;
    // Honest costs have their answer near a slope of 1, so work outwards from there.
    for (int at = unit_tilt, stride = 1; high - low > 1; stride *= 2) {
        const bool holds = test(tilt(at));
        (holds ? low : high) = at;
        const int middle = (low + high) / 2;
        at = holds ? std::min(at + stride, middle) : std::max(at - stride, middle);
    }
    return low;
}

// Every word that costs no more has a weight of at least exp(-slope * cost), whatever the slope.
// The bound is least where the mean cost is the word's.
double RankBound::chernoff(double cost) {
    const auto bound = [&](int index) { return tilt(index).log_total + tilt(index).slope * cost; };
    if (cost == 0) {
        return bound(last_tilt);
    }
    const int low = last_tilt_with([&](const Tilt& at) { return at.mean_cost > cost; });
    return std::min(bound(low), bound(low + 1));
}

// Convolves the rows' histograms, up to the cost at which the window ends.
void RankBound::count_words(double log_limit) {
    const double end = log_limit + counting_window;
    const int low = last_tilt_with(
        [&](const Tilt& at) { return at.log_total + at.slope * at.mean_cost > end; });
    const auto reach = [&](int index) { return (end - tilt(index).log_total) / tilt(index).slope; };
    const std::size_t rows = costs_.size() / alphabet_;
    const double dearest = static_cast<double>(rows) * std::min(largest_of(costs_), cap_);
    const double last_cost = std::min(std::max(reach(low), reach(low + 1)), dearest);
    bins_per_cost_ = (cost_bins - 2) / std::max(last_cost, tie_slope);

    counts_.assign(cost_bins, 1);
    std::vector<double> next(cost_bins);
    std::vector<double> histogram(cost_bins + 1);
    for (std::size_t start = 0; start < costs_.size(); start += alphabet_) {
        std::ranges::fill(histogram, 0.0);
        for (const float cost : costs_.subspan(start, alphabet_)) {
            const double bin = std::min<double>(lesser(cost, cap_) * bins_per_cost_, cost_bins);
            histogram[static_cast<std::size_t>(bin)] += 1;
        }
        std::ranges::fill(next, 0.0);
        for (std::size_t shift = 0; shift < cost_bins; ++shift) {
            if (const double symbols = histogram[shift]; symbols > 0) {
                for (std::size_t bin = shift; bin < cost_bins; ++bin) {
                    next[bin] += symbols * counts_[bin - shift];
                }
            }
        }
        counts_.swap(next);
    }
    counted_limit_ = log_limit;
}

// Rounding down only adds words to those that cost no more.
double RankBound::counted(double cost, double log_limit) {
    if (counted_limit_ != log_limit) {
        count_words(log_limit);
    }
    const auto bin = static_cast<std::size_t>(cost * bins_per_cost_ + rounding_allowance);
    return bin < cost_bins ? std::log(counts_[bin]) + tie_slope * (1 + cost) : HUGE_VAL;
}

double RankBound::log_rank(double cost, std::optional<double> log_limit) {
    const double bound = chernoff(cost);
    if (!log_limit || std::abs(bound - *log_limit) >= counting_window ||
        *log_limit > largest_log_count || costs_.size() > most_counted_symbols) {
        return bound;
    }
    // Runs from the window's lower end to the limit, so that no word overtakes a cheaper one.
    const double least = (bound + *log_limit - counting_window) / 2;
    return std::min(bound, std::max(counted(cost, *log_limit), least));
}

} // namespace rslist::detail
