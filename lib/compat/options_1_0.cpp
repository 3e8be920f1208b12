// The five functions of release 1.0 that take its DecoderOptions, under the names that it gave
// them. That struct is the start of today's, and the ABI passes it by address even where it is a
// value.
#include "decoder/planning/option_checks.hpp"

#include <rslist/batch.hpp>
#include <rslist/decoder.hpp>
#include <rslist/frame.hpp>
#include <rslist/plan.hpp>

#include <new>

namespace rslist::compat {

using Options = DecoderOptions;

// A constructor has two names, C1 and C2, for a whole object and for a base.
#define RSLIST_CONSTRUCTOR(function, type, parameters, signature)                                  \
    RSLIST_API void function signature __asm__("_ZN6rslist" type "C1E" parameters);                \
    RSLIST_API void function##_base signature __asm__("_ZN6rslist" type "C2E" parameters)          \
        __attribute__((alias("_ZN6rslist" type "C1E" parameters)))

RSLIST_CONSTRUCTOR(make_decoder, "7Decoder", "RKNS_4CodeENS_14DecoderOptionsE",
                   (void*, const Code&, const Options&));
RSLIST_CONSTRUCTOR(make_frame_codec, "10FrameCodec", "RKNS_4CodeEmNS_14DecoderOptionsE",
                   (void*, const Code&, std::size_t, const Options&));
RSLIST_CONSTRUCTOR(make_batch_codec, "10BatchCodec",
                   "RKNS_4CodeERKNS_12BatchOptionsERKNS_14DecoderOptionsE",
                   (void*, const Code&, const BatchOptions&, const Options&));
#undef RSLIST_CONSTRUCTOR

RSLIST_API Plan make_plan(const Code& code, const Options& options, std::size_t erasures) __asm__(
    "_ZN6rslist4planERKNS_4CodeERKNS_14DecoderOptionsEm");
RSLIST_API std::size_t find_largest_radius(
    const Code& code, const Options& options,
    std::size_t erasures) __asm__("_ZN6rslist14largest_radiusERKNS_4CodeERKNS_14DecoderOptionsEm");

void make_decoder(void* self, const Code& code, const Options& options) {
    new (self) Decoder{code, detail::first_members(options)};
}

void make_frame_codec(void* self, const Code& code, std::size_t depth, const Options& options) {
    new (self) FrameCodec{code, depth, detail::first_members(options)};
}

void make_batch_codec(void* self, const Code& code, const BatchOptions& batch,
                      const Options& options) {
    new (self) BatchCodec{code, batch, detail::first_members(options)};
}

Plan make_plan(const Code& code, const Options& options, std::size_t erasures) {
    return plan(code, detail::first_members(options), erasures);
}

std::size_t find_largest_radius(const Code& code, const Options& options, std::size_t erasures) {
    return largest_radius(code, detail::first_members(options), erasures);
}

} // namespace rslist::compat
