#include "groups.hpp"

#include "apps/common/random.hpp"

#include <rslist/batch.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace rslist::apps::bench {
namespace {

using Bytes = std::vector<std::uint8_t>;

/// Few enough to stay in the cache, where the map's share of the time is largest.
constexpr std::size_t words_in_a_batch = 120;

std::vector<std::size_t> shuffled(std::size_t count, Random& random) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t i = count; i > 1; --i) {
        std::swap(order[i - 1], order[random.below(i)]);
    }
    return order;
}

std::vector<std::pair<const char*, Code>> layouts_of(const Code& plain, std::uint64_t seed) {
    Random random{seed};
    std::vector<std::size_t> middle(plain.distance() - 1);
    std::iota(middle.begin(), middle.end(), plain.dimension() / 2);
    const Bytes mask(plain.length() - middle.front(), 0x96);
    return {{"reversed", plain.ordered(Order::reversed)},
            {"shuffled", plain.ordered(shuffled(plain.length(), random))},
            {"mid-word", plain.with_parity(middle).masked(mask)},
            {"blocks", plain.with_message_order(MessageOrder::blocks)}};
}

/// A job whose operation is one word of a batch: its encoding, or with `errors` its decoding.
Job layout_job(const Code& code, std::size_t depth, std::optional<std::size_t> errors,
               std::uint64_t seed) {
    const auto codec =
        std::make_shared<BatchCodec>(code, BatchOptions{.threads = 1, .depth = depth});
    Random random{seed};
    Bytes messages(words_in_a_batch * code.dimension());
    std::ranges::generate(messages, [&] { return static_cast<std::uint8_t>(random.below(256)); });
    Bytes frames(words_in_a_batch * code.length());
    codec->encode(messages, frames);
    for (std::size_t word = 0; word < words_in_a_batch; ++word) {
        const std::size_t first = word / depth * codec->frame_length() + word % depth;
        const std::vector<std::size_t> places = shuffled(code.length(), random);
        for (const std::size_t place : std::span{places}.first(errors.value_or(0))) {
            std::uint8_t& symbol = frames[first + place * depth];
            symbol = static_cast<std::uint8_t>(random.other_than(symbol, 256));
        }
    }
    return [=](std::size_t count, JobTimer& timer) {
        const Bytes& expected = errors ? messages : frames;
        Bytes output(expected.size());
        JobTimer batch = timer;
        batch.time([&] {
            errors ? (void)codec->decode_messages(frames, output) : codec->encode(messages, output);
        });
        if (output != expected) {
            throw std::runtime_error{"the result is not the sent word"};
        }
        timer.add((batch.seconds() - timer.seconds()) / words_in_a_batch *
                  static_cast<double>(count));
    };
}

void add_layouts(Suite& suite, bool dual_basis, std::size_t depth) {
    const Code plain = Code::named("ccsds").with_dual_basis(dual_basis);
    const std::string frame = fmt::format("{}I={}", dual_basis ? "dual/" : "", depth);
    for (const auto& layout : layouts_of(plain, suite.seed())) {
        const auto add = [&](std::string_view work, std::optional<std::size_t> errors) {
            suite.row(fmt::format("{}/{}/{}", frame, layout.first, work), [&] {
                return suite.ratio(layout_job(layout.second, depth, errors, suite.seed()),
                                   layout_job(plain, depth, errors, suite.seed()), "x plain",
                                   at_most(1.5));
            });
        };
        add("encode", std::nullopt);
        add("clean", 0);
        add("16-errors", plain.unique_radius());
    }
}

} // namespace

void layouts_group(Suite& suite) {
    for (const bool dual_basis : {false, true}) {
        add_layouts(suite, dual_basis, 1);
        add_layouts(suite, dual_basis, 5);
    }
}

} // namespace rslist::apps::bench
