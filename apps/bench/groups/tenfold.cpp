// The time and memory of whole runs, at one size and at ten times it. docs/limits.md has the table.
#include "child.hpp"
#include "groups.hpp"
#include "machine.hpp"

#include "apps/common/channel.hpp"
#include "apps/common/text.hpp"

#include <rslist/crc.hpp>
#include <rslist/frame.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <limits>
#include <sstream>

namespace rslist::apps::bench {
namespace {

/// A program to run, what it reads, and what it must write, if that is known.
struct Errand {
    std::vector<std::string> arguments;
    std::string input{};
    std::optional<std::string> expected{};
};

std::vector<std::string> command_line(const std::string& text) {
    std::istringstream words{text};
    std::vector<std::string> arguments{RSLIST_COMMAND};
    arguments.insert(arguments.end(), std::istream_iterator<std::string>{words}, {});
    return arguments;
}

template <class T>
std::string raw_bytes(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)};
}

/// As the format bin has them.
std::string binary_symbols(const std::vector<Symbol>& symbols, const Field& field) {
    std::string bytes;
    for (const Symbol symbol : symbols) {
        for (std::size_t i = 0; i < field.symbol_bytes(); ++i) {
            bytes += static_cast<char>(symbol >> (8 * i));
        }
    }
    return bytes;
}

/// Random messages, and what arrives when they are sent.
struct Traffic {
    std::string messages;
    std::string received;
    std::vector<float> likelihoods;
};

struct Sending {
    Code code = Code::named("ccsds");
    Conditions conditions{};
    std::size_t depth = 1;
    std::size_t frames = 1;
    Crc crc = Crc::none;
    std::uint64_t seed = 0;
};

Traffic traffic_of(const Sending& sending) {
    const Field& field = sending.code.field();
    FrameCodec codec{sending.code, sending.depth, {.mode = Mode::unique}};
    Channel channel{sending.code, sending.conditions, sending.depth};
    Random random{sending.seed};
    std::vector<Symbol> message(codec.message_length());
    std::vector<Symbol> frame(codec.frame_length());
    Traffic traffic;
    for (std::size_t i = 0; i < sending.frames; ++i) {
        std::ranges::generate(message, [&] { return random.below(field.size()); });
        if (sending.crc != Crc::none) {
            std::vector<std::uint8_t> bytes{message.begin(), message.end()};
            write_crc(sending.crc, bytes);
            message.assign(bytes.begin(), bytes.end());
        }
        codec.encode(message, frame);
        channel.transmit(frame, random);
        traffic.messages += binary_symbols(message, field);
        traffic.received += binary_symbols(channel.received(), field);
        if (sending.conditions.kind != ChannelKind::symbol) {
            channel.append_likelihoods(traffic.likelihoods);
        }
    }
    return traffic;
}

constexpr Conditions few_errors{.kind = ChannelKind::symbol, .error_rate = 0.01};
constexpr Conditions a_fifth_wrong{.kind = ChannelKind::symbol, .error_rate = 0.2};
/// Hard decoding loses about one ccsds word in seven here, and soft decoding none.
constexpr Conditions weak_bits{.ebn0 = 5.5};

Errand hard_errand(const std::string& flags, const Sending& sending, std::size_t threads = 1) {
    Traffic traffic = traffic_of(sending);
    return {command_line(fmt::format("decode --format bin --interleave {} --threads {} {}",
                                     sending.depth, threads, flags)),
            std::move(traffic.received), std::move(traffic.messages)};
}

Errand soft_errand(const std::string& flags, const Sending& sending, bool as_text = false) {
    Traffic traffic = traffic_of(sending);
    return {
        command_line(fmt::format("decode --soft llr --format {} --output-format bin --crc {} "
                                 "--interleave {} --threads 1 {}",
                                 as_text ? "dec" : "f32", name(sending.crc), sending.depth, flags)),
        as_text ? fmt::format("{:.2f}\n", fmt::join(traffic.likelihoods, "\n"))
                : raw_bytes(traffic.likelihoods),
        std::move(traffic.messages)};
}

Errand long_word(std::size_t n, std::uint64_t seed) {
    constexpr std::uint64_t prime = 998244353;
    return hard_errand(fmt::format("--field {} -n {} -k {} --mode unique", prime, n, n / 2),
                       {.code = Code::cyclic({Field::prime(prime), n, n / 2}),
                        .conditions = a_fifth_wrong,
                        .seed = seed});
}

Errand laid_out_words(std::size_t n, std::uint64_t seed) {
    const std::vector<Symbol> mask{1, 2, 3};
    const Code code = Code::cyclic({Field::binary(16), n, n / 2});
    return hard_errand(
        fmt::format("--field 2^16 -n {} -k {} --mask 1,2,3 --order reversed --mode unique", n,
                    n / 2),
        {.code = code.masked(mask).ordered(Order::reversed),
         .conditions = a_fifth_wrong,
         .frames = 20,
         .seed = seed});
}

Errand deep_frames(std::size_t depth, std::uint64_t seed) {
    return hard_errand("--code ccsds",
                       {.conditions = few_errors, .depth = depth, .frames = 50, .seed = seed});
}

Errand many_threads(std::size_t threads, std::uint64_t seed) {
    return hard_errand("--code ccsds", {.conditions = few_errors, .frames = 200000, .seed = seed},
                       threads);
}

Errand soft_stream(std::size_t words, std::uint64_t seed) {
    return soft_errand("--code ccsds", {.conditions = weak_bits, .frames = words, .seed = seed});
}

Errand soft_text(std::size_t words, std::uint64_t seed) {
    return soft_errand("--code ccsds", {.conditions = weak_bits, .frames = words, .seed = seed},
                       true);
}

Errand checked_soft_frames(std::size_t depth, std::uint64_t seed) {
    return soft_errand("--code ccsds", {.conditions = weak_bits,
                                        .depth = depth,
                                        .frames = 200,
                                        .crc = crc_named("crc32"),
                                        .seed = seed});
}

std::string link_line(std::string_view subcommand, std::size_t depth) {
    return fmt::format("{} --code ccsds --inner ccsds --format i8 --interleave {}", subcommand,
                       depth);
}

Errand transmission(std::size_t depth, std::size_t frames, std::uint64_t seed) {
    const Sending sending{.conditions = few_errors, .depth = depth, .frames = frames, .seed = seed};
    return {
        command_line(fmt::format("{} --ebn0 2.2 --seed {}", link_line("transmit", depth), seed)),
        traffic_of(sending).messages};
}

Errand reception(std::size_t depth, std::size_t frames, std::uint64_t seed) {
    Errand sent = transmission(depth, frames, seed);
    ScratchFile messages;
    ScratchFile values;
    messages.append(sent.input);
    static_cast<void>(run_child(sent.arguments, messages, values));
    return {command_line(link_line("receive --threads 1", depth)), values.contents(),
            std::move(sent.input)};
}

Errand simulation_of(std::string_view flags, std::uint64_t seed) {
    return {command_line(fmt::format("simulate --threads 1 --seed {} {}", seed, flags))};
}

Errand python_array(std::size_t words, std::uint64_t seed) {
    constexpr const char* program =
        "import sys, numpy, rslist\n"
        "words = numpy.frombuffer(sys.stdin.buffer.read(), 'u1').reshape(-1, 255)\n"
        "result = rslist.Decoder('ccsds', threads=1).decode(words)\n"
        "sys.stdout.buffer.write(result.messages.tobytes())";
    Traffic traffic = traffic_of({.conditions = few_errors, .frames = words, .seed = seed});
    return {python_line({"-c", program}), std::move(traffic.received), std::move(traffic.messages)};
}

/// The least time and the most memory of a few runs.
Usage usage_of(const Errand& errand) {
    constexpr int runs = 3;
    ScratchFile input;
    input.append(errand.input);
    Usage best{.user_seconds = std::numeric_limits<double>::infinity()};
    for (int run = 0; run < runs; ++run) {
        ScratchFile output;
        const Usage usage = run_child(errand.arguments, input, output);
        if (errand.expected && output.contents() != *errand.expected) {
            throw std::runtime_error{"the output is not the sent messages"};
        }
        best.user_seconds = std::min(best.user_seconds, usage.user_seconds);
        best.peak_bytes = std::max(best.peak_bytes, usage.peak_bytes);
    }
    return best;
}

void add_tenfold(Suite& suite, const std::string& name, std::size_t size,
                 const std::function<Errand(std::size_t, std::uint64_t)>& errand) {
    suite.row(name, [&] {
        const auto text = [](std::size_t at, const Usage& usage) {
            return fmt::format("{}: {}, {:.0f} MB", at, duration_text(usage.user_seconds),
                               usage.peak_bytes / megabyte);
        };
        const Usage usual = usage_of(errand(size, suite.seed()));
        const Usage large = usage_of(errand(10 * size, suite.seed()));
        return Row{.figure = large.user_seconds / usual.user_seconds,
                   .unit = "x user time",
                   .note = fmt::format("{}; {}", text(size, usual), text(10 * size, large))};
    });
}

} // namespace

void tenfold_group(Suite& suite) {
    add_tenfold(suite, "word/length", 104857, long_word);
    add_tenfold(suite, "layout/length", 6553, laid_out_words);
    add_tenfold(suite, "frames/depth", 400, deep_frames);
    add_tenfold(suite, "batch/threads", 2, many_threads);
    add_tenfold(suite, "soft/words", 1000, soft_stream);
    add_tenfold(suite, "soft-text/words", 500, soft_text);
    add_tenfold(suite, "soft-crc/depth", 5, checked_soft_frames);
    add_tenfold(suite, "lost-soft/length", 400, [](std::size_t n, std::uint64_t seed) {
        return simulation_of(
            fmt::format("--field 2^12 -n {} -k {} --ebn0 4.5 --decoders soft --frames 10", n,
                        n - 32),
            seed);
    });
    add_tenfold(suite, "transmit/frames", 200, [](std::size_t frames, std::uint64_t seed) {
        return transmission(5, frames, seed);
    });
    add_tenfold(suite, "receive/frames", 200,
                [](std::size_t frames, std::uint64_t seed) { return reception(5, frames, seed); });
    add_tenfold(suite, "receive/depth", 5,
                [](std::size_t depth, std::uint64_t seed) { return reception(depth, 100, seed); });
    add_tenfold(suite, "simulate-link/depth", 5, [](std::size_t depth, std::uint64_t seed) {
        return simulation_of(fmt::format("--code ccsds --inner ccsds --interleave {} --ebn0 4 "
                                         "--impair fade:200:10 --frames 50",
                                         depth),
                             seed);
    });
    if (has_python()) {
        add_tenfold(suite, "python/words", 100000, python_array);
    }
}

} // namespace rslist::apps::bench
