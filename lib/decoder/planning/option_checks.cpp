#include "decoder/planning/option_checks.hpp"

#include "decoder/planning/block_plans.hpp"
#include "decoder/planning/koetter_vardy_plans.hpp"
#include "support/fail.hpp"

#include <rslist/limits.hpp>

#include <cstring>

namespace rslist::detail {
namespace {

void require_ranges(const DecoderOptions& options) {
    if (name(options.mode) == "unknown" || name(options.solver) == "unknown") {
        fail(ErrorKind::argument, "the mode or the solver is not one that exists");
    }
    if (name(options.crc) == "unknown") {
        fail(ErrorKind::argument, "the CRC is not one that exists");
    }
    if (const int effort = options.effort.value_or(0); effort < 0 || effort > limits::effort) {
        fail(ErrorKind::argument, "effort ", effort, " must be from 0 to ", limits::effort);
    }
    if (!(options.max_seconds > 0)) {
        fail(ErrorKind::argument, "the time limit ", options.max_seconds, " must be above 0");
    }
    if (!(options.max_false_accept > 0) || options.max_false_accept > 1) {
        fail(ErrorKind::argument, "the chance of a false accept ", options.max_false_accept,
             " must be above 0 and at most 1");
    }
    if (const double lambda = options.lambda.value_or(1);
        !(lambda >= 1) || lambda > limits::lambda) {
        fail(lambda > limits::lambda ? ErrorKind::limit : ErrorKind::argument, "lambda ", lambda,
             " must be from 1 to ", limits::lambda);
    }
}

void require_reed_solomon_options(const Code& code, const DecoderOptions& options) {
    if (options.mode == Mode::folded || options.mode == Mode::parvaresh_vardy) {
        fail(ErrorKind::unsupported, "mode ", name(options.mode),
             " does not decode Reed-Solomon codes");
    }
    if ((options.mode == Mode::unique || options.mode == Mode::search ||
         options.mode == Mode::osd) &&
        options.solver != Solver::automatic) {
        fail(ErrorKind::unsupported, "mode ", name(options.mode),
             " does not interpolate, so it cannot use solver ", name(options.solver));
    }
    if (options.mode == Mode::kv && options.effort > 0) {
        fail(ErrorKind::argument, "mode kv is effort 0, so it does not go with effort ",
             *options.effort);
    }
    if (options.mode == Mode::osd && (options.effort == 0 || options.lambda)) {
        fail(ErrorKind::argument, "mode osd leaves out Koetter-Vardy, so it does not go with ",
             options.lambda ? "a lambda" : "effort 0");
    }
    if (options.bursts && options.mode != Mode::automatic) {
        fail(ErrorKind::argument,
             "bursts take both hard and soft decoding, so they do not go with "
             "mode ",
             name(options.mode));
    }
    if (options.lambda) {
        require_affordable_lambda(code, options, *options.lambda);
    }
}

} // namespace

DecoderOptions first_members(const DecoderOptions& given) {
    return {given.radius,      given.mode,       given.solver,
            given.accept,      given.lambda,     given.max_false_accept,
            given.max_seconds, given.max_memory, given.seed,
            given.time_stages};
}

DecoderOptions completed(const DecoderOptions& given) {
    DecoderOptions options = first_members(given);
    auto* const later = reinterpret_cast<std::byte*>(&options.size + 1);
    const auto offset = static_cast<std::size_t>(later - reinterpret_cast<std::byte*>(&options));
    if (given.size < offset || given.size > sizeof options) {
        fail(ErrorKind::unsupported, "the options have the size ", given.size,
             ", so they were changed, or are from a later release than rslist ", version());
    }
    std::memcpy(later, reinterpret_cast<const std::byte*>(&given) + offset, given.size - offset);
    return options;
}

void require_valid(const Code& code, const DecoderOptions& options) {
    require_ranges(options);
    if (options.crc != Crc::none && code.field().size() != 1U << 8U) {
        fail(ErrorKind::unsupported, "a CRC checks bytes, so it needs a code over GF(2^8), not ",
             code.field().name());
    }
    if (options.bursts && code.family() != Family::reed_solomon) {
        fail(ErrorKind::unsupported, "bursts take soft decoding, which is for Reed-Solomon codes, "
                                     "not folded or Parvaresh-Vardy codes");
    }
    if (code.family() == Family::reed_solomon) {
        require_reed_solomon_options(code, options);
    } else {
        require_block_options(code, options);
    }
}

} // namespace rslist::detail
