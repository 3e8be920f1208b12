#include "coding/decode_report.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/json.hpp"

namespace rslist::apps {
namespace {

std::string_view fate_of_a_lost_word(const DecodeJob& job) {
    const bool alone = job.depth == 1;
    switch (job.on_failure) {
    case OnFailure::drop:
        return alone ? "; it is left out" : "; its frame is left out";
    case OnFailure::zero:
        return alone ? "; zeros are written for it" : "; zeros are written for its frame";
    default:
        return job.json ? "" : "; its data is written as received";
    }
}

} // namespace

void DecodeReport::add(const Result& result) {
    constexpr std::size_t most_named = 10; // Enough to find the trouble, too few to flood a log.
    narrowed_ += !job_->json && result.radius() < job_->options.radius ? 1 : 0;
    if (result) {
        ++decoded_;
        errors_ += result.errors();
        return;
    }
    const std::size_t word = decoded_ + missed();
    const bool is_ambiguous = result.status() == Status::ambiguous;
    ++(is_ambiguous ? ambiguous_ : failed_);
    if (missed() <= most_named) {
        say(fmt::format("word {}{} {}{}", word,
                        job_->depth > 1 ? fmt::format(" (in frame {})", word / job_->depth) : "",
                        is_ambiguous ? "is ambiguous" : "failed", fate_of_a_lost_word(*job_)));
    } else if (missed() == most_named + 1) {
        say("more words were not decoded; the summary counts them, and --json names each");
    }
}

void DecodeReport::finish() const {
    if (narrowed_ > 0) {
        say(fmt::format("erasures put --radius {} out of reach in {}, which got a smaller radius",
                        job_->options.radius.value_or(0), counted(narrowed_, "word")));
    }
    if (constant_ > 0) {
        say("a constant word is one symbol over and over, as a dead receiver or a blank sector "
            "gives; --reject-constant refuses it");
    }
    std::string summary =
        fmt::format("decoded {} of {}, correcting {}", decoded_,
                    counted(decoded_ + missed(), "word"), counted(errors_, "error"));
    if (constant_ > 0) {
        summary += fmt::format("; {} constant", constant_);
    }
    if (failed_ > 0) {
        summary += fmt::format("; {} failed", failed_);
    }
    if (ambiguous_ > 0) {
        summary += fmt::format("; {} ambiguous", ambiguous_);
    }
    say(summary);
}

void DecodeReport::say(std::string_view message) const {
    if (!job_->quiet) {
        note(message);
    }
}

std::string list_line(const DecodeJob& job, std::size_t index, const CandidateList& list) {
    const bool is_judged = job.soft || job.options.bursts || job.options.crc != Crc::none ||
                           job.options.reject_constant;
    Json line{{"index", index}};
    if (job.depth > 1) {
        line["frame"] = index / job.depth;
    }
    line["status"] = name(list.result().status());
    line["mode"] = name(list.result().mode());
    line["radius"] = list.result().radius();
    Json& entries = line["candidates"] = Json::array();
    for (const Candidate& candidate : list) {
        Json& entry = entries.emplace_back(Json::object());
        constexpr std::size_t members = 6; // An ordered object copies its members when it grows.
        entry.get_ref<Json::object_t&>().reserve(members);
        entry["message"] = candidate.message;
        entry["codeword"] = candidate.codeword;
        entry["errors"] = candidate.errors();
        entry["positions"] = candidate.positions;
        if (candidate.confidence) {
            entry["confidence"] = json_real(*candidate.confidence);
        }
        if (is_judged) {
            entry["accepted"] = candidate.accepted;
        }
    }
    return json_line(line);
}

} // namespace rslist::apps
