#include "support/fail.hpp"

#include <rslist/presets.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <string>

namespace rslist {
namespace {

/// The field and the generator's roots, which several standards share.
struct Roots {
    unsigned bits;
    std::uint64_t polynomial;
    std::uint64_t first_root;
    std::uint64_t root_step = 1;
    bool dual_basis = false;
};

struct Standard {
    std::array<std::string_view, 3> names; ///< The name, then aliases or nothing.
    Roots roots;
    std::size_t n;
    std::size_t k;
    std::string_view description;
    Code (*layout)(const Code&) = nullptr;
};

template <std::uint8_t Mask>
Code with_masked_parity(const Code& code) {
    return code.masked(std::vector<std::uint8_t>(code.distance() - 1, Mask));
}

Code with_inverted_parity_in_the_middle(const Code& code) {
    const std::size_t half = code.dimension() / 2;
    std::vector<std::size_t> parity(code.distance() - 1);
    std::iota(parity.begin(), parity.end(), half);
    std::vector<std::uint8_t> mask(code.length() - half);
    std::fill_n(mask.begin(), parity.size(), 0xff);
    return code.with_parity(parity).masked(mask);
}

constexpr Roots gf16_from_1{4, 0x13, 1};
constexpr Roots gf64_from_1{6, 0x43, 1};
constexpr Roots gf256_from_0{8, 0x11d, 0};
constexpr Roots gf256_from_1{8, 0x11d, 1};
constexpr Roots ethernet{10, 0x409, 0};
constexpr Roots uat{8, 0x187, 120};

// clang-format off
constexpr auto standards = std::to_array<Standard>({
    {{"ccsds", "ccsds-e16-dual", "ccsds-dual"}, {8, 0x187, 112, 11, true}, 255, 223,
     "CCSDS 131.0-B, E = 16, dual basis; links shorten it and interleave 1 to 5 or 8 words"},
    {{"ccsds-conventional", "ccsds-e16-conventional"}, {8, 0x187, 112, 11}, 255, 223,
     "CCSDS 131.0-B, E = 16, in the conventional basis, as many small satellites send it"},
    {{"ccsds-e8-dual", "ccsds-e8"}, {8, 0x187, 120, 11, true}, 255, 239,
     "CCSDS 131.0-B, E = 8, dual basis"},
    {{"ccsds-e8-conventional"}, {8, 0x187, 120, 11}, 255, 239,
     "CCSDS 131.0-B, E = 8, in the conventional basis"},
    {{"voyager"}, gf256_from_1, 255, 223, "Voyager telemetry; a frame interleaves 4 words"},
    {{"dvb"}, gf256_from_0, 204, 188, "The outer code of DVB-S, DVB-C and DVB-T"},
    {{"isdb-bts"}, gf256_from_0, 204, 196, "A packet of the ISDB-T broadcast transport stream"},
    {{"atsc"}, gf256_from_0, 207, 187, "The outer code of ATSC A/53"},
    {{"dabplus", "dab+"}, gf256_from_0, 120, 110, "DAB+ audio superframes, ETSI TS 102 563"},
    {{"g709"}, gf256_from_0, 255, 239, "ITU-T G.709 Annex A; a row interleaves 16 words"},
    {{"kr4", "ieee802.3-kr4"}, ethernet, 528, 514, "Ethernet, IEEE 802.3 Clause 91, t = 7"},
    {{"kp4", "ieee802.3-kp4"}, ethernet, 544, 514, "Ethernet, IEEE 802.3 Clause 91, t = 15"},
    {{"jt65"}, {6, 0x43, 3}, 63, 12,
     "JT65; on the air a word is reversed, interleaved and Gray coded"},
    {{"aztec-mode-compact"}, gf16_from_1, 7, 2, "The mode message of a compact Aztec symbol"},
    {{"aztec-mode-full"}, gf16_from_1, 10, 4, "The mode message of a full-range Aztec symbol"},
    {{"maxicode-primary"}, gf64_from_1, 20, 10, "The primary message of a MaxiCode symbol"},
    {{"fx25-16"}, gf256_from_1, 255, 239,
     "FX.25 with 16 check bytes; a short form leaves out zeros at the end of the data"},
    {{"fx25-32"}, gf256_from_1, 255, 223,
     "FX.25 with 32 check bytes; a short form leaves out zeros at the end of the data"},
    {{"fx25-64"}, gf256_from_1, 255, 191,
     "FX.25 with 64 check bytes; a short form leaves out zeros at the end of the data"},
    {{"il2p-header"}, gf256_from_0, 15, 13, "The header of an IL2P packet"},
    {{"il2p-payload"}, gf256_from_0, 255, 239,
     "An IL2P payload block with 16 check bytes; shorten it to the block's length"},
    {{"uat-basic"}, uat, 30, 18, "UAT basic ADS-B message, DO-282B"},
    {{"uat-long"}, uat, 48, 34, "UAT long ADS-B message, DO-282B"},
    {{"uat-uplink"}, uat, 92, 72, "UAT ground uplink, DO-282B; a frame interleaves 6 words"},
    {{"rs41"}, gf256_from_0, 255, 231,
     "Vaisala RS41 radiosonde; on the air a word is reversed, and usually shortened to 156"},
    {{"rs92"}, gf256_from_0, 234, 210, "Vaisala RS92 radiosonde; on the air a word is reversed"},
    {{"p25-hdu"}, gf64_from_1, 36, 20, "P25 header data unit"},
    {{"p25-lc"}, gf64_from_1, 24, 12, "P25 link control word"},
    {{"p25-es"}, gf64_from_1, 24, 16, "P25 encryption sync word"},
    {{"dmr-lc"}, gf256_from_1, 12, 9, "DMR full link control; on the air the parity is masked"},
    {{"dmr-lc-header"}, gf256_from_1, 12, 9, "DMR full link control as sent in a voice header",
     with_masked_parity<0x96>},
    {{"dmr-lc-terminator"}, gf256_from_1, 12, 9, "DMR full link control as sent in a terminator",
     with_masked_parity<0x99>},
    {{"cd-c1"}, gf256_from_0, 32, 28, "Compact disc C1, ECMA-130; the disc inverts the parity"},
    {{"cd-c2"}, gf256_from_0, 28, 24,
     "Compact disc C2, ECMA-130; the disc inverts the parity and has it in mid-word"},
    {{"cd-c1-disc"}, gf256_from_0, 32, 28, "Compact disc C1 as on the disc, with inverted parity",
     with_masked_parity<0xff>},
    {{"cd-c2-disc"}, gf256_from_0, 28, 24,
     "Compact disc C2 as on the disc, with inverted parity in mid-word",
     with_inverted_parity_in_the_middle},
    {{"dvd-pi"}, gf256_from_0, 182, 172, "The row code of a DVD block, ECMA-267"},
    {{"dvd-po"}, gf256_from_0, 208, 192, "The column code of a DVD block, ECMA-267"},
    {{"galileo-fec2"}, gf256_from_1, 118, 58,
     "Galileo I/NAV FEC2; on the air the data and the parity are each reversed"},
});
// clang-format on

/// A name this many edits from a preset's is taken for a misspelling of it.
constexpr std::size_t near_edits = 2;

CyclicParameters parameters_of(const Standard& standard) {
    const Roots& roots = standard.roots;
    return {.field = Field::binary(roots.bits, roots.polynomial),
            .n = standard.n,
            .k = standard.k,
            .first_root = roots.first_root,
            .root_step = roots.root_step,
            .dual_basis = roots.dual_basis};
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

bool is_near(std::string_view asked, std::string_view known) {
    if (known.empty() || asked.size() <= near_edits) {
        return false;
    }
    return known.find(asked) != std::string_view::npos || asked.starts_with(known) ||
           edit_distance(asked, known) <= std::min(near_edits, asked.size() / 2);
}

Error unknown_name(std::string_view name) {
    const std::string asked = detail::lower_case(name);
    std::string near;
    std::string all;
    const auto append = [](std::string& list, std::string_view item) {
        list.append(list.empty() ? "" : ", ").append(item);
    };
    for (const Standard& standard : standards) {
        append(all, standard.names[0]);
        if (std::ranges::any_of(standard.names,
                                [&](std::string_view known) { return is_near(asked, known); })) {
            append(near, standard.names[0]);
        }
    }
    return {ErrorKind::argument,
            "no preset is named '" + std::string{name.substr(0, asked.size())} + "'; " +
                (near.empty() ? "the presets are " + all : "did you mean " + near + "?")};
}

} // namespace

std::vector<Preset> presets() {
    std::vector<Preset> all;
    all.reserve(standards.size());
    for (const Standard& standard : standards) {
        const auto& names = standard.names;
        all.push_back({.name = names[0],
                       .aliases = {names.begin() + 1, std::ranges::find(names, "")},
                       .description = standard.description,
                       .parameters = parameters_of(standard)});
    }
    return all;
}

Code Code::named(std::string_view name) {
    const std::string asked = detail::lower_case(name);
    for (const Standard& standard : standards) {
        if (!asked.empty() && std::ranges::find(standard.names, asked) != standard.names.end()) {
            const Code code = cyclic(parameters_of(standard));
            return standard.layout != nullptr ? standard.layout(code) : code;
        }
    }
    throw unknown_name(name);
}

} // namespace rslist
