#include "c/arguments.hpp"
#include "c/boundary.hpp"
#include "c/last_results.hpp"
#include "c/libfec_code.hpp"
#include "support/fail.hpp"

#include <rslist/frame.hpp>

#include <algorithm>

// NOLINTNEXTLINE(readability-identifier-naming): the C interface names it.
struct rslist_codec {
    rslist_code code;
    std::size_t symbol_bytes;
    rslist::FrameCodec frames;
    rslist::c::LastResults last;
};

namespace rslist::c {
namespace {

rslist_codec make_codec(const Code& code, const rslist_options* options) {
    const Settings settings = settings_of(options, code.field());
    return {.code = {code},
            .symbol_bytes = settings.symbol_bytes,
            .frames = {code, settings.depth, settings.decoder},
            .last = {settings.depth, settings.depth * code.positions()}};
}

Code padded_preset(const char* name, std::size_t pad) {
    const Code full = Code::named(required(name, "name"));
    if (pad >= full.dimension()) {
        detail::fail(ErrorKind::argument, "pad is ", pad, ", but must be below the dimension ",
                     full.dimension());
    }
    return pad == 0 ? full : full.shortened(full.length() - pad);
}

template <class Storage>
BasicSymbolSpan<Storage> symbols(const rslist_codec* codec, Storage* data, std::size_t length,
                                 const char* name) {
    return {required(data, name, length), length, codec->symbol_bytes};
}

template <class Work>
rslist_status with_codec(rslist_codec* codec, const Work& work) noexcept {
    return guarded([&] { return work(required(codec, "codec")->frames); });
}

/// Runs a decoding or a list, and replaces the codec's last results with what it returns.
template <class Search>
rslist_status find(rslist_codec* codec, const std::size_t* erasures, std::size_t erasure_count,
                   const Search& search) noexcept {
    return with_codec(codec, [&](FrameCodec& frames) {
        codec->last.clear();
        const auto found = search(frames, array(erasures, erasure_count, "erasures"));
        if constexpr (std::is_same_v<decltype(found), const std::span<const Result>>) {
            return codec->last.keep(found, frames.changed_positions());
        } else {
            return codec->last.keep(found, codec->symbol_bytes);
        }
    });
}

} // namespace
} // namespace rslist::c

namespace c = rslist::c;
using rslist::FrameCodec;
using rslist::Positions;

rslist_status rslist_codec_new(const rslist_code* code, const rslist_options* options,
                               rslist_codec** codec) {
    return c::create(codec,
                     [&] { return c::make_codec(c::required(code, "code")->code, options); });
}

rslist_status rslist_codec_named(const char* name, size_t pad, const rslist_options* options,
                                 rslist_codec** codec) {
    return c::create(codec, [&] { return c::make_codec(c::padded_preset(name, pad), options); });
}

rslist_status rslist_codec_from_libfec(int symsize, int gfpoly, int fcr, int prim, int nroots,
                                       int pad, const rslist_options* options,
                                       rslist_codec** codec) {
    return c::create(codec, [&] {
        return c::make_codec(c::libfec_code({symsize, gfpoly, fcr, prim, nroots, pad}), options);
    });
}

void rslist_codec_free(rslist_codec* codec) {
    delete codec;
}

const rslist_code* rslist_codec_code(const rslist_codec* codec) {
    return codec != nullptr ? &codec->code : nullptr;
}

size_t rslist_codec_frame_length(const rslist_codec* codec) {
    return codec != nullptr ? codec->frames.frame_length() : 0;
}

size_t rslist_codec_message_length(const rslist_codec* codec) {
    return codec != nullptr ? codec->frames.message_length() : 0;
}

size_t rslist_codec_symbol_bytes(const rslist_codec* codec) {
    return codec != nullptr ? codec->symbol_bytes : 0;
}

rslist_status rslist_encode(rslist_codec* codec, const void* message, size_t message_length,
                            void* frame, size_t frame_length) {
    return c::with_codec(codec, [&](FrameCodec& frames) {
        frames.encode(c::symbols(codec, message, message_length, "message"),
                      c::symbols(codec, frame, frame_length, "frame"));
    });
}

rslist_status rslist_extract_message(rslist_codec* codec, const void* frame, size_t frame_length,
                                     void* message, size_t message_length) {
    return c::with_codec(codec, [&](FrameCodec& frames) {
        frames.extract_message(c::symbols(codec, frame, frame_length, "frame"),
                               c::symbols(codec, message, message_length, "message"));
    });
}

rslist_status rslist_decode(rslist_codec* codec, void* frame, size_t frame_length,
                            const size_t* erasures, size_t erasure_count) {
    return c::find(codec, erasures, erasure_count, [&](FrameCodec& frames, Positions erased) {
        return frames.decode(c::symbols(codec, frame, frame_length, "frame"), erased);
    });
}

rslist_status rslist_list(rslist_codec* codec, const void* frame, size_t frame_length,
                          const size_t* erasures, size_t erasure_count) {
    return c::find(codec, erasures, erasure_count, [&](FrameCodec& frames, Positions erased) {
        return frames.list(c::symbols(codec, frame, frame_length, "frame"), erased);
    });
}

rslist_status rslist_decode_soft(rslist_codec* codec, const rslist_soft* soft, void* frame,
                                 size_t frame_length, const size_t* erasures,
                                 size_t erasure_count) {
    return c::find(codec, erasures, erasure_count, [&](FrameCodec& frames, Positions erased) {
        const rslist::SymbolSpan symbols = c::symbols(codec, frame, frame_length, "frame");
        return frames.decode(c::soft_input_of(soft).with_symbols(symbols), symbols, erased);
    });
}

rslist_status rslist_list_soft(rslist_codec* codec, const rslist_soft* soft, const size_t* erasures,
                               size_t erasure_count) {
    return c::find(codec, erasures, erasure_count, [&](FrameCodec& frames, Positions erased) {
        return frames.list(c::soft_input_of(soft), erased);
    });
}

rslist_status rslist_list_reliabilities(rslist_codec* codec, const rslist_soft* soft,
                                        const void* frame, size_t frame_length,
                                        const size_t* erasures, size_t erasure_count) {
    return c::find(codec, erasures, erasure_count, [&](FrameCodec& frames, Positions erased) {
        const auto symbols = c::symbols(codec, frame, frame_length, "frame");
        return frames.list(c::soft_input_of(soft).with_symbols(symbols), erased);
    });
}

rslist_status rslist_soft_faults(const rslist_soft* soft, int* one_sign, double* offset) {
    return c::guarded([&] {
        const rslist::SoftInput input = c::soft_input_of(soft);
        c::required(offset, "offset");
        *c::required(one_sign, "one_sign") = signs_of(input) == rslist::Signs::both ? 0 : 1;
        *offset = offset_of(input).value_or(0);
    });
}

rslist_status rslist_write_crc(int crc, uint8_t* message, size_t length) {
    return c::guarded([&] {
        write_crc(c::enumerator(crc, rslist::Crc::crc32c_be, "crc"),
                  {c::required(message, "message", length), length});
    });
}

rslist_status rslist_hard_decisions(rslist_codec* codec, const rslist_soft* soft, void* frame,
                                    size_t frame_length) {
    return c::with_codec(codec, [&](FrameCodec& frames) {
        frames.hard_decisions(c::soft_input_of(soft),
                              c::symbols(codec, frame, frame_length, "frame"));
    });
}

const rslist_result* rslist_codec_result(const rslist_codec* codec, size_t word) {
    return codec != nullptr ? codec->last.result(word) : nullptr;
}

const rslist_candidate* rslist_codec_candidate(const rslist_codec* codec, size_t word,
                                               size_t index) {
    return codec != nullptr ? codec->last.candidate(word, index) : nullptr;
}

size_t rslist_codec_changed_positions(const rslist_codec* codec, size_t* positions,
                                      size_t capacity) {
    const Positions changed = codec != nullptr ? codec->last.changed() : Positions{};
    if (positions != nullptr) {
        std::copy_n(changed.begin(), std::min(capacity, changed.size()), positions);
    }
    return changed.size();
}
