#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <map>
#include <sstream>

BOOST_AUTO_TEST_SUITE(outside)

using namespace rslist;
using namespace rslist::testing;

std::vector<std::string> columns(const std::string& line) {
    std::vector<std::string> cells;
    std::istringstream stream{line};
    for (std::string cell; std::getline(stream, cell, '\t');) {
        cells.push_back(cell);
    }
    return cells;
}

std::map<std::string_view, CyclicParameters> presets_by_name() {
    std::map<std::string_view, CyclicParameters> all;
    for (const Preset& preset : presets()) {
        all.emplace(preset.name, preset.parameters);
        for (const std::string_view alias : preset.aliases) {
            all.emplace(alias, preset.parameters);
        }
    }
    return all;
}

/// Whether the codeword of `record` belongs to the preset, or to a shortening of it.
bool belongs_to(const Code& preset, const FrameRecord& record) {
    const Code code = preset.shortened(record.parameters.n);
    Word word(code.length());
    Encoder{code}.encode(std::span{record.codeword}.first(code.dimension()), word);
    return word == record.codeword;
}

BOOST_AUTO_TEST_CASE(presets_have_the_published_parameters) {
    const auto root = outside_data();
    if (!root) {
        return;
    }
    const auto all = presets_by_name();
    std::ifstream table{*root / "frames" / "standards.tsv"};
    std::string line;
    std::getline(table, line);
    std::size_t checked = 0;
    while (std::getline(table, line)) {
        const std::vector<std::string> row = columns(line);
        if (row[10].find("n and k vary") != std::string::npos) {
            continue;
        }
        const auto number = [&](std::size_t i) { return std::stoull(row[i], nullptr, 0); };
        const CyclicParameters& p = all.at(row[0]);
        BOOST_TEST((p.field.bits() == number(1) && p.field.polynomial() == number(3) &&
                    p.first_root == number(5) && p.root_step == number(6) && p.n == number(7) &&
                    p.k == number(8) && p.dual_basis == (row[9] == "true")),
                   row[0]);
        ++checked;
    }
    // The table has no rows for the four presets that add a layout to another.
    BOOST_TEST(checked + 4 == presets().size());
}

BOOST_AUTO_TEST_CASE(presets_encode_the_words_of_their_standards) {
    struct Source {
        std::string_view preset;
        std::string_view file; ///< How its name starts.
    };
    const std::vector<Source> sources{{"ccsds", "ccsds-queqiao"},
                                      {"ccsds", "ccsds-astrocast."},
                                      {"ccsds-conventional", "ccsds-ax100"},
                                      {"ccsds-conventional", "ccsds-u482c"},
                                      {"voyager", "voyager"},
                                      {"isdb-bts", "isdb"},
                                      {"dabplus", "dabplus"},
                                      {"jt65", "jt65"},
                                      {"aztec-mode-compact", "zxing."},
                                      {"aztec-mode-full", "zxing."},
                                      {"maxicode-primary", "zxing-images-maxicode"},
                                      {"fx25-16", "fx25"},
                                      {"fx25-32", "fx25"},
                                      {"fx25-64", "fx25"},
                                      {"il2p-header", "il2p"},
                                      {"uat-basic", "uat"},
                                      {"uat-long", "uat"},
                                      {"rs41", "radiosonde"},
                                      {"rs92", "radiosonde"},
                                      {"p25-hdu", "p25"},
                                      {"dmr-lc", "dmr"},
                                      {"galileo-fec2", "galileo"},
                                      {"g709", "xdsopl."},
                                      {"il2p-payload", "xdsopl."}};
    if (!outside_data()) {
        return;
    }
    for (const auto& [preset, file] : sources) {
        const Code code = Code::named(preset);
        std::size_t checked = 0;
        for (const FrameRecord& record : frame_records()) {
            const CyclicParameters& p = record.parameters;
            // A file may hold several codes. Sizes alone pick ours, so the roots are put to test.
            if (record.file.starts_with(file) && !record.codeword.empty() &&
                p.field.size() == code.field().size() && p.n <= code.length() &&
                p.n - p.k == code.length() - code.dimension()) {
                BOOST_TEST(belongs_to(code, record), preset << " and " << record.where());
                ++checked;
            }
        }
        BOOST_TEST(checked > 0U, preset);
    }
}

BOOST_AUTO_TEST_CASE(interleaved_frames_decode_as_received) {
    std::size_t checked = 0;
    for (const FrameRecord& record : frame_records()) {
        if (record.interleave == 1) {
            continue;
        }
        FrameCodec codec{Code::named("ccsds"), record.interleave};
        // As received, then with the longest burst that the depth allows.
        for (const std::size_t burst : {std::size_t{0}, 16 * record.interleave}) {
            Bytes frame(record.received.begin(), record.received.end());
            std::fill_n(&frame[101], burst, 0x55);
            for (const Result& result : codec.decode(frame)) {
                BOOST_TEST(static_cast<bool>(result), record.where());
            }
            BOOST_TEST(std::ranges::equal(frame, record.codeword), record.where());
        }
        Word frame(codec.frame_length());
        codec.encode(std::span{record.codeword}.first(codec.message_length()), frame);
        BOOST_TEST((frame == record.codeword), record.where());
        ++checked;
    }
    BOOST_TEST((checked > 0 || frame_records().empty()));
}

BOOST_AUTO_TEST_CASE(zero_filled_frames_decode_as_received) {
    std::size_t checked = 0;
    for (const FrameRecord& record : frame_records()) {
        if (record.zero_fill == 0) {
            continue;
        }
        const CyclicParameters& full = record.parameters;
        Indices zeros(record.zero_fill);
        std::iota(zeros.begin(), zeros.end(), full.k - record.zero_fill);
        const Code code =
            Code::named("fx25-" + std::to_string(full.n - full.k)).omitting({.zeros = zeros});
        FrameCodec codec{code, 1, {.mode = Mode::unique}};

        Word frame = record.transmitted;
        const bool decoded = static_cast<bool>(codec.decode(frame)[0]);
        Word expected = record.beyond_unique ? record.received : record.codeword;
        const auto gap = expected.begin() + static_cast<std::ptrdiff_t>(zeros[0]);
        expected.erase(gap, gap + static_cast<std::ptrdiff_t>(zeros.size()));
        BOOST_TEST((decoded != record.beyond_unique && frame == expected), record.where());
        ++checked;
    }
    BOOST_TEST((checked > 0 || frame_records().empty()));
}

BOOST_AUTO_TEST_SUITE_END()
