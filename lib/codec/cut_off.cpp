#include <rslist/cut_off.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace rslist {
namespace {

/// Unique decoding is otherwise allowed whatever its chance, but with few parity symbols that would
/// "correct" most cut-off words. This bound still lets four parity bytes correct two errors in a
/// word of up to 36.
constexpr double tolerated_chance = 0.01;

/// The logarithm of the chance that `length` random symbols are `errors` from a codeword that has
/// `checks` parity symbols.
double log_chance_of_noise(double q, std::size_t length, std::size_t checks, std::size_t errors) {
    double chance = -static_cast<double>(checks) * std::log(q);
    for (std::size_t i = 0; i < errors; ++i) {
        chance += std::log((q - 1) * static_cast<double>(length - i) / static_cast<double>(i + 1));
    }
    return std::min(chance, 0.0);
}

} // namespace

bool may_be_cut_off(const Code& code, const DecoderOptions& options, std::size_t missing,
                    std::span<const Result> results, std::size_t constant_words,
                    Positions erasures) {
    const std::size_t depth = results.size();
    if (depth == 0 || !std::ranges::all_of(results, &Result::operator bool)) {
        return missing > 0;
    }
    const std::size_t n = code.length();
    const std::size_t parity = n - code.dimension();
    std::vector<std::size_t> erased(depth);
    for (const std::size_t place : std::set(erasures.begin(), erasures.end())) {
        ++erased[place % depth];
    }
    // A word that lacks nothing decodes whether or not the frame was cut, so it is no evidence.
    std::vector<double> log_chances;
    std::size_t errors = 0;
    for (std::size_t word = depth - std::min(depth, missing); word < depth; ++word) {
        const Result& result = results[word];
        const std::size_t length = n - (missing + word) / depth;
        errors += result.errors();
        log_chances.push_back(log_chance_of_noise(static_cast<double>(code.field().size()),
                                                  length - erased[word], parity - erased[word],
                                                  std::min(result.errors(), result.radius())));
    }
    // Nor is a constant word, as the start of any word that is mostly zeros lies near one.
    std::ranges::sort(log_chances, std::greater{});
    log_chances.resize(log_chances.size() - std::min(log_chances.size(), constant_words));
    const double chance = std::exp(std::accumulate(log_chances.begin(), log_chances.end(), 0.0));
    return errors > 0 && options.crc == Crc::none &&
           chance > std::max(tolerated_chance, options.max_false_accept);
}

} // namespace rslist
