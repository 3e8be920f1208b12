// Every member of DecoderOptions reaches each of the five functions that take it, and none of them
// reads past its end.
#include "check.hpp"

#include <array>

#ifdef RELEASE_HEADERS
// Options by value are passed as the address of a copy. These let the caller place that copy.
extern "C" {
void construct_decoder(void*, const rslist::Code&, rslist::DecoderOptions&) //
    __asm__("_ZN6rslist7DecoderC1ERKNS_4CodeENS_14DecoderOptionsE");
void construct_frame_codec(void*, const rslist::Code&, std::size_t, rslist::DecoderOptions&) //
    __asm__("_ZN6rslist10FrameCodecC1ERKNS_4CodeEmNS_14DecoderOptionsE");
}
#else
namespace {
void construct_decoder(void* place, const rslist::Code& code, rslist::DecoderOptions& options) {
    new (place) rslist::Decoder{code, options};
}
void construct_frame_codec(void* place, const rslist::Code& code, std::size_t depth,
                           rslist::DecoderOptions& options) {
    new (place) rslist::FrameCodec{code, depth, options};
}
} // namespace
#endif

namespace {

using namespace rslist;

DecoderOptions& placed(const DecoderOptions& options) {
    DecoderOptions& copy = at_page_end(options);
#ifdef RELEASE_HEADERS
    // A new member could hide in the padding after the last one.
    auto* const padding = reinterpret_cast<char*>(&copy.time_stages + 1);
    std::memset(padding, 0xa5, reinterpret_cast<char*>(&copy + 1) - padding);
#endif
    return copy;
}

template <class Codec, class Construct>
Codec constructed(const Construct& construct) {
    alignas(Codec) std::array<char, sizeof(Codec)> storage{};
    construct(storage.data());
    Codec* const made = std::launder(reinterpret_cast<Codec*>(storage.data()));
    Codec codec{std::move(*made)};
    made->~Codec();
    return codec;
}

Decoder make_decoder(const Code& code, const DecoderOptions& options) {
    return constructed<Decoder>([&](void* at) { construct_decoder(at, code, placed(options)); });
}

FrameCodec make_frame_codec(const Code& code, const DecoderOptions& options) {
    return constructed<FrameCodec>(
        [&](void* at) { construct_frame_codec(at, code, 1, placed(options)); });
}

BatchCodec make_batch_codec(const Code& code, const DecoderOptions& options) {
    return BatchCodec{code, {.threads = 2}, placed(options)};
}

Result only(Result result) {
    return result;
}

Result only(std::span<const Result> results) {
    return results.front();
}

struct OwnException {};

template <class Make>
void check_codec(const Code& code, const Make& make) {
    const auto decode = [&](const DecoderOptions& options, std::size_t errors = 28) {
        Bytes word = damaged(codeword(code), errors);
        return only(make(code, options).decode(word));
    };
    CHECK(decode({.radius = 28}) && !decode({.radius = 27}));
    CHECK(decode({.radius = 28, .mode = Mode::gs}).mode() == Mode::gs);
    CHECK(decode({.radius = 28, .mode = Mode::wu}).mode() == Mode::wu);
    CHECK(refuses(ErrorKind::unsupported,
                  [&] { return decode({.mode = Mode::unique, .solver = Solver::hankel}); }));
    CHECK(decode({.radius = 28, .mode = Mode::gs, .solver = Solver::hankel, .seed = 7}));
    CHECK(decode({.accept = [](auto message) { return message[1] == 2; }}, 1));
    CHECK(!decode({.accept = [](auto message) { return message[1] != 2; }}, 1));
    CHECK(decode({.lambda = 2}, 1));
    CHECK(refuses(ErrorKind::argument, [&] { return decode({.lambda = 0.5}); }));
    CHECK(decode({.max_false_accept = 1e-9}) && !decode({.max_false_accept = 1e-300}));
    CHECK(refuses(ErrorKind::limit, [&] { return decode({.radius = 33, .max_seconds = 1e-9}); }));
    CHECK(refuses(ErrorKind::limit, [&] { return decode({.radius = 33, .max_memory = 100}); }));
    bool caught = false;
    try {
        decode({.accept = [](auto) -> bool { throw OwnException{}; }}, 1);
    } catch (const OwnException&) {
        caught = true;
    }
    CHECK(caught);
}

void check_stage_times(const Code& code) {
    for (const bool timed : {false, true}) {
        Decoder decoder =
            make_decoder(code, {.radius = 30, .mode = Mode::gs, .time_stages = timed});
        CHECK(decoder.list(damaged(codeword(code), 30)).result());
        CHECK((decoder.stage_times().interpolation > 0) == timed);
    }
}

void check_plans(const Code& code) {
    const Plan found =
        plan(code, placed({.radius = 35, .mode = Mode::gs, .solver = Solver::toeplitz}));
    CHECK(found.radius == 35 && found.mode == Mode::gs && found.solver == Solver::toeplitz);
    CHECK(found.multiplicity == 5 && found.list_size == 11 && found.equations == 765);
    CHECK(found.seconds > 0 && found.memory > 0 && found.false_accept < 1e-9);
    CHECK(plan(code, placed({.max_false_accept = 1e-300}), 11).radius == 20);
    CHECK(largest_radius(code, placed({.mode = Mode::unique}), 11) == 20);
    CHECK(largest_radius(code, placed({.mode = Mode::gs})) == 36);
    CHECK(largest_radius(code, placed({.mode = Mode::gs, .max_seconds = 1e-4})) < 36);
    CHECK(largest_radius(code, placed({.mode = Mode::gs, .max_memory = 20000})) < 36);
}

} // namespace

void check_decoder_options() {
    const Code code = Code::named("jt65");
    check_codec(code, make_decoder);
    check_codec(code, make_frame_codec);
    check_codec(code, make_batch_codec);
    check_stage_times(code);
    check_plans(code);
}
