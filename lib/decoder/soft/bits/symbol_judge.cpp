#include "decoder/soft/bits/symbol_judge.hpp"

#include "decoder/soft/float_math.hpp"

namespace rslist::detail {
namespace {

using SymbolOdds = std::array<double, SymbolJudge::fixed_models>;

constexpr SymbolOdds fixed_symbol_weights{0.65, 0.1, 0.05};
constexpr double learning_symbol_weight = 0.2;

// The odds of an error in each fixed model: as given, bolder, and more modest.
SymbolOdds odds_of_error(float chance) {
    constexpr double least_odds = 1e-9;
    constexpr double boldness = 4;
    const double odds = std::max((1.0 - chance) / chance, least_odds);
    return {odds, boldness * odds * odds, std::sqrt(odds) / 2};
}

std::size_t band_of_chance(float chance) {
    constexpr std::array<float, ErrorCounts::bands - 1> edges{0.25F, 0.45F, 0.6F, 0.75F,
                                                              0.87F, 0.95F, 0.99F};
    return static_cast<std::size_t>(
        std::ranges::count_if(edges, [chance](float edge) { return edge <= chance; }));
}

// A sum of logarithms that takes few of them. A factor may be from 1e-40 to 1e40.
class LogOfProduct {
public:
    void multiply(double factor) {
        constexpr double largest = 1e200;
        product_ *= factor;
        if (product_ > largest || product_ < 1 / largest) {
            sum_ = value();
            product_ = 1;
        }
    }
    [[nodiscard]] double value() const { return sum_ + natural_log(product_); }

private:
    double sum_ = 0;
    double product_ = 1;
};

} // namespace

void SymbolJudge::load(const Evidence& evidence) {
    constexpr float rounding = 1.0001F;
    evidence_ = &evidence;
    const auto q = static_cast<double>(evidence.alphabet);
    blank_chance_ = rounding / static_cast<float>(q);
    band_symbols_ = band_errors_ = {};
    cost_ = {};
    // The cheapest that an error's value can be, which is with one wrong bit.
    const double value_cost = natural_log(
        std::has_single_bit(evidence.alphabet) ? std::countr_zero(evidence.alphabet) : q - 1);
    const double blank_cost = natural_log(q);
    std::array<LogOfProduct, fixed_models> totals;
    for (const float chance : evidence.values) {
        if (is_blank(chance)) {
            cost_.blanks += blank_cost;
            continue;
        }
        const SymbolOdds odds = odds_of_error(chance);
        for (std::size_t model = 0; model < fixed_models; ++model) {
            totals[model].multiply(1 + odds[model]);
        }
        const double error = odds[0] / (1 + odds[0]);
        const double error_cost = value_cost - natural_log(static_cast<float>(odds[0]));
        cost_.mean += error * error_cost;
        cost_.variance += error * (1 - error) * error_cost * error_cost;
        const std::size_t band = band_of_chance(chance);
        band_symbols_[band] += 1;
        band_errors_[band] += error;
    }
    std::ranges::transform(totals, clean_costs_.begin(), &LogOfProduct::value);
    cost_.mean += clean_costs_[0];
}

double SymbolJudge::log_chance_of_values(double errors, double wrong_bits) const {
    constexpr double uniform_weight = 0.8;
    constexpr std::array bit_odds{1.0 / 64, 1.0 / 6};
    const Symbol q = evidence_->alphabet;
    const double uniform = -errors * natural_log(static_cast<double>(q - 1));
    if (!std::has_single_bit(q)) {
        return uniform;
    }
    ChanceMixture mixture;
    mixture.add(uniform_weight, uniform);
    for (const double odds : bit_odds) {
        double all_values = 1;
        for (int bit = 0; bit < std::countr_zero(q); ++bit) {
            all_values *= 1 + odds;
        }
        mixture.add((1 - uniform_weight) / bit_odds.size(),
                    wrong_bits * natural_log(odds) - errors * natural_log(all_values - 1));
    }
    return mixture.log_chance();
}

double SymbolJudge::log_chance(std::span<const Symbol> codeword) const {
    using History = ErrorCounts::History;
    const Evidence& evidence = *evidence_;
    ErrorCounts counts{band_symbols_, band_errors_};
    std::array<LogOfProduct, fixed_models> products;
    double errors = 0;
    double wrong_bits = 0;
    bool after_wrong = false;
    for (std::size_t position = 0; position < evidence.length(); ++position) {
        const float chance = evidence.values[position];
        const Symbol difference = codeword[position] ^ evidence.decisions[position];
        if ((difference == 0 && !after_wrong) || is_blank(chance)) {
            continue;
        }
        counts.record(band_of_chance(chance),
                      after_wrong ? History::after_wrong_symbol : History::quiet, difference != 0);
        after_wrong = difference != 0;
        if (difference != 0) {
            const SymbolOdds odds = odds_of_error(chance);
            for (std::size_t model = 0; model < fixed_models; ++model) {
                products[model].multiply(odds[model]);
            }
            errors += 1;
            wrong_bits += std::popcount(evidence.flips_of_bit.empty()
                                            ? difference
                                            : evidence.wrong_bits(position, codeword[position]));
        }
    }
    ChanceMixture places;
    for (std::size_t model = 0; model < fixed_models; ++model) {
        places.add(fixed_symbol_weights[model], products[model].value() - clean_costs_[model]);
    }
    places.add(learning_symbol_weight, counts.log_chance());
    return places.log_chance() + log_chance_of_values(errors, wrong_bits) - cost_.blanks;
}

} // namespace rslist::detail
