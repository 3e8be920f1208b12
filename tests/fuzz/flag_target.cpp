// The first line is flags, as in "--code=dvb --ebn0=5", and the rest a table of reference points.
// Flags may be refused. If they are not, then what they describe must work.
#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/link_flags.hpp"
#include "coding/decode_job.hpp"
#include "fuzz/targets.hpp"
#include "simulate/experiment_flags.hpp"
#include "simulate/references.hpp"
#include "simulate/simulator.hpp"
#include "simulate/sweep.hpp"

#include <rslist/rslist.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rslist::fuzz {
namespace {

/// Larger frames are only parsed, so that they do not starve the others.
constexpr std::size_t most_frame_symbols = 300;
constexpr std::size_t most_field_size = 1024;

apps::Arguments arguments_of(std::string_view line) {
    static const std::vector<apps::FlagGroup> groups = [] {
        std::vector<apps::FlagGroup> all = apps::simulate::experiment_flags();
        all.push_back(apps::link_flags());
        std::ranges::copy(apps::decode_flags(), std::back_inserter(all));
        return all;
    }();
    apps::Arguments arguments;
    for (const std::string_view item : apps::simulate::split(line, ' ')) {
        const std::string_view name = item.substr(0, item.find('='));
        const std::string value{item.substr(std::min(name.size() + 1, item.size()))};
        for (const apps::FlagGroup& group : groups) {
            const auto flag = std::ranges::find(group.flags, name, &apps::Flag::name);
            // A value after @ would name a file.
            if (flag != group.flags.end() && !value.starts_with('@')) {
                arguments.set(*flag, value);
            }
        }
    }
    arguments.set(apps::max_seconds_flag, "0.01");
    return arguments;
}

/// Nothing if `parse` refuses, as the command then does with status 2.
template <class Parse>
auto unless_refused(Parse parse) -> std::optional<decltype(parse())> {
    try {
        return parse();
    } catch (const std::runtime_error& error) {
        expect(*error.what() != '\0', "a refusal has a message");
        return std::nullopt;
    }
}

void check_link_flags(const Link& link) {
    auto transmitter = unless_refused([&] { return Transmitter{link}; });
    if (!transmitter) {
        return;
    }
    std::vector<std::uint8_t> message(transmitter->message_length());
    std::iota(message.begin(), message.end(), 1);
    std::vector<float> values;
    const auto append = [&](std::span<const std::uint8_t> bits) {
        for (const std::uint8_t bit : bits) {
            values.push_back(bit == 0 ? -1 : 1);
        }
    };
    append(transmitter->push(message));
    append(transmitter->flush());
    const ReceivedFrame frame =
        LinkDecoder{link, {.mode = Mode::unique}}.decode({SoftKind::samples, values});
    expect(std::ranges::equal(frame.message(), message), "a link carries its message");
}

void check_decode_flags(const apps::Arguments& arguments) {
    if (const auto job = unless_refused([&] { return apps::decode_job_from(arguments); })) {
        expect(std::ranges::all_of(job->erasures,
                                   [&](std::size_t position) { return position < job->length(); }),
               "erasures lie in the frame");
    }
}

void check_reference_table(std::string_view table, const apps::simulate::Experiment& experiment) {
    const auto all = unless_refused([&] {
        apps::Input input{table, "the table"};
        return apps::simulate::read_references(input, experiment);
    });
    for (const apps::Series& series : all.value_or(std::vector<apps::Series>{})) {
        for (const apps::ChartPoint& point : series.points) {
            expect(std::isfinite(point.x) && point.y >= 0 && point.y <= 1, "it can be drawn");
        }
    }
}

void check_one_frame(apps::simulate::Experiment experiment) {
    static const apps::simulate::Cluster cluster;
    experiment.max_frames = 1;
    apps::simulate::Simulator simulator{experiment, cluster, 1};
    for (const auto& counts : simulator.run(experiment.points.back()).counts) {
        expect(counts.frames == 1 && counts.frame_errors <= 1 &&
                   counts.undetected <= counts.frame_errors,
               "the counts are those of one frame");
    }
}

bool run_flags(std::string_view input) {
    const std::string_view line = input.substr(0, input.find('\n'));
    const apps::Arguments arguments = arguments_of(line);
    const auto code = unless_refused([&] { return apps::code_from(arguments); });
    const auto link =
        code ? unless_refused([&] { return apps::link_from(arguments, *code); }) : std::nullopt;
    if (!link || link->depth * code->length() > most_frame_symbols ||
        code->field().size() > most_field_size) {
        return false;
    }
    check_link_flags(*link);
    check_decode_flags(arguments);
    const auto experiment =
        unless_refused([&] { return apps::simulate::experiment_from(arguments); });
    if (experiment) {
        check_reference_table(input.substr(line.size()), *experiment);
        check_one_frame(*experiment);
    }
    return experiment.has_value();
}

} // namespace

Target flags() {
    const std::string small = "--field=2^4 -n=15 -k=9 ";
    const std::string bytes = "--code=ccsds -k=8 ";
    return {
        run_flags,
        {small + "--ebn0=4:0.5:6 --decoders=unique\nEb/N0 (dB);FER;decoder\n4,5;2,5%;\"a\"\"b\"",
         small + "--error-rate=0.1,0.2 --erasure-rate=0.1 --decoders=gs:3,wu\n0.1\t1e-3\n# c\n",
         small + "--ebn0=3 --decoders=unique\nsep=|\nn|k|ebn0_db|fer\n15|9|3|0.1\n||\n7|3|3|1",
         small + "--parity=5..0 --mask=0xf,1 --puncture=2 --zero=9 --order=12..0 --ebn0=5",
         small + "--order=parity-first --interleave=3 --message-order=blocks --error-rate=0.3 "
                 "--decoders=bursts:1,search --max-false-accept=1e-3",
         small + "--ebn0=3 --soft=samples --decoders=soft:1,kv:3,osd "
                 "--impair=fade:4:2,clip:1,quantise:3:0.5,clicks:0.1:9,offset:0.2,dropout:3",
         small + "--channel=fsk --ebn0=4 --soft=powers --effort=1 "
                 "--impair=carrier:3:10,slope:6,magnitudes,static:0.1:20,squelch:2",
         "--field=GF(13) -k=3 --points=0..11 --multipliers=1..12 --nonsystematic --error-rate=0.4",
         "--field=16 --poly=0x13 -n=15 -k=2 --fold=3 --variables=2 --alpha=2 --error-rate=0.4",
         bytes + "--crc=crc32c --erasures=0..3,7 --radius=12 --max-memory=1.5MiB --write=words",
         bytes + "--soft=llr --positive=1 --format=i16 --mode=osd --effort=1 --on-failure=zero",
         bytes + "--inner=ccsds --rate=3/4 --differential --marker=0x352ef853 --ebn0=3",
         bytes + "--inner=none --interleave=2 --randomiser=ccsds-17 --ebn0=5 --impair=dropout:9"}};
}

} // namespace rslist::fuzz
