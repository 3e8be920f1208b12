#include "cli/decoder_flags.hpp"

#include "apps/common/failure.hpp"

#include <rslist/limits.hpp>
#include <rslist/threads.hpp>

namespace rslist::apps {

SolverOptions solver_options_from(const Arguments& arguments) {
    SolverOptions options;
    options.solver = arguments
                         .choice(solver_flag, {Solver::automatic, Solver::hankel, Solver::toeplitz,
                                               Solver::approximant, Solver::koetter})
                         .value_or(options.solver);
    options.seed = arguments.integer(seed_flag).value_or(options.seed);
    options.max_seconds = arguments.real(max_seconds_flag).value_or(options.max_seconds);
    options.max_memory = arguments.bytes(max_memory_flag).value_or(options.max_memory);
    if (options.max_seconds <= 0) {
        fail("--max-seconds is {}, but must be above 0", options.max_seconds);
    }
    if (options.max_memory == 0) {
        fail("--max-memory is 0, but must be at least 1 byte");
    }
    return options;
}

std::optional<SoftKind> soft_kind_from(const Arguments& arguments) {
    return arguments.choice(soft_flag, {SoftKind::llr, SoftKind::samples, SoftKind::probabilities,
                                        SoftKind::powers, SoftKind::reliabilities});
}

Crc crc_from(const Arguments& arguments) {
    const auto given = arguments.text(crc_flag);
    return given ? within(crc_flag.name, [&] { return crc_named(*given); }) : Crc::none;
}

DecoderOptions decoder_options_from(const Arguments& arguments) {
    const SolverOptions solving = solver_options_from(arguments);
    DecoderOptions options{.radius = arguments.integer(radius_flag),
                           .solver = solving.solver,
                           .lambda = arguments.real(lambda_flag),
                           .max_seconds = solving.max_seconds,
                           .max_memory = solving.max_memory,
                           .seed = solving.seed,
                           .reject_constant = arguments.has(reject_constant_flag),
                           .bursts = arguments.has(bursts_flag),
                           .crc = crc_from(arguments)};
    options.mode = arguments.choice(mode_flag, decoding_modes).value_or(options.mode);
    options.max_false_accept =
        arguments.real(max_false_accept_flag).value_or(options.max_false_accept);
    if (options.max_false_accept <= 0 || options.max_false_accept > 1) {
        fail("--max-false-accept is {}, but must be above 0 and at most 1",
             options.max_false_accept);
    }
    if (options.lambda && (*options.lambda < 1 || *options.lambda > limits::lambda)) {
        fail("--lambda is {}, but must be from 1 to the limit of {}", *options.lambda,
             limits::lambda);
    }
    if (const auto effort = arguments.integer(effort_flag, 0, limits::effort)) {
        options.effort = static_cast<int>(*effort);
        if (options.mode != Mode::automatic && options.mode != Mode::kv &&
            options.mode != Mode::osd) {
            fail("--effort does not go with --mode {}, which decodes only hard decisions",
                 name(options.mode));
        }
    }
    return options;
}

std::size_t threads_from(const Arguments& arguments, std::size_t absent) {
    const std::size_t threads =
        arguments.integer(threads_flag, 0, limits::threads).value_or(absent);
    return threads > 0 ? threads : available_cpus();
}

} // namespace rslist::apps
