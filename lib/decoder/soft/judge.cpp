#include "decoder/soft/judge.hpp"

#include "decoder/planning/noise_bound.hpp"
#include "wire/layout.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rslist::detail {
namespace {

// A short code accepts noise readily, but that is no reason to stop at a doubtful codeword.
constexpr double least_convincing_odds = 1e4;

} // namespace

Thresholds::Thresholds(const Code& code, const DecoderOptions& options)
    : given{static_cast<double>(code.model().canonical().shape().distance - 1) *
                std::log(static_cast<double>(code.field().size())) -
            log_passing_share(options.crc)},
      // Unique decoding is allowed whatever its chance, and a search may risk as much.
      accepted{-std::max(std::log(options.max_false_accept),
                         log_expected_list_size(code, code.unique_radius(), 0) +
                             log_passing_share(options.crc))},
      convincing{std::max(accepted, std::log(least_convincing_odds))} {}

Judge::Judge(const Code& code, const DecoderOptions& options)
    : thresholds_{code, options}, distance_{code.model().canonical().shape().distance},
      accept_{options.accept} {}

void Judge::start(const CanonicalWord& word, const SoftSource& soft, std::vector<Codeword> hard) {
    word_ = &word;
    soft_ = &soft;
    found_ = std::move(hard);
    // Blanks all fall on one symbol, so hard decoding proves nothing by finding that one.
    if (soft.uninformed().size() > word.erased.size()) {
        std::erase_if(found_, [&](const Codeword& one) { return soft.is_constant(one.symbols); });
    }
    passed_.clear();
    for (Codeword& codeword : found_) {
        passed_.push_back(is_unique(codeword, word) ? std::optional{Mode::automatic}
                                                    : std::nullopt);
        codeword = {.symbols = std::move(codeword.symbols),
                    .errors = {},
                    .score = std::numeric_limits<double>::lowest(),
                    .accepted = codeword.accepted};
    }
}

void Judge::load(const Evidence& evidence, std::size_t readings) {
    evidence_ = &evidence;
    log_readings_ = std::log(static_cast<double>(readings));
    switch (evidence.form) {
    case Evidence::Form::bits:
        bits_.load(evidence);
        break;
    case Evidence::Form::rows:
        rows_.load(evidence);
        break;
    case Evidence::Form::symbols:
        symbols_.load(evidence);
    }
    for (Codeword& codeword : found_) {
        codeword.score = std::max(codeword.score, score(codeword.symbols));
    }
}

double Judge::score(std::span<const Symbol> symbols) {
    const Evidence::Form form = evidence_->form;
    const double log_chance = form == Evidence::Form::bits ? bits_.log_chance(symbols)
                              : form == Evidence::Form::rows
                                  ? rows_.log_chance(symbols, least_log_chance())
                                  : symbols_.log_chance(symbols);
    return log_chance + thresholds_.given - log_readings_;
}

bool Judge::is_hopeless() const {
    const Evidence::Form form = evidence_->form;
    const double least = least_log_chance();
    return form == Evidence::Form::bits   ? bits_.is_hopeless(least)
           : form == Evidence::Form::rows ? evidence_->is_calibrated && rows_.is_hopeless(least)
                                          : symbols_.is_hopeless(least);
}

void Judge::consider(std::span<const Symbol> symbols, Mode mode) {
    if (std::ranges::any_of(word_->zeros, [&](Index position) { return symbols[position] != 0; })) {
        return;
    }
    const auto index = static_cast<std::size_t>(
        std::ranges::find_if(
            found_, [&](const Codeword& one) { return std::ranges::equal(one.symbols, symbols); }) -
        found_.begin());
    const double odds = index < found_.size() ? found_[index].score : score(symbols);
    if (index == found_.size() && (mode != Mode::osd || odds >= thresholds_.accepted)) {
        found_.push_back({.symbols = {symbols.begin(), symbols.end()},
                          .errors = {},
                          .score = odds,
                          .accepted = false});
        passed_.emplace_back();
    }
    if (odds >= thresholds_.accepted && !passed_[index]) {
        passed_[index] = mode;
        found_[index].accepted = !accept_ || accept_(symbols);
    }
}

// A carrier puts a constant word among the tones, and must not hide the word that was sent.
bool Judge::is_settled(double enough) const {
    for (std::size_t i = 0; i < found_.size(); ++i) {
        if (passed_[i] && found_[i].accepted && found_[i].score >= enough &&
            (evidence_->form != Evidence::Form::rows || !soft_->is_constant(found_[i].symbols))) {
            return true;
        }
    }
    return false;
}

Listing Judge::finish(Mode mode, std::size_t radius) {
    std::optional<std::size_t> best; // Of those that are not constant.
    for (std::size_t i = 0; i < found_.size(); ++i) {
        if (found_[i].accepted && (!best || found_[i].score > found_[*best].score) &&
            !soft_->is_constant(found_[i].symbols)) {
            best = i;
        }
    }
    mode = best && passed_[*best] == Mode::osd ? Mode::osd : mode;
    const bool has_signal = best && found_[*best].score >= thresholds_.convincing;
    for (Codeword& codeword : found_) {
        if (has_signal && soft_->is_constant(codeword.symbols)) {
            codeword.accepted = false;
            codeword.score = std::numeric_limits<double>::lowest();
        }
    }
    // All the codewords that were not found weigh about as much as a score of 0. One that the
    // caller's check refuses weighs nothing.
    const auto log_weight = [&](const Codeword& codeword) {
        return accept_ && !codeword.accepted ? std::numeric_limits<double>::lowest()
                                             : codeword.score;
    };
    double unit = 0;
    for (const Codeword& codeword : found_) {
        unit = std::max(unit, log_weight(codeword));
    }
    double total = std::exp(-unit);
    for (const Codeword& codeword : found_) {
        total += std::exp(log_weight(codeword) - unit);
    }
    for (Codeword& codeword : found_) {
        codeword.confidence = std::exp(log_weight(codeword) - unit) / total;
        codeword.errors = compare(codeword.symbols, word_->symbols, soft_->uninformed()).errors;
    }
    return rank_by_score(std::move(found_), mode, radius);
}

} // namespace rslist::detail
