// Random layouts, depths and lengths give what a rearrangement around the plain codec gives.
#include "common/effort.hpp"
#include "wire/drawn_frame.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(random_layouts)

using namespace rslist;
using namespace rslist::testing;

template <class Check>
void for_each_frame(std::size_t count, std::size_t least_parity, Check check) {
    for (std::uint64_t seed = 0; seed < repeats(count); ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            DrawnFrame drawn{seed, least_parity};
            check(drawn);
        }
    }
}

/// Calls check(T{}) with the field's own type of symbol, and with a wider one.
template <class Check>
void for_each_width(const Field& field, Check check) {
    field.symbol_bytes() == 1 ? check(std::uint8_t{}) : check(std::uint16_t{});
    check(Symbol{});
}

Indices differences(const Word& a, const Word& b) {
    Indices places = counting(a.size());
    std::erase_if(places, [&](std::size_t i) { return a[i] == b[i]; });
    return places;
}

BOOST_AUTO_TEST_CASE(encoding) {
    for_each_frame(600, 1, [](DrawnFrame& drawn) {
        FrameCodec codec{drawn.code, drawn.depth, {.mode = Mode::unique, .short_frames = true}};
        for_each_width(drawn.code.field(), [&]<class T>(T /*type*/) {
            const std::vector<T> message(drawn.message.begin(), drawn.message.end());
            std::vector<T> frame(drawn.sent.size());
            codec.encode(message, frame);
            BOOST_TEST(std::ranges::equal(frame, drawn.sent));
            std::vector<T> extracted(message.size());
            codec.extract_message(frame, extracted);
            BOOST_TEST(extracted == message);
        });
    });
}

BOOST_AUTO_TEST_CASE(errors_and_erasures) {
    std::array<std::size_t, 2> outcomes{};
    for_each_frame(600, 1, [&](DrawnFrame& drawn) {
        const Word received = drawn.received(0, drawn.code.unique_radius() + 1);
        const std::size_t most_erased = std::min(drawn.depth * 2, received.size());
        const Indices erasures =
            drawn.random.distinct(drawn.random.between(0, most_erased), received.size());
        Decoder plain{drawn.plain, {.mode = Mode::unique}};
        Word expected = received;
        std::vector<std::optional<std::size_t>> errors(drawn.depth);
        for (std::size_t w = 0; w < drawn.depth; ++w) {
            Word word = drawn.naive.take(received, w);
            const Result result = plain.decode(word, drawn.naive.erasures_of(erasures, w));
            if (result && drawn.naive.word(w).allows(word)) {
                drawn.naive.put(word, w, expected);
                errors[w] = result.errors();
            }
            ++outcomes.at(errors[w] ? 1 : 0);
        }
        FrameCodec codec{drawn.code, drawn.depth, {.mode = Mode::unique, .short_frames = true}};
        for_each_width(drawn.code.field(), [&]<class T>(T /*type*/) {
            std::vector<T> frame(received.begin(), received.end());
            BOOST_TEST(std::ranges::equal(
                codec.decode(frame, erasures), errors, {}, [](const Result& result) {
                    return result ? std::optional{result.errors()} : std::nullopt;
                }));
            BOOST_TEST(std::ranges::equal(frame, expected));
            BOOST_TEST(
                std::ranges::equal(codec.changed_positions(), differences(received, expected)));
        });
    });
    BOOST_TEST(std::min(outcomes[0], outcomes[1]) > repeats(300));
}

/// A candidate's codeword, message and positions.
using Listed = std::tuple<Word, Word, Indices>;

std::multiset<Listed> naive_list(const DrawnFrame& drawn, const Word& received, std::size_t w,
                                 Decoder& plain) {
    const NaiveWord& word = drawn.naive.word(w);
    const auto as_sent = [&](const Word& symbols) {
        Word sent;
        for (const std::size_t position : word.sent) {
            sent.push_back(drawn.steps.masked(symbols[position], position));
        }
        return sent;
    };
    const Word taken = drawn.naive.take(received, w);
    std::multiset<Listed> list;
    for (const Candidate& found : plain.list(taken, drawn.steps.omissions.punctured)) {
        if (word.allows(found.codeword)) {
            Word message;
            for (const std::size_t position : word.data) {
                message.push_back(found.codeword[position]);
            }
            const Word codeword = as_sent(found.codeword);
            list.emplace(codeword, message, differences(codeword, as_sent(taken)));
        }
    }
    return list;
}

BOOST_AUTO_TEST_CASE(listing) {
    std::size_t past_t = 0;
    for_each_frame(200, 3, [&](DrawnFrame& drawn) {
        constexpr std::array modes{Mode::automatic, Mode::gs, Mode::wu, Mode::search};
        DecoderOptions options{.mode = modes.at(drawn.random.below(modes.size())),
                               .max_seconds = 1e-3,
                               .short_frames = true};
        const std::size_t t = drawn.code.unique_radius();
        const std::size_t radius = std::min(t + 1, largest_radius(drawn.code, options));
        options.radius = radius;
        const Word received = drawn.received(radius - 1, radius);
        const std::vector<CandidateList> lists =
            FrameCodec{drawn.code, drawn.depth, options}.list(received);
        Decoder plain{drawn.plain, {.radius = radius}};
        for (std::size_t w = 0; w < drawn.depth; ++w) {
            std::multiset<Listed> list;
            for (const Candidate& found : lists[w]) {
                list.emplace(found.codeword, found.message, found.positions);
                past_t += found.errors() > t ? 1 : 0;
            }
            BOOST_TEST((!list.empty() && list == naive_list(drawn, received, w, plain)));
        }
    });
    BOOST_TEST(past_t > repeats(100));
}

/// Rows of probabilities that lean to `received`, and have `sent` a close second.
std::vector<float> telling_rows(const Word& sent, const Word& received, std::size_t q) {
    std::vector<float> rows(sent.size() * q, 1e-6F);
    for (std::size_t i = 0; i < sent.size(); ++i) {
        rows[i * q + sent[i]] = 0.9F;
        rows[i * q + received[i]] = 1;
    }
    return rows;
}

std::vector<float> telling(SoftKind kind, const Word& sent, const Word& received,
                           const Field& field) {
    return kind == SoftKind::llr ? telling_llr(sent, received, field.bits())
                                 : telling_rows(sent, received, field.size());
}

// Each word has t + 1 wrong symbols, which only the soft values can mend.
BOOST_AUTO_TEST_CASE(soft_values) {
    for_each_frame(120, 6, [](DrawnFrame& drawn) {
        const Field& field = drawn.code.field();
        const SoftKind kind = field.is_binary() && drawn.random.below(3) > 0
                                  ? SoftKind::llr
                                  : SoftKind::probabilities;
        Word received = drawn.sent;
        for (std::size_t w = 0; w < drawn.depth; ++w) {
            for (const std::size_t place : drawn.places_of(w, drawn.code.unique_radius() + 1)) {
                Symbol& symbol = received[place];
                symbol = field.is_binary() ? symbol ^ (1U << drawn.random.below(field.bits()))
                                           : (symbol + 1) % field.size();
            }
        }
        const Indices erasures = drawn.places_of(0, drawn.random.below(2));
        const DecoderOptions options{.max_false_accept = 1e-2, .effort = 0, .short_frames = true};
        Decoder plain{drawn.plain, options};
        Word expected(received.size());
        for (std::size_t w = 0; w < drawn.depth; ++w) {
            Word word = drawn.naive.take(received, w);
            const auto values = telling(kind, drawn.naive.take(drawn.sent, w), word, field);
            plain.decode(SoftInput{kind, values}, word, drawn.naive.erasures_of(erasures, w));
            drawn.naive.put(word, w, expected);
        }
        BOOST_TEST(expected == drawn.sent);

        FrameCodec codec{drawn.code, drawn.depth, options};
        const std::vector<float> values = telling(kind, drawn.sent, received, field);
        Word frame(received.size());
        codec.hard_decisions(SoftInput{kind, values}, frame);
        BOOST_TEST(frame == received);
        codec.decode(SoftInput{kind, values}, frame, erasures);
        BOOST_TEST(frame == expected);
    });
}

BOOST_AUTO_TEST_SUITE_END()
