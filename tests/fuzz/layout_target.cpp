// A layout in the usual order gives what a rearrangement around the plain codec gives. Further
// steps, in any order and with any arguments, are refused or give a code that still corrects.
#include "fuzz/choices.hpp"
#include "fuzz/targets.hpp"
#include "wire/drawn_frame.hpp"

namespace rslist::fuzz {
namespace {

using testing::Indices;
using testing::Word;

void check_by_hand(const testing::LayoutSteps& steps, const Code& code, Choices& choices) {
    const std::size_t depth = choices.between(1, 20);
    testing::Random random{choices.below(256)};
    const Word message =
        random.symbols(testing::draw_message_length(steps, depth, choices), code.field().size());
    const testing::NaiveFrame naive{steps, depth, message.size()};
    FrameCodec codec{code, depth, {.mode = Mode::unique, .short_frames = true}};
    Word frame(naive.length());
    codec.encode(message, frame);
    expect(frame == naive.encode(message), "the frame is that of the steps by hand");
    Word extracted(message.size());
    codec.extract_message(frame, extracted);
    expect(extracted == message, "the message comes back");

    const auto places = [&] {
        const std::size_t most = std::min(frame.size(), depth * code.distance() / 2);
        return random.distinct(choices.between(0, most), frame.size());
    };
    frame = testing::corrupted(frame, places(), code.field(), random);
    const Indices erasures = places();
    Word expected = frame;
    const Word received = frame;
    const std::span<const Result> results = codec.decode(frame, erasures);
    Decoder plain{Code::cyclic(steps.plain), {.mode = Mode::unique}};
    for (std::size_t w = 0; w < depth; ++w) {
        Word word = naive.take(received, w);
        const Result result = plain.decode(word, naive.erasures_of(erasures, w));
        const bool decodes = result && naive.word(w).allows(word);
        expect(static_cast<bool>(results[w]) == decodes, "a word decodes if the plain one does");
        if (decodes) {
            expect(results[w].errors() == result.errors(), "with as many errors");
            naive.put(word, w, expected);
        }
    }
    expect(frame == expected, "and to the same codeword");
}

/// Mostly `usual` different places of a word. At times one is repeated, outside it or extra.
Indices any_places(std::size_t usual, std::size_t length, Choices& choices) {
    Indices places = choices.distinct(std::min(usual, length), length);
    if (choices.below(8) == 0) {
        places.resize(choices.between(1, places.size() + 1));
        places.back() = choices.among<std::size_t>({0, length - 1, length, 1ULL << 32U, SIZE_MAX});
    }
    return places;
}

Code with_any_step(const Code& code, Choices& choices) {
    const std::size_t n = code.length();
    switch (choices.below(8)) {
    case 0:
        return code.shortened(choices.between(0, n + 1));
    case 1:
        return code.with_parity(any_places(code.distance() - 1, n, choices));
    case 2:
        return code.masked(choices.symbols(choices.between(0, n + 1), code.field().size() + 1));
    case 3:
        return code.omitting({.punctured = any_places(choices.below(4), n, choices),
                              .zeros = any_places(choices.below(4), n, choices)});
    case 4:
        return code.ordered(any_places(n, n, choices));
    case 5:
        return code.ordered(choices.among({Order::reversed, Order::parity_first}));
    case 6:
        return code.with_dual_basis(choices.chance());
    default:
        return code.with_message_order(MessageOrder::blocks);
    }
}

void check_corrects(const Code& code, Choices& choices) {
    testing::Random random{choices.below(256)};
    const Word message = random.symbols(code.dimension(), code.field().size());
    const Word sent = testing::encoded(code, message);
    expect(!code.starts_with_message() || std::equal(message.begin(), message.end(), sent.begin()),
           "a word starts with its message if the code says so");
    const std::size_t erased = choices.below(code.distance());
    const Indices wrong = random.distinct((code.distance() - 1 + erased) / 2, code.length());
    Word word = testing::corrupted(sent, wrong, code.field(), random);
    Decoder{code, {.mode = Mode::unique}}.decode(word, Positions{wrong}.first(erased));
    expect(word == sent, "it corrects all that its distance allows");
    Word extracted(message.size());
    Encoder{code}.extract_message(word, extracted);
    expect(extracted == message, "its message comes back");
}

bool run_layouts(std::string_view input) {
    Choices choices{input};
    const std::size_t further = choices.below(6);
    const bool from_plain = choices.chance();
    const testing::LayoutSteps steps = testing::draw_steps(choices, 1);
    Code code = steps.code();
    check_by_hand(steps, code, choices);
    if (from_plain) {
        code = Code::cyclic(steps.plain);
    }
    for (std::size_t i = 0; i < further; ++i) {
        try {
            code = with_any_step(code, choices);
        } catch (const Error&) {
            continue;
        }
        check_corrects(code, choices);
    }
    return true;
}

} // namespace

Target layouts() {
    return {run_layouts, random_seeds()};
}

} // namespace rslist::fuzz
