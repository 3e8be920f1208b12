#include "coding/cut_off.hpp"

#include <rslist/cut_off.hpp>

#include <algorithm>

namespace rslist::apps {

std::optional<std::string_view> sign_of_cut_off(const DecodeJob& job, const Verdicts& frame) {
    if (!std::ranges::all_of(frame.results, &Result::operator bool)) {
        return "it does not decode as one, so the input seems to be cut off";
    }
    if (!may_be_cut_off(job.code, job.options, frame.missing, frame.results, frame.constant_words,
                        frame.erasures)) {
        return std::nullopt;
    }
    return "it decodes as one only with corrections that input which is cut off could get too; "
           "--max-false-accept 1 accepts them";
}

} // namespace rslist::apps
