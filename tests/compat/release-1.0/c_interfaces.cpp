// Every member of rslist_options, and the drop-in. The archive's every_function.c calls the rest.
#include "check.hpp"

#include <rslist/fec.h>
#include <rslist/rslist.h>

#include <algorithm>
#include <array>
#include <memory>

namespace {

using Codec = std::unique_ptr<rslist_codec, decltype(&rslist_codec_free)>;
using Open = rslist_status (*)(const rslist_options*, rslist_codec**);

// The three ways to a codec for JT65.
constexpr std::array<Open, 3> openers{
    [](const rslist_options* options, rslist_codec** codec) {
        return rslist_codec_named("jt65", 0, options, codec);
    },
    [](const rslist_options* options, rslist_codec** codec) {
        return rslist_codec_from_libfec(6, 0x43, 3, 1, 51, 0, options, codec);
    },
    [](const rslist_options* options, rslist_codec** codec) {
        rslist_code* code = nullptr;
        rslist_code_named("jt65", &code);
        const rslist_status status = rslist_codec_new(code, options, codec);
        rslist_code_free(code);
        return status;
    }};

int second_symbol_is(const void* message, std::size_t length, void* context) {
    return static_cast<int>(length == 12 && static_cast<const std::uint8_t*>(message)[1] ==
                                                *static_cast<unsigned*>(context));
}

void check_options(Open open) {
    const rslist_options defaults = RSLIST_OPTIONS_INIT;
    Codec codec{nullptr, rslist_codec_free};
    // The status of a word with 28 errors, with one member changed.
    const auto decode = [&]<class T>(rslist_options options, T rslist_options::*member,
                                     auto value) {
        options.*member = static_cast<T>(value);
        rslist_codec* opened = nullptr;
        const rslist_status status = open(&at_page_end(options), &opened);
        codec.reset(opened);
        Bytes word = damaged(codeword(rslist::Code::named("jt65")), 28);
        return status != RSLIST_OK ? status
                                   : rslist_decode(opened, word.data(), word.size(), nullptr, 0);
    };
    using O = rslist_options;
    CHECK(decode(defaults, &O::radius, 28) == RSLIST_OK);
    CHECK(decode(defaults, &O::radius, 27) == RSLIST_FAILED);
    CHECK(decode(defaults, &O::size, 0) == RSLIST_ERROR_ARGUMENT);
    CHECK(decode(defaults, &O::depth, 2) == RSLIST_ERROR_LENGTH);
    CHECK(rslist_codec_frame_length(codec.get()) == 126);
    CHECK(decode(defaults, &O::mode, RSLIST_MODE_WU) == RSLIST_OK);
    CHECK(rslist_codec_result(codec.get(), 0)->mode == RSLIST_MODE_WU);
    CHECK(decode(defaults, &O::lambda, 2) == RSLIST_OK);
    CHECK(decode(defaults, &O::lambda, 0.5) == RSLIST_ERROR_ARGUMENT);
    CHECK(decode(defaults, &O::max_false_accept, 1e-300) == RSLIST_FAILED);
    CHECK(decode(defaults, &O::seed, 7) == RSLIST_OK);

    O options = defaults;
    options.depth = 2;
    CHECK(decode(options, &O::symbol_bytes, 4) == RSLIST_ERROR_LENGTH);
    CHECK(rslist_codec_symbol_bytes(codec.get()) == 4);
    options = defaults;
    options.mode = RSLIST_MODE_UNIQUE;
    CHECK(decode(options, &O::solver, RSLIST_SOLVER_KOETTER) == RSLIST_ERROR_UNSUPPORTED);
    options = defaults;
    options.radius = 33;
    CHECK(decode(options, &O::max_seconds, 1e-9) == RSLIST_ERROR_LIMIT);
    CHECK(decode(options, &O::max_memory, 100) == RSLIST_ERROR_LIMIT);
    options.accept = second_symbol_is;
    for (unsigned symbol : {2U, 3U}) {
        CHECK(decode(options, &O::accept_context, &symbol) ==
              (symbol == 2 ? RSLIST_OK : RSLIST_FAILED));
    }
}

// The functions must serve the code of that preset.
template <class T, class Encode, class Decode>
void check_like(const char* preset, const Encode& encode, const Decode& decode) {
    const rslist::Code code = rslist::Code::named(preset);
    const Bytes sent = codeword(code);
    std::vector<T> word(sent.size());
    std::copy_n(sent.begin(), code.dimension(), word.begin());
    encode(word.data(), word.data() + code.dimension());
    CHECK(std::ranges::equal(word, sent));
    word[5] ^= 1U;
    std::vector<int> positions(code.distance());
    CHECK(decode(word.data(), positions.data()) == 1 && positions[0] == 5);
    CHECK(std::ranges::equal(word, sent));
}

} // namespace

void check_c_options() {
    std::ranges::for_each(openers, check_options);
}

void check_drop_in() {
    void* const chars = init_rs_char(6, 0x43, 3, 1, 51, 0);
    check_like<unsigned char>(
        "jt65", [&](auto* data, auto* parity) { encode_rs_char(chars, data, parity); },
        [&](auto* word, int* at) { return decode_rs_char(chars, word, at, 0); });
    free_rs_char(chars);
    void* const ints = init_rs_int(6, 0x43, 3, 1, 51, 0);
    check_like<unsigned>(
        "jt65", [&](auto* data, auto* parity) { encode_rs_int(ints, data, parity); },
        [&](auto* word, int* at) { return decode_rs_int(ints, word, at, 0); });
    free_rs_int(ints);
    check_like<unsigned char>(
        "ccsds-conventional", [](auto* data, auto* parity) { encode_rs_8(data, parity, 0); },
        [](auto* word, int* at) { return decode_rs_8(word, at, 0, 0); });
    check_like<unsigned char>(
        "ccsds", [](auto* data, auto* parity) { encode_rs_ccsds(data, parity, 0); },
        [](auto* word, int* at) { return decode_rs_ccsds(word, at, 0, 0); });
}
