#include "coding/cut_off.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace rslist::apps {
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

std::optional<std::string_view> sign_of_cut_off(const DecodeJob& job, const Verdicts& frame) {
    if (!std::ranges::all_of(frame.results, &Result::operator bool)) {
        return "it does not decode as one, so the input seems to be cut off";
    }
    const std::size_t n = job.code.length();
    const std::size_t parity = n - job.code.dimension();
    std::vector<std::size_t> erased(job.depth);
    for (const std::size_t place : std::set(frame.erasures.begin(), frame.erasures.end())) {
        ++erased[place % job.depth];
    }
    // A word that lacks nothing decodes whether or not the frame was cut, so it is no evidence.
    std::vector<double> log_chances;
    std::size_t errors = 0;
    for (std::size_t word = job.depth - std::min(job.depth, frame.missing); word < job.depth;
         ++word) {
        const Result& result = frame.results[word];
        const std::size_t length = n - (frame.missing + word) / job.depth;
        errors += result.errors();
        log_chances.push_back(log_chance_of_noise(static_cast<double>(job.code.field().size()),
                                                  length - erased[word], parity - erased[word],
                                                  std::min(result.errors(), result.radius())));
    }
    // Nor is a constant word, as the start of any word that is mostly zeros lies near one.
    std::ranges::sort(log_chances, std::greater{});
    log_chances.resize(log_chances.size() - std::min(log_chances.size(), frame.constant_words));
    const double chance = std::exp(std::accumulate(log_chances.begin(), log_chances.end(), 0.0));
    if (errors == 0 || job.options.crc != Crc::none ||
        chance <= std::max(tolerated_chance, job.options.max_false_accept)) {
        return std::nullopt;
    }
    return "it decodes as one only with corrections that input which is cut off could get too; "
           "--max-false-accept 1 accepts them";
}

} // namespace rslist::apps
