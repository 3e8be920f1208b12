#include "c/arguments.hpp"

#include "c/boundary.hpp"
#include "support/fail.hpp"
#include "support/symbol_io.hpp"

#include <rslist/limits.hpp>

#include <algorithm>
#include <bit>

namespace rslist::c {
namespace {

// The enumerators are converted by value.
static_assert(agree<RSLIST_MODE_AUTO, Mode::automatic> && agree<RSLIST_MODE_UNIQUE, Mode::unique> &&
              agree<RSLIST_MODE_GS, Mode::gs> && agree<RSLIST_MODE_WU, Mode::wu> &&
              agree<RSLIST_MODE_SEARCH, Mode::search> && agree<RSLIST_MODE_KV, Mode::kv> &&
              agree<RSLIST_MODE_FOLDED, Mode::folded> &&
              agree<RSLIST_MODE_PARVARESH_VARDY, Mode::parvaresh_vardy> &&
              agree<RSLIST_MODE_OSD, Mode::osd>);
static_assert(agree<RSLIST_SOLVER_AUTO, Solver::automatic> &&
              agree<RSLIST_SOLVER_HANKEL, Solver::hankel> &&
              agree<RSLIST_SOLVER_TOEPLITZ, Solver::toeplitz> &&
              agree<RSLIST_SOLVER_APPROXIMANT, Solver::approximant> &&
              agree<RSLIST_SOLVER_KOETTER, Solver::koetter>);
static_assert(agree<RSLIST_SOFT_LLR, SoftKind::llr> &&
              agree<RSLIST_SOFT_SAMPLES, SoftKind::samples> &&
              agree<RSLIST_SOFT_PROBABILITIES, SoftKind::probabilities> &&
              agree<RSLIST_SOFT_POWERS, SoftKind::powers> &&
              agree<RSLIST_SOFT_RELIABILITIES, SoftKind::reliabilities>);
static_assert(agree<RSLIST_FORMAT_F32, SoftFormat::f32> &&
              agree<RSLIST_FORMAT_F64, SoftFormat::f64> &&
              agree<RSLIST_FORMAT_I8, SoftFormat::i8> && agree<RSLIST_FORMAT_U8, SoftFormat::u8> &&
              agree<RSLIST_FORMAT_I16, SoftFormat::i16>);
static_assert(agree<RSLIST_CRC16_CCSDS, Crc::crc16_ccsds> &&
              agree<RSLIST_CRC16_X25, Crc::crc16_x25> && agree<RSLIST_CRC32, Crc::crc32> &&
              agree<RSLIST_CRC32C_BE, Crc::crc32c_be>);

[[noreturn]] void refuse_later_member(const char* name) {
    detail::fail(ErrorKind::unsupported, name, " sets a member that rslist ", version(), " lacks");
}

std::size_t symbol_bytes_of(std::size_t asked, const Field& field) {
    if (asked == 0) {
        return field.symbol_bytes();
    }
    if (!std::has_single_bit(asked) || asked > sizeof(Symbol) || asked < field.symbol_bytes()) {
        detail::fail(ErrorKind::argument, "options->symbol_bytes is ", asked,
                     ", but must be 1, 2, 4 or 8, and at least ", field.symbol_bytes(), " for ",
                     field.name());
    }
    return asked;
}

Accept accept_of(const rslist_options& options, std::size_t width) {
    if (options.accept == nullptr) {
        return {};
    }
    return [accept = options.accept, context = options.accept_context, width,
            packed = std::vector<std::byte>{}](std::span<const Symbol> message) mutable {
        pack(message, width, packed);
        return accept(packed.data(), message.size(), context) != 0;
    };
}

template <class Member, class Value>
void set_unless(Value absent, Value value, Member& member) {
    if (value != absent) {
        member = value;
    }
}

} // namespace

void copy_known_members(const void* given, std::size_t size, std::span<std::byte> known,
                        const char* name, const char* initialiser) {
    constexpr std::size_t largest_believable = 4096;
    if (size < sizeof size || size > largest_believable || size % alignof(std::size_t) != 0) {
        detail::fail(ErrorKind::argument, name, "->size is ", size, "; start from ", initialiser,
                     ", which sets it");
    }
    const std::span bytes{static_cast<const std::byte*>(given), size};
    const std::size_t shared = std::min(size, known.size());
    if (std::ranges::any_of(bytes.subspan(shared),
                            [](std::byte byte) { return byte != std::byte{}; })) {
        refuse_later_member(name);
    }
    std::ranges::copy(bytes.first(shared), known.begin());
}

Settings settings_of(const rslist_options* options, const Field& field) {
    const auto asked =
        completed<rslist_options>(options, RSLIST_OPTIONS_INIT, "options", "RSLIST_OPTIONS_INIT");
    if (asked.reserved != 0) {
        refuse_later_member("options");
    }
    const std::size_t width = symbol_bytes_of(asked.symbol_bytes, field);
    DecoderOptions decoder{.mode = enumerator(asked.mode, Mode::osd, "options->mode"),
                           .solver = enumerator(asked.solver, Solver::koetter, "options->solver"),
                           .accept = accept_of(asked, width),
                           .seed = asked.seed,
                           .reject_constant = asked.reject_constant != 0,
                           .short_frames = asked.short_frames != 0,
                           .bursts = asked.bursts != 0,
                           .crc = enumerator(asked.crc, Crc::crc32c_be, "options->crc")};
    set_unless(-1, enumerator(asked.effort, RSLIST_EFFORT(limits::effort), "options->effort") - 1,
               decoder.effort);
    set_unless(RSLIST_RADIUS_DEFAULT, asked.radius, decoder.radius);
    set_unless(0.0, asked.lambda, decoder.lambda);
    set_unless(0.0, asked.max_false_accept, decoder.max_false_accept);
    set_unless(0.0, asked.max_seconds, decoder.max_seconds);
    set_unless(std::uint64_t{0}, asked.max_memory, decoder.max_memory);
    return {std::max<std::size_t>(asked.depth, 1), width, std::move(decoder)};
}

SoftInput soft_input_of(const rslist_soft* soft) {
    required(soft, "soft");
    return {enumerator(soft->kind, SoftKind::reliabilities, "soft->kind"),
            enumerator(soft->format, SoftFormat::i16, "soft->format"),
            required(soft->values, "soft->values", soft->count), soft->count,
            enumerator(soft->positive, Positive::one, "soft->positive")};
}

void pack(std::span<const Symbol> symbols, std::size_t width, std::vector<std::byte>& bytes) {
    bytes.resize(symbols.size() * width);
    detail::write_symbols(symbols.data(), {bytes.data(), symbols.size(), width});
}

} // namespace rslist::c
