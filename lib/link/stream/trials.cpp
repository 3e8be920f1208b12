#include "link/stream/trials.hpp"

#include "support/checkpoint.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

std::size_t corrections_in(const FrameReport& report) {
    std::size_t total = 0;
    for (const std::optional<std::size_t> count : report.errors) {
        total += count.value_or(0);
    }
    return total;
}

} // namespace

double log_chance_of_word(const Code& code, std::size_t errors) {
    const std::size_t length = code.length();
    double chance = -std::log(256.0) * static_cast<double>(length - code.dimension());
    for (std::size_t i = 0; i < std::min(errors, length); ++i) {
        chance += std::log(255 * static_cast<double>(length - i) / static_cast<double>(i + 1));
    }
    return std::min(chance, 0.0);
}

Trials::Trials(const Framing& framing, const MarkerSearch& search, const ValueBuffer& values,
               const DecoderOptions& options, std::size_t threads)
    : framing_{framing}, search_{search}, values_{values}, options_{options},
      effort_{full_effort(framing.format().link().code, options)},
      do_words_tell_{log_chance_of_word(framing.format().link().code,
                                        framing.format().link().code.unique_radius()) < -10},
      pool_{threads} {
    for (std::size_t thread = 0; thread < pool_.size(); ++thread) {
        workers_.push_back({SignalChecks{framing}});
    }
    workers_.front().recovery = recovery_for(framing.format(), options_);
}

bool Trials::first_pass(Worker& worker, const float* marker, const FramePlace& place) const {
    const LinkFormat& format = framing_.format();
    if (!worker.recovery) {
        worker.recovery = recovery_for(format, options_);
    }
    framing_.read_steps(marker, place,
                        format.frame_steps() + (format.has_inner_code() ? window_tail_steps : 0),
                        worker.window);
    return worker.recovery->first_pass(worker.window);
}

Outcome Trials::run(Worker& worker, const Trial& trial) const {
    Outcome outcome;
    bool is_decoded = first_pass(worker, values_.at(trial.place.position), trial.place);
    FrameRecovery& recovery = *worker.recovery;
    const auto is_promising = [&] { return do_words_tell_ && recovery.decoded_words() > 0; };
    int spent = first_pass_only;
    while (!is_decoded) {
        const int effort = is_promising() ? effort_ : std::min(trial.effort, effort_);
        if (effort <= spent) {
            break;
        }
        spent = effort;
        is_decoded = recovery.rescue(effort);
    }
    outcome.was_costly = spent != first_pass_only;
    if (is_decoded || trial.looks_like_frame || is_promising()) {
        outcome.report = recovery.report();
    }
    // Trying many slips would give a weak code too many chances to accept nonsense.
    if (!is_decoded && trial.looks_like_frame && outcome.was_costly && do_words_tell_) {
        try_slips(worker, trial.place, outcome);
    }
    return outcome;
}

void Trials::try_slips(Worker& worker, const FramePlace& place, Outcome& outcome) const {
    const SlipGuesses slips = guess_slips(framing_, search_, worker.checks, values_, place);

    struct Mended {
        FrameReport report;
        const Slips* slips;
        std::size_t corrections;
    };
    std::vector<Mended> decoded;
    for (std::size_t i = 0; i < slips.guesses.size(); ++i) {
        const Slips& guess = slips.guesses[i];
        const bool is_located = i < slips.located;
        mend(framing_, values_.at(place.position), guess, 1, worker.mended);
        if (first_pass(worker, worker.mended.data() + 1, place) ||
            ((is_located || worker.recovery->decoded_words() > 0) &&
             worker.recovery->rescue(is_located ? effort_ : 0))) {
            FrameReport report = worker.recovery->report();
            const std::size_t corrections = corrections_in(report);
            decoded.push_back({std::move(report), &guess, corrections});
        }
    }
    // A frame of zeros decodes under a wrong guess too, to something else.
    constexpr std::size_t clear_lead = 4;
    const auto best = std::ranges::min_element(decoded, {}, &Mended::corrections);
    if (best == decoded.end() || std::ranges::any_of(decoded, [&](const Mended& other) {
            return other.corrections < best->corrections + clear_lead &&
                   other.report.words != best->report.words;
        })) {
        return;
    }
    outcome.report = std::move(best->report);
    outcome.report.is_rescued = true;
    outcome.slips = *best->slips;
}

void Trials::prepare(std::span<const Trial> trials) {
    std::deque<std::pair<Trial, Outcome>> prepared(trials.size());
    pool_.run(trials.size(), [&](std::size_t thread, std::size_t first, std::size_t last) {
        for (std::size_t i = first; i < last; ++i) {
            checkpoint();
            prepared[i] = {trials[i], run(workers_[thread], trials[i])};
        }
    });
    prepared_ = std::move(prepared);
}

Outcome Trials::outcome(const Trial& trial) {
    while (!prepared_.empty() && prepared_.front().first.place.position < trial.place.position) {
        prepared_.pop_front();
    }
    if (prepared_.empty() || prepared_.front().first != trial) {
        return run(workers_.front(), trial);
    }
    Outcome outcome = std::move(prepared_.front().second);
    prepared_.pop_front();
    return outcome;
}

} // namespace rslist::detail
