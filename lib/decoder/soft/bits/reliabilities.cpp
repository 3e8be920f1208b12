#include "decoder/soft/bits/reliabilities.hpp"

#include "decoder/soft/float_math.hpp"

#include <numeric>

namespace rslist::detail {
namespace {

// The chance of an error at each rank, from the least sure, with that mean. Its odds are in
// proportion to the ranks above over the ranks below, as when the reliabilities of right and of
// wrong symbols are two shifted logistic distributions.
std::vector<float> errors_by_rank(std::size_t count, double mean) {
    constexpr double caution = 0.25; // Even the ends of the order are not certain.
    constexpr int rounds = 12;
    const auto size = static_cast<double>(count);
    const double margin = 0.5 + caution * std::min(mean, 1 - mean) * size;
    std::vector<float> errors(count);
    double factor = mean;
    // Newton's method rises to the root, as the sum is concave in the factor.
    for (int round = 0; round < rounds; ++round) {
        double sum = 0;
        double slope = 0;
        for (std::size_t rank = 0; rank < count; ++rank) {
            const double above = factor * (size - 1 - static_cast<double>(rank) + margin);
            const double error = above / (above + static_cast<double>(rank) + margin);
            errors[rank] = static_cast<float>(error);
            sum += error;
            slope += error * (1 - error);
        }
        const double step = (mean * size - sum) / slope;
        constexpr double close_enough = 0.01;
        if (std::abs(step) < close_enough) {
            break;
        }
        factor *= std::max(1 + step, caution);
    }
    return errors;
}

} // namespace

void calibrate_reliabilities(std::span<float> values, std::size_t length, std::size_t parity,
                             Symbol alphabet) {
    constexpr double excess = 1.15; // Of the errors over the fewest that hard decoding fails on.
    constexpr double worst = 0.95;  // As a share of the errors of a guess.
    constexpr double least_error = 1e-6;
    if (values.empty()) {
        return;
    }
    const std::size_t too_many = parity / 2 + 1;
    const double most_error = worst * (1 - 1 / static_cast<double>(alphabet));
    const double mean =
        std::min(excess * static_cast<double>(too_many) / static_cast<double>(length), most_error);
    const std::vector<float> errors = errors_by_rank(values.size(), mean);

    std::vector<std::pair<float, std::size_t>> order(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        order[i] = {values[i], i};
    }
    std::ranges::sort(order);
    const auto end_of_tie = [&](std::size_t rank) {
        const float value = order[rank].first;
        while (rank < order.size() && order[rank].first == value) {
            ++rank;
        }
        return rank;
    };
    const auto assign = [&](std::size_t from, std::size_t to, double total_errors) {
        const double error = total_errors / static_cast<double>(to - from);
        for (std::size_t rank = from; rank < to; ++rank) {
            values[order[rank].second] =
                static_cast<float>(1 - std::clamp(error, least_error, most_error));
        }
    };
    const auto errors_in = [&](std::size_t from, std::size_t to) {
        const auto part = std::span{errors}.subspan(from, to - from);
        return std::accumulate(part.begin(), part.end(), 0.0);
    };

    const std::size_t flagged = end_of_tie(0);
    if (flagged < order.size() && end_of_tie(flagged) == order.size()) {
        // Two levels are flags, which help only if they mark most of the errors.
        constexpr double marked_share = 0.9;
        const double total = errors_in(0, order.size());
        const double marked = std::min(std::max(marked_share * total, errors_in(0, flagged)),
                                       most_error * static_cast<double>(flagged));
        assign(0, flagged, marked);
        assign(flagged, order.size(), total - marked);
        return;
    }
    for (std::size_t from = 0, to = 0; from < order.size(); from = to) {
        to = end_of_tie(from);
        assign(from, to, errors_in(from, to));
    }
}

} // namespace rslist::detail
