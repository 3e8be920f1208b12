#include "simulate/decoder_list.hpp"

#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "simulate/impairment_flag.hpp"
#include "simulate/sweep.hpp"

#include <rslist/frame.hpp>
#include <rslist/limits.hpp>
#include <rslist/plan.hpp>

#include <array>

namespace rslist::apps::simulate {
namespace {

constexpr std::size_t max_decoders = 64;

constexpr Flag decoders_flag{"--decoders", "LIST",
                             "Such as gs:35,kv:8,soft,soft:3,bursts\n"
                             "[unique,auto,kv; with --inner, unique,soft]"};
constexpr Flag given_flag{"--soft", "KIND",
                          "What soft decoders get: on bpsk [`llr`] or `samples`,\n"
                          "on fsk [`probabilities`] or `powers`, or `reliabilities`"};

struct DecoderEntry {
    std::string_view name;
    Mode mode;
    bool is_soft;
    bool bursts = false;
};

constexpr std::array<DecoderEntry, 11> decoder_entries{
    {{"auto", Mode::automatic, false},
     {"unique", Mode::unique, false},
     {"gs", Mode::gs, false},
     {"wu", Mode::wu, false},
     {"search", Mode::search, false},
     {"folded", Mode::folded, false},
     {"parvaresh-vardy", Mode::parvaresh_vardy, false},
     {"bursts", Mode::automatic, false, true},
     {"soft", Mode::automatic, true},
     {"kv", Mode::kv, true},
     {"osd", Mode::osd, true}}};

const DecoderEntry& entry_named(std::string_view text) {
    std::array<std::string_view, decoder_entries.size()> names;
    std::ranges::transform(decoder_entries, names.begin(), &DecoderEntry::name);
    return decoder_entries[parse_name("the mode", text, names)];
}

/// "MODE", "MODE:RADIUS", "kv:LAMBDA", "soft:EFFORT" or "bursts:EFFORT". `options` are those that
/// all share.
DecoderChoice decoder_from(std::string_view label, DecoderOptions options, const Code& code) {
    const std::size_t colon = label.find(':');
    const DecoderEntry& entry = entry_named(label.substr(0, colon));
    const bool takes_effort = (entry.is_soft && entry.mode != Mode::kv) || entry.bursts;
    options.bursts = entry.bursts;
    options.mode = entry.mode;
    if (colon != std::string_view::npos) {
        const std::string_view setting = label.substr(colon + 1);
        if (takes_effort) {
            options.effort =
                static_cast<int>(parse_whole_number("the effort", setting, 0, limits::effort));
        } else if (options.mode == Mode::kv) {
            options.lambda = parse_number("lambda", setting);
        } else {
            options.radius = parse_whole_number("the radius", setting);
        }
    } else if (options.mode == Mode::unique && options.radius > code.unique_radius()) {
        options.radius.reset(); // That --radius is meant for the list decoders beside it.
    }
    if (options.mode == Mode::unique || options.mode == Mode::search || options.mode == Mode::osd) {
        options.solver = Solver::automatic;
    }
    if (options.mode != Mode::kv) {
        options.lambda.reset();
    }
    if (!takes_effort) {
        options.effort.reset();
    }
    return {std::string{label}, options, entry.is_soft};
}

void check_decoder(const DecoderChoice& decoder, const Experiment& experiment) {
    if (decoder.is_soft && experiment.points.front().kind == ChannelKind::symbol) {
        fail("the symbol channel has no soft values; use bpsk or fsk");
    }
    if (decoder.is_soft && experiment.code.family() != Family::reed_solomon) {
        fail("soft decoding is for Reed-Solomon codes, not {}", describe(experiment.code));
    }
    if (decoder.is_soft && experiment.link && decoder.options.mode != Mode::automatic) {
        fail("with --inner, that is one step of the receiver; give soft or soft:EFFORT");
    }
    if (decoder.options.bursts && experiment.depth == 1) {
        fail("it learns from the other words of a frame, so it needs --interleave 2 or more");
    }
    static_cast<void>(FrameCodec{experiment.code, experiment.depth, decoder.options});
    if (decoder.is_soft && !experiment.link) {
        static_cast<void>(plan_soft(experiment.code, experiment.soft_kind, decoder.options));
    }
}

SoftKind soft_kind_from(const Arguments& arguments, const Experiment& experiment) {
    if (experiment.link) {
        return within("with --inner", [&] {
            return arguments.choice(given_flag, {SoftKind::llr, SoftKind::samples})
                .value_or(SoftKind::llr);
        });
    }
    const ChannelKind channel = experiment.points.front().kind;
    if (channel == ChannelKind::symbol) {
        arguments.refuse({given_flag}, "is for the bpsk and fsk channels");
    }
    const SoftKind exact = exact_kind(channel);
    const SoftKind measured = channel == ChannelKind::bpsk ? SoftKind::samples : SoftKind::powers;
    return within(fmt::format("on the {} channel", name(channel)), [&] {
        return arguments.choice(given_flag, {exact, measured, SoftKind::reliabilities})
            .value_or(exact);
    });
}

/// A point lasts until its best decoder has lost enough frames, so `soft` would make a plain
/// command far slower, and change all of its counts. It joins in when a flag calls for it.
std::string default_decoders(const Arguments& arguments, const Experiment& experiment) {
    if (experiment.link) {
        return "unique,soft";
    }
    if (experiment.code.family() != Family::reed_solomon) {
        return "auto";
    }
    if (experiment.points.front().kind == ChannelKind::symbol) {
        return "unique,auto";
    }
    const bool wants_soft =
        arguments.has(effort_flag) || arguments.has(given_flag) || arguments.has(impair_flag);
    return wants_soft ? "unique,auto,kv,soft" : "unique,auto,kv";
}

} // namespace

FlagGroup decoder_list_flags() {
    return {"Decoders",
            {decoders_flag, given_flag, effort_flag, radius_flag, lambda_flag, solver_flag,
             max_false_accept_flag, max_seconds_flag, max_memory_flag}};
}

void add_decoders(const Arguments& arguments, Experiment& experiment) {
    experiment.soft_kind = soft_kind_from(arguments, experiment);
    if (experiment.link) {
        arguments.refuse({lambda_flag}, "is for kv, which does not go with --inner");
    }
    const DecoderOptions shared = decoder_options_from(arguments);
    const std::string list =
        arguments.text(decoders_flag).value_or(default_decoders(arguments, experiment));
    const std::vector<std::string_view> labels = split(list, ',');
    if (labels.size() > max_decoders) {
        fail("--decoders names {}, but the limit is {}", labels.size(), max_decoders);
    }
    for (const std::string_view label : labels) {
        within(fmt::format("--decoders {}", excerpt(label)), [&] {
            experiment.decoders.push_back(decoder_from(label, shared, experiment.code));
            check_decoder(experiment.decoders.back(), experiment);
        });
    }
    if (!experiment.has_soft_decoder() && !experiment.link) {
        arguments.refuse({given_flag}, "needs soft, kv or osd in --decoders");
    }
}

} // namespace rslist::apps::simulate
