#include "simulate/rivals.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rslist::apps::simulate {
namespace {

/// A rival to a word with such odds against noise would have convinced the decoder, so there is
/// no point in searching again. That spares most lost frames of a long code the second search.
constexpr double odds_without_rival = 1e12;

/// The exact likelihoods of one word of a frame.
class WordLikelihoods {
public:
    WordLikelihoods(const SoftInput& exact, std::span<const Symbol> frame, std::size_t word,
                    std::size_t depth)
        : are_ratios_{exact.kind() == SoftKind::llr} {
        const std::span values{static_cast<const float*>(exact.data()), exact.size()};
        const std::size_t each = values.size() / frame.size();
        for (std::size_t place = word; place < frame.size(); place += depth) {
            rows_.push_back(values.subspan(place * each, each));
            sent_.push_back(frame[place]);
        }
    }

    /// Whether the codeword that is every `stride`th of `symbols` is likelier than the one sent.
    [[nodiscard]] bool favours(std::span<const Symbol> symbols, std::size_t stride = 1) const {
        double lead = 0;
        for (std::size_t i = 0; i < sent_.size(); ++i) {
            lead += log_weight(i, symbols[i * stride]) - log_weight(i, sent_[i]);
        }
        return lead > 0;
    }

    /// ln of the chance of the sent symbols, each taken alone.
    [[nodiscard]] double log_chance_of_sent() const {
        double sum = 0;
        for (std::size_t i = 0; i < sent_.size(); ++i) {
            sum += log_weight(i, sent_[i]) - log_total(rows_[i]);
        }
        return sum;
    }

private:
    /// The likeliest symbol of a row of ratios has the weight 1.
    [[nodiscard]] double log_weight(std::size_t position, Symbol symbol) const {
        const std::span<const float> row = rows_[position];
        if (!are_ratios_) {
            return std::log(static_cast<double>(row[symbol]));
        }
        double sum = 0;
        for (auto ratio = row.rbegin(); ratio != row.rend(); ++ratio, symbol >>= 1U) {
            sum += std::min((symbol & 1U) == 0 ? *ratio : -*ratio, 0.0F);
        }
        return sum;
    }

    [[nodiscard]] double log_total(std::span<const float> row) const {
        if (!are_ratios_) {
            return std::log(std::accumulate(row.begin(), row.end(), 0.0));
        }
        return std::accumulate(row.begin(), row.end(), 0.0, [](double sum, double ratio) {
            return sum + std::log1p(std::exp(-std::abs(ratio)));
        });
    }

    bool are_ratios_;
    std::vector<std::span<const float>> rows_;
    std::vector<Symbol> sent_;
};

DecoderOptions unguarded(DecoderOptions options) {
    options.max_false_accept = 1;
    return options;
}

} // namespace

RivalFinder::RivalFinder(const Code& code, std::size_t depth, DecoderOptions options)
    : depth_{depth}, log_parity_{static_cast<double>(code.length() - code.dimension()) *
                                 std::log(static_cast<double>(code.field().size()))},
      codec_{code, {.threads = 1, .depth = depth}, unguarded(std::move(options))} {}

bool RivalFinder::finds_one(std::span<const Symbol> sent, const LostFrame& lost,
                            const SoftInput& given, const SoftInput& exact) {
    std::vector<WordLikelihoods> words;
    bool is_worth_a_list = false;
    for (std::size_t i = 0; i < depth_; ++i) {
        const WordLikelihoods& word = words.emplace_back(exact, sent, i, depth_);
        if (lost.results[i] && word.favours(std::span{lost.decoded}.subspan(i), depth_)) {
            return true;
        }
        is_worth_a_list = is_worth_a_list ||
                          word.log_chance_of_sent() + log_parity_ < std::log(odds_without_rival);
    }
    if (!is_worth_a_list) {
        return false;
    }
    const std::vector<CandidateList> lists = codec_.list(given);
    for (std::size_t i = 0; i < depth_; ++i) {
        if (std::ranges::any_of(lists[i], [&](const Candidate& candidate) {
                return words[i].favours(candidate.codeword);
            })) {
            return true;
        }
    }
    return false;
}

} // namespace rslist::apps::simulate
