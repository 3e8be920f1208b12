#include "simulate/experiment_flags.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/text.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/link_flags.hpp"
#include "simulate/decoder_list.hpp"
#include "simulate/impairment_flag.hpp"
#include "simulate/sweep.hpp"

namespace rslist::apps::simulate {
namespace {

constexpr std::uint64_t default_frames = 1000000;
constexpr std::uint64_t default_errors = 100;

constexpr Flag channel_flag{"--channel", "CHANNEL", "`bpsk`, `fsk` or `symbol` [bpsk]"};
constexpr Flag ebn0_flag{"--ebn0", "VALUES", "Eb/N0 in dB, as 5,5.5,6 or FIRST:STEP:LAST"};
constexpr Flag error_rate_flag{"--error-rate", "VALUES",
                               "symbol: the chance of a wrong position [0]"};
constexpr Flag erasure_rate_flag{"--erasure-rate", "VALUES",
                                 "symbol: the chance that it is erased instead [0]"};
constexpr Flag whole_link_flag{inner_flag.name, inner_flag.value,
                               "Simulate a whole link, with the inner code `ccsds`,\n"
                               "`ccsds-uninverted`, `nasa-dsn`, `nasa-dsn-uninverted` or `none`"};
constexpr Flag frames_flag{"--frames", "N", "End a point after N frames [1000000]"};
constexpr Flag errors_flag{"--errors", "N", "Or N errors of each decoder [100 without --frames]"};

std::vector<double> sweep_from(const Arguments& arguments, const Flag& flag) {
    return within(flag.name, [&] { return parse_sweep(arguments.text(flag).value_or("0")); });
}

std::vector<Conditions> symbol_points_from(const Arguments& arguments) {
    arguments.refuse({ebn0_flag}, "is for the bpsk and fsk channels; the symbol channel takes "
                                  "--error-rate and --erasure-rate");
    if (!arguments.has(erasure_rate_flag)) {
        arguments.require(error_rate_flag, "on the symbol channel, or else --erasure-rate");
    }
    const std::vector<double> error_rates = sweep_from(arguments, error_rate_flag);
    const std::vector<double> erasure_rates = sweep_from(arguments, erasure_rate_flag);
    if (error_rates.size() > 1 && erasure_rates.size() > 1) {
        fail("only one of --error-rate and --erasure-rate may have several values");
    }
    std::vector<Conditions> points;
    for (const double error_rate : error_rates) {
        for (const double erasure_rate : erasure_rates) {
            points.push_back({ChannelKind::symbol, 0, error_rate, erasure_rate});
        }
    }
    return points;
}

std::vector<Conditions> points_from(const Arguments& arguments) {
    const bool has_rates = arguments.has(error_rate_flag) || arguments.has(erasure_rate_flag);
    const ChannelKind kind =
        arguments.choice(channel_flag, {ChannelKind::bpsk, ChannelKind::fsk, ChannelKind::symbol})
            .value_or(has_rates ? ChannelKind::symbol : ChannelKind::bpsk);
    if (kind == ChannelKind::symbol) {
        return symbol_points_from(arguments);
    }
    arguments.refuse({error_rate_flag, erasure_rate_flag}, "is for --channel symbol");
    arguments.require(ebn0_flag,
                      fmt::format("on the {} channel, such as --ebn0 5:0.25:6", name(kind)));
    std::vector<Conditions> points;
    for (const double ebn0 : sweep_from(arguments, ebn0_flag)) {
        points.push_back({kind, ebn0});
    }
    return points;
}

std::optional<Link> simulated_link_from(const Arguments& arguments, const Code& code) {
    if (!arguments.has(inner_flag)) {
        arguments.refuse({rate_flag, differential_flag},
                         "is for a whole link, so it needs --inner");
        return std::nullopt;
    }
    arguments.refuse({error_rate_flag, erasure_rate_flag},
                     "does not go with --inner: a link is sent on the bpsk channel; give --ebn0");
    if (const auto channel = arguments.text(channel_flag); channel && lowered(*channel) != "bpsk") {
        fail("--channel {} does not go with --inner: a link is sent on the bpsk channel",
             excerpt(*channel));
    }
    Link link = link_from(arguments, code);
    within("--inner", [&] { static_cast<void>(Transmitter{link}); });
    return link;
}

} // namespace

std::vector<FlagGroup> experiment_flags() {
    FlagGroup code = code_flags();
    code.flags.push_back(interleave_flag);
    return {code,
            {"Link", {whole_link_flag, rate_flag, differential_flag}},
            {"Channel", {channel_flag, ebn0_flag, error_rate_flag, erasure_rate_flag, impair_flag}},
            decoder_list_flags(),
            {"Frames", {frames_flag, errors_flag, seed_flag}}};
}

Experiment experiment_from(const Arguments& arguments) {
    const Code code = code_from(arguments);
    Experiment experiment{.code = code,
                          .depth = interleave_from(arguments, code),
                          .link = simulated_link_from(arguments, code),
                          .points = points_from(arguments),
                          .max_frames = arguments.integer(frames_flag, 1).value_or(default_frames),
                          .max_errors =
                              arguments.integer(errors_flag)
                                  .value_or(arguments.has(frames_flag) ? 0 : default_errors),
                          .seed = decoder_options_from(arguments).seed};
    for (const Conditions& conditions : experiment.points) {
        static_cast<void>(Channel{code, conditions, experiment.depth});
    }
    add_impairments(arguments, experiment);
    add_decoders(arguments, experiment);
    return experiment;
}

} // namespace rslist::apps::simulate
