// Batches put one word in each lane of a vector. Single words never do, so they are the reference,
// and so is the word that was sent.
#include "codec/channel.hpp"
#include "common/effort.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(lanes)

using namespace rslist;
using namespace rslist::testing;

namespace {

struct Traffic {
    std::size_t words = 150;
    std::size_t damaged_in_100 = 100;
    std::size_t erased_in_100 = 0;
    std::size_t errors_past_radius = 2;
};

/// Decodes in the narrowest type, which a plain layout reads without a map.
template <class T>
void compare_words_as(const Code& code, const DecoderOptions& options, const Traffic& traffic,
                      Random& random) {
    const std::size_t n = code.length();
    const std::uint64_t size = code.field().size();
    const std::vector<T> messages = random.symbols<T>(traffic.words * code.dimension(), size);
    BatchCodec batch{code, {.threads = 1}, options};
    std::vector<T> sent(traffic.words * n);
    batch.encode(messages, sent);

    Decoder single{code, options};
    std::vector<T> received;
    std::vector<T> expected;
    std::vector<T> expected_messages;
    std::vector<Result> results;
    Indices erasures;
    for (std::size_t i = 0; i < traffic.words; ++i) {
        std::vector<T> word(n);
        std::vector<T> message(code.dimension());
        Encoder{code}.encode(std::span{messages}.subspan(i * message.size(), message.size()), word);
        BOOST_REQUIRE(std::ranges::equal(word, std::span{sent}.subspan(i * n, n)));
        const std::size_t most = std::min(n, code.unique_radius() + traffic.errors_past_radius);
        const std::size_t errors =
            random.below(100) < traffic.damaged_in_100 ? random.between(0, most) : 0;
        word = corrupted(word, random.distinct(errors, n), size, random);
        received.insert(received.end(), word.begin(), word.end());
        const Indices erased =
            random.distinct(random.below(100) < traffic.erased_in_100 ? 1 : 0, n);
        for (const std::size_t position : erased) {
            erasures.push_back(i * n + position);
        }
        results.push_back(single.decode(word, erased));
        if (!options.accept && !options.radius && errors + erased.size() <= code.unique_radius()) {
            BOOST_REQUIRE(std::ranges::equal(word, std::span{sent}.subspan(i * n, n)));
        }
        expected.insert(expected.end(), word.begin(), word.end());
        Encoder{code}.extract_message(word, message);
        expected_messages.insert(expected_messages.end(), message.begin(), message.end());
    }

    std::vector<T> decoded_messages(messages.size());
    BOOST_TEST(all_same(batch.decode_messages(received, decoded_messages, erasures), results));
    BOOST_TEST((decoded_messages == expected_messages));
    BOOST_TEST(all_same(batch.decode(received, erasures), results));
    BOOST_TEST(std::ranges::equal(batch.results(), results, {}, &Result::mode, &Result::mode));
    BOOST_TEST((received == expected));
}

void compare_words(const Code& code, const DecoderOptions& options, const Traffic& traffic,
                   std::uint64_t seed) {
    for (const Kernel kernel : available_kernels()) {
        BOOST_TEST_CONTEXT(describe(code.field().with_kernel(kernel))
                           << ", n " << code.length() << ", k " << code.dimension() << ", seed "
                           << seed) {
            Random random{seed};
            const Code own = code.with_kernel(kernel);
            code.field().bits() <= 8
                ? compare_words_as<std::uint8_t>(own, options, traffic, random)
                : compare_words_as<std::uint16_t>(own, options, traffic, random);
        }
    }
}

const DecoderOptions uniquely{.mode = Mode::unique};

/// Any points, 0 among them at times, with any multipliers, and up to half of n - k punctured.
Code random_lane_code(unsigned bits, Random& random) {
    const Field field = Field::binary(bits);
    const std::size_t n = random.between(2, std::min<std::size_t>(field.size(), 90));
    EvaluationParameters parameters{
        .field = field,
        .k = random.between(1, n),
        .points = random.distinct<Symbol>(n, std::min(field.size(), 2 * n << random.below(10))),
        .multipliers = random.symbols(n * random.below(2), field.size() - 1),
        .systematic = random.below(3) > 0};
    for (Symbol& multiplier : parameters.multipliers) {
        ++multiplier;
    }
    const std::size_t punctured = random.below(2) * random.between(0, (n - parameters.k + 1) / 2);
    return Code::evaluation(parameters).omitting({.punctured = random.distinct(punctured, n)});
}

} // namespace

BOOST_AUTO_TEST_CASE(every_preset_gives_what_single_words_do) {
    for (const Preset& preset : presets()) {
        if (preset.parameters.field.is_binary()) {
            compare_words(Code::named(preset.name), uniquely, {.words = sanitized ? 30U : 95U}, 1);
        }
    }
}

BOOST_AUTO_TEST_CASE(so_does_any_code_of_any_binary_field) {
    Random random{2};
    for (unsigned bits = 2; bits <= 16; ++bits) {
        for (std::size_t trial = 0; trial < repeats(bits <= 10 ? 8 : 2); ++trial) {
            compare_words(random_lane_code(bits, random), uniquely,
                          {.words = random.between(16, 100), .erased_in_100 = 10}, trial);
        }
    }
}

BOOST_AUTO_TEST_CASE(so_do_the_most_syndromes_and_a_polynomial_that_is_not_primitive) {
    compare_words(Code::cyclic({.field = Field::binary(9), .n = 511, .k = 256}), uniquely,
                  {.words = 30}, 3);
    std::vector<Symbol> points(256);
    std::iota(points.begin(), points.end(), 0);
    for (const std::size_t k : {1, 200}) {
        compare_words(
            Code::evaluation({.field = Field::binary(8, 0x11b), .k = k, .points = points}),
            uniquely, {.words = 30}, 3);
    }
}

BOOST_AUTO_TEST_CASE(so_does_any_layout) {
    Random random{4};
    const Code base = Code::named("ccsds").shortened(100);
    for (const Code& code :
         {base.ordered(Order::reversed), base.masked(random.symbols(100, 256)),
          base.omitting({.punctured = {0, 40, 99}, .zeros = {7}}).ordered(Order::parity_first),
          base.with_parity(random.distinct(32, 100))}) {
        compare_words(code, uniquely, {.words = 70, .erased_in_100 = 20}, 4);
    }
}

BOOST_AUTO_TEST_CASE(so_does_any_share_of_damaged_words) {
    for (const std::size_t share : {0, 3, 10, 60}) {
        compare_words(Code::named("dvb"), uniquely, {.damaged_in_100 = share}, share);
    }
}

BOOST_AUTO_TEST_CASE(words_past_the_radius_go_on_to_list_decoding) {
    const Code code = Code::cyclic({.field = Field::binary(4), .n = 15, .k = 5});
    compare_words(code, {}, {}, 5);
    compare_words(code, {.radius = 3}, {}, 5);
    compare_words(code, {.radius = 0}, {}, 5);
}

BOOST_AUTO_TEST_CASE(a_filter_sees_the_same_messages_in_the_same_order) {
    const Code whole = Code::cyclic({.field = Field::binary(4), .n = 15, .k = 5});
    for (const Code& code : {whole, whole.omitting({.punctured = {1, 14}})}) {
        for (const Mode mode : {Mode::unique, Mode::automatic}) {
            std::vector<Word> seen;
            const DecoderOptions options{.mode = mode,
                                         .accept = [&](std::span<const Symbol> message) {
                                             seen.emplace_back(message.begin(), message.end());
                                             return message[0] % 2 == 0;
                                         }};
            Random random{6};
            compare_words_as<std::uint8_t>(code, options, {}, random);
            // That decoded the words singly, and then twice as a batch.
            const std::span<const Word> calls{seen};
            const std::size_t third = calls.size() / 3;
            BOOST_TEST(third > 100U);
            BOOST_TEST(std::ranges::equal(calls.first(third), calls.subspan(third, third)));
            BOOST_TEST(std::ranges::equal(calls.first(third), calls.subspan(2 * third)));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_deep_frame_reports_the_places_that_it_changed) {
    Random random{7};
    const Code code = Code::named("ccsds").omitting({.punctured = {3, 250}});
    constexpr std::size_t depth = 100;
    FrameCodec codec{code, depth};
    Bytes sent(codec.frame_length());
    codec.encode(random.symbols(codec.message_length(), 256), sent);
    Indices wrong = random.distinct(4 * depth, sent.size());
    Bytes frame = corrupted(sent, wrong, 256, random);
    std::size_t errors = 0;
    for (const Result& result : codec.decode(frame)) {
        errors += result.errors();
    }
    std::ranges::sort(wrong);
    BOOST_TEST(errors == wrong.size());
    BOOST_TEST(std::ranges::equal(codec.changed_positions(), wrong));
    BOOST_TEST((frame == sent));
}

// Its words lack data that is known to be 0, so a codeword with anything else there is not found.
BOOST_AUTO_TEST_CASE(a_short_deep_frame_keeps_its_known_zeros) {
    Random random{8};
    const Code code = Code::cyclic({.field = Field::binary(4), .n = 15, .k = 11});
    const Code shortened = code.shortened(7);
    constexpr std::size_t depth = 64;
    std::vector<Bytes> words(depth);
    std::ranges::generate(words, [&] { return random.symbols<std::uint8_t>(7, 16); });
    Bytes frame = interleaved(words);
    FrameCodec codec{code, depth, {.mode = Mode::unique, .short_frames = true}};
    const std::span<const Result> results = codec.decode(frame);
    Decoder single{shortened, uniquely};
    for (std::size_t i = 0; i < depth; ++i) {
        BOOST_TEST(same(results[i], single.decode(words[i])));
    }
    BOOST_TEST((frame == interleaved(words)));
}

BOOST_AUTO_TEST_CASE(encoding_finishes_the_frames_before_a_bad_message) {
    const Code code = Code::cyclic({.field = Field::binary(4), .n = 15, .k = 11});
    BatchCodec codec{code, {.threads = 1}};
    Bytes messages(100 * code.dimension(), 1);
    messages[40 * code.dimension()] = 16;
    Bytes frames(100 * code.length(), 0xff);
    BOOST_TEST(refuses([&] { codec.encode(messages, frames); }, ErrorKind::value, "frame 40"));
    BOOST_TEST(codec.finished_frames() == 40U);
    BOOST_TEST(std::ranges::count(frames, 0xff) == 60 * 15);
}

BOOST_AUTO_TEST_SUITE_END()
