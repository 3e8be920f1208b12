// A batch on each kernel gives what the portable kernel gives frame by frame. From 16 words on, a
// batch puts one word in each lane of a vector, which a frame of a few words never does.
#include "fuzz/choices.hpp"
#include "fuzz/targets.hpp"
#include "wire/drawn_frame.hpp"

namespace rslist::fuzz {
namespace {

using testing::Indices;

Code choose_any_code(Choices& choices) {
    static const std::vector<Preset> named = presets();
    const std::size_t kind = choices.below(4);
    if (kind == 0) {
        const Code code = Code::named(named[choices.below(named.size())].name);
        const std::size_t longest = std::min<std::size_t>(code.length(), code.distance() + 230);
        return code.shortened(longest - choices.below(longest - code.distance() + 1));
    }
    if (kind == 1) {
        return testing::draw_steps(choices, 1).code();
    }
    const auto bits = static_cast<unsigned>(choices.between(1, 16));
    const Field field = bits == 1 ? Field::prime(257) : Field::binary(bits);
    const std::size_t n = choices.between(2, std::min<std::size_t>(field.size() - 1, 140));
    const std::size_t k = n - choices.below(std::min<std::size_t>(n, 70));
    if (kind == 2) {
        return Code::cyclic({field, n, k, choices.below(256)});
    }
    testing::Random random{choices.below(256)};
    return Code::evaluation(
        {.field = field,
         .k = k,
         .points = random.distinct<Symbol>(n, choices.chance() ? n : field.size()),
         .multipliers = std::vector<Symbol>(n, choices.between(1, field.size() - 1)),
         .systematic = choices.chance()});
}

/// Frames as they were sent and received, in the narrowest type, which the fastest paths take.
template <class T>
struct Traffic {
    std::vector<T> messages;
    std::vector<T> sent;
    std::vector<T> received;
    std::vector<Indices> erasures; ///< Of each frame.
    Indices all_erasures;

    Traffic(FrameCodec& codec, std::size_t frames, Choices& choices) {
        const Code& code = codec.code();
        const std::size_t length = codec.frame_length();
        testing::Random random{choices.below(256)};
        const auto damaged_in_16 = choices.among<std::size_t>({16, 16, 8, 1, 0});
        const auto erased_in_16 = choices.among<std::size_t>({0, 0, 2, 16});
        const std::size_t most = std::min(length, codec.depth() * (code.unique_radius() + 2));
        const std::size_t fewest = choices.between(0, most);
        for (std::size_t i = 0; i < frames; ++i) {
            const std::vector<T> message = random.symbols<T>(
                codec.message_length(), random.below(16) == 0 ? 1 : code.field().size());
            std::vector<T> frame(length);
            codec.encode(message, frame);
            messages.insert(messages.end(), message.begin(), message.end());
            sent.insert(sent.end(), frame.begin(), frame.end());
            const bool damaged = random.below(16) < damaged_in_16;
            Indices wrong = random.distinct(damaged ? random.between(fewest, most) : 0, length);
            frame = testing::corrupted(frame, wrong, code.field().size(), random);
            received.insert(received.end(), frame.begin(), frame.end());
            wrong.resize(random.below(16) < erased_in_16 ? random.below(wrong.size() + 1) : 0);
            for (const std::size_t position : erasures.emplace_back(wrong)) {
                all_erasures.push_back(i * length + position);
            }
        }
    }
};

/// One ratio a bit, whose signs give the received symbols. Wrong bits tend to be weaker.
template <class T>
std::vector<float> uneven_llr(const Traffic<T>& traffic, unsigned bits, Choices& choices) {
    std::vector<float> llr = testing::telling_llr(traffic.sent, traffic.received, bits);
    testing::Random random{choices.below(256)};
    const std::size_t levels = choices.between(1, 256);
    for (float& value : llr) {
        value *= static_cast<float>(1 + random.below(levels)) / static_cast<float>(levels);
    }
    return llr;
}

template <class T>
void compare_kernels(FrameCodec& single, const DecoderOptions& options, Choices& choices) {
    const Code& code = single.code();
    const std::size_t length = single.frame_length();
    const std::size_t words = options.effort ? choices.between(1, 4) : choices.between(1, 140);
    const std::size_t frames = (words + single.depth() - 1) / single.depth();
    const Traffic<T> traffic{single, frames, choices};
    const unsigned bits = code.field().bits();
    const std::vector<float> llr =
        options.effort ? uneven_llr(traffic, bits, choices) : std::vector<float>{};

    std::vector<T> expected = traffic.received;
    std::vector<T> expected_messages(traffic.messages.size());
    std::vector<Result> results;
    for (std::size_t i = 0; i < frames; ++i) {
        const std::span<T> frame = std::span{expected}.subspan(i * length, length);
        const std::span<const Result> own =
            llr.empty()
                ? single.decode(frame, traffic.erasures[i])
                : single.decode(Llr{std::span{llr}.subspan(i * length * bits, length * bits)},
                                frame, traffic.erasures[i]);
        results.insert(results.end(), own.begin(), own.end());
        single.extract_message(frame, std::span{expected_messages}.subspan(
                                          i * single.message_length(), single.message_length()));
    }

    for (const Kernel kernel : available_kernels()) {
        BatchCodec batch{code.with_kernel(kernel), {1, single.depth()}, options};
        std::vector<T> buffer(traffic.sent.size());
        batch.encode(traffic.messages, buffer);
        expect(buffer == traffic.sent, "a batch encodes as single frames do");
        buffer = traffic.received;
        expect(testing::all_same(llr.empty() ? batch.decode(buffer, traffic.all_erasures)
                                             : batch.decode(Llr{llr}, buffer, traffic.all_erasures),
                                 results),
               "it has the same results");
        expect(buffer == expected, "it has the same words");
        if (llr.empty()) {
            buffer.resize(expected_messages.size());
            batch.decode_messages(traffic.received, buffer, traffic.all_erasures);
            expect(buffer == expected_messages, "it has the same messages");
        }
    }
}

bool run_kernels(std::string_view input) {
    Choices choices{input};
    const std::size_t kind = choices.below(8);
    const auto depth = choices.among<std::size_t>({1, 1, 1, 2, 3, 5});
    DecoderOptions options{.mode = kind < 6 ? Mode::unique : Mode::automatic,
                           .max_false_accept = choices.among({1e-9, 1e-2}),
                           .max_seconds = 0.002,
                           .reject_constant = choices.below(4) == 3};
    const Code code = choose_any_code(choices).with_kernel(Kernel::portable);
    std::optional<FrameCodec> single;
    try {
        if (kind == 7 && code.field().is_binary()) {
            options.effort = static_cast<int>(choices.below(3));
            static_cast<void>(plan_soft(code, SoftKind::llr, options));
        }
        single.emplace(code, depth, options);
    } catch (const Error&) {
        return false;
    }
    code.field().symbol_bytes() == 1 ? compare_kernels<std::uint8_t>(*single, options, choices)
                                     : compare_kernels<std::uint16_t>(*single, options, choices);
    return true;
}

} // namespace

Target kernels() {
    return {run_kernels, random_seeds()};
}

} // namespace rslist::fuzz
