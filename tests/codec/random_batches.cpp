// Batches of bytes are rearranged a vector at a time. They give what a rearrangement by hand around
// the plain codec gives, for any layout and depth, on every kernel.
#include "common/effort.hpp"
#include "wire/drawn_frame.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(random_batches)

using namespace rslist;
using namespace rslist::testing;

namespace {

/// Frames of which some are clean, some have errors, and some have a word with too many.
struct DrawnBatch {
    DrawnBatch(const LayoutSteps& steps, std::size_t depth, Random& random) {
        const Code code = steps.code();
        const NaiveFrame naive{steps, depth, depth * code.dimension()};
        Decoder plain{Code::cyclic(steps.plain), {.mode = Mode::unique}};
        const auto append = [](Bytes& to, const Word& more) {
            to.insert(to.end(), more.begin(), more.end());
        };
        for (std::size_t left = random.between(16, 70) / depth + 1; left > 0; --left) {
            const Word message = random.symbols(depth * code.dimension(), 256);
            Word frame = naive.encode(message);
            append(messages, message);
            append(sent, frame);
            const std::size_t errors = random.below(3) * (code.unique_radius() * depth + 1) / 2;
            frame = corrupted(frame, random.distinct(errors, frame.size()), 256, random);
            append(received, frame);
            for (std::size_t w = 0; w < depth; ++w) {
                Word word = naive.take(frame, w);
                decoded.push_back(plain.decode(word, steps.omissions.punctured) &&
                                  naive.word(w).allows(word));
                if (decoded.back()) {
                    naive.put(word, w, frame);
                }
            }
            append(corrected, frame);
        }
    }

    Bytes messages;
    Bytes sent;
    Bytes received;
    Bytes corrected;
    std::vector<bool> decoded; ///< For each word.
};

void check(const Code& code, std::size_t depth, const DrawnBatch& drawn) {
    BatchCodec codec{code, {.threads = 1, .depth = depth}, {.mode = Mode::unique}};
    Bytes frames(drawn.sent.size());
    codec.encode(drawn.messages, frames);
    BOOST_TEST((frames == drawn.sent));

    frames = drawn.received;
    BOOST_TEST(std::ranges::equal(codec.decode(frames), drawn.decoded, {}, &Result::operator bool));
    BOOST_TEST((frames == drawn.corrected));

    // Wider symbols are moved one at a time.
    Bytes messages(drawn.messages.size());
    Word wide(messages.size());
    codec.decode_messages(drawn.received, messages);
    codec.decode_messages(Word(drawn.received.begin(), drawn.received.end()), wide);
    BOOST_TEST(std::ranges::equal(messages, wide));
    codec.decode_messages(drawn.sent, messages);
    BOOST_TEST((messages == drawn.messages));
}

} // namespace

BOOST_AUTO_TEST_CASE(any_layout_of_bytes) {
    Random random{1};
    std::array<std::size_t, 2> outcomes{};
    for (std::size_t trial = 0; trial < repeats(200);) {
        const LayoutSteps steps = draw_steps(random, 2, 255);
        if (steps.plain.field.size() != 256) {
            continue;
        }
        const std::size_t depth = random.between(1, ++trial % 8 == 0 ? 40 : 8);
        const DrawnBatch drawn{steps, depth, random};
        for (const Kernel kernel : available_kernels()) {
            BOOST_TEST_CONTEXT("trial " << trial << ", " << name(kernel)) {
                check(steps.code().with_kernel(kernel), depth, drawn);
            }
        }
        for (const bool decoded : drawn.decoded) {
            ++outcomes.at(decoded ? 1 : 0);
        }
    }
    BOOST_TEST(std::min(outcomes[0], outcomes[1]) > repeats(200));
}

BOOST_AUTO_TEST_SUITE_END()
