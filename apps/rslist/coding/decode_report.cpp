#include "coding/decode_report.hpp"

#include "apps/common/failure.hpp"

namespace rslist::apps {

void DecodeReport::add(const Tally& tally) {
    const std::size_t missed_before = total_.missed();
    for (std::size_t i = 0; i < tally.misses.size() && missed_before + i < Tally::misses_kept;
         ++i) {
        name_miss(tally.misses[i]);
    }
    total_.decoded += tally.decoded;
    total_.ambiguous += tally.ambiguous;
    total_.failed += tally.failed;
    total_.errors += tally.errors;
    total_.narrowed += tally.narrowed;
    if (missed_before <= Tally::misses_kept && total_.missed() > Tally::misses_kept) {
        say("more words were not decoded; the summary counts them, and --json names each");
    }
    if (tally.decodes_with_other_sign && !total_.decodes_with_other_sign && total_.decoded == 0) {
        total_.decodes_with_other_sign = tally.decodes_with_other_sign;
        say(fmt::format("every word so far has failed, but {} {} decodes with the other sign; try "
                        "--positive {}",
                        job_->noun(), *tally.decodes_with_other_sign,
                        job_->positive == Positive::zero ? 1 : 0));
    }
}

void DecodeReport::finish() const {
    if (total_.narrowed > 0) {
        say(fmt::format("erasures put --radius {} out of reach in {}, which got a smaller radius",
                        job_->options.radius.value_or(0), counted(total_.narrowed, "word")));
    }
    std::string summary = fmt::format("decoded {} of {}, correcting {}", total_.decoded,
                                      counted(total_.decoded + total_.missed(), "word"),
                                      counted(total_.errors, "error"));
    if (total_.failed > 0) {
        summary += fmt::format("; {} failed", total_.failed);
    }
    if (total_.ambiguous > 0) {
        summary += fmt::format("; {} ambiguous", total_.ambiguous);
    }
    say(summary);
}

void DecodeReport::name_miss(const Tally::Miss& miss) const {
    say(fmt::format("word {}{} {}{}", miss.word,
                    job_->depth > 1 ? fmt::format(" (in frame {})", miss.word / job_->depth) : "",
                    miss.status == Status::ambiguous ? "is ambiguous" : "failed",
                    job_->json ? "" : "; its data is written as received"));
}

void DecodeReport::say(std::string_view message) const {
    if (!quiet_) {
        note(message);
    }
}

} // namespace rslist::apps
