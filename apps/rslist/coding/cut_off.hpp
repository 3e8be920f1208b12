// What the command says of input that ends inside a frame.
#pragma once

#include "coding/decode_job.hpp"

#include <rslist/result.hpp>

namespace rslist::apps {

/// What became of the words of a batch.
struct Verdicts {
    std::size_t missing; ///< The symbols that it lacks, if it is one short frame.
    std::span<const Result> results;
    std::size_t constant_words;
    Positions erasures;
};

/// Why a short frame may be the start of a whole one, or nothing if it is to be believed. One that
/// needs no correction always is.
[[nodiscard]] std::optional<std::string_view> sign_of_cut_off(const DecodeJob& job,
                                                              const Verdicts& frame);

} // namespace rslist::apps
