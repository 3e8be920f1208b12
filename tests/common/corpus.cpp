#include "common/corpus.hpp"

#include <nlohmann/json.hpp>

#include <fstream>
#include <iostream>
#include <set>

namespace rslist::testing {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

std::vector<Json> read_lines(const fs::path& path) {
    std::vector<Json> records;
    std::ifstream file{path};
    for (std::string line; std::getline(file, line);) {
        records.push_back(Json::parse(line));
    }
    return records;
}

template <class T>
T value_or(const Json& record, const char* key, const T& fallback) {
    return record.contains(key) && !record[key].is_null() ? record[key].get<T>() : fallback;
}

Field field_of(const Json& record) {
    return record.contains("p") ? Field::prime(record["p"])
                                : Field::binary(record["bits"], record["poly"].get<Symbol>());
}

std::vector<float> read_floats(const fs::path& folder, const Json& record, const char* key) {
    if (!record.contains(key)) {
        return {};
    }
    const fs::path path = folder / record[key].get<std::string>();
    std::vector<float> values(fs::file_size(path) / sizeof(float));
    std::ifstream{path, std::ios::binary}.read(
        reinterpret_cast<char*>(values.data()),
        static_cast<std::streamsize>(values.size() * sizeof(float)));
    return values;
}

FrameRecord frame_of(const fs::path& path, std::size_t line, const Json& record) {
    const auto n = record["n"].get<std::size_t>();
    return {.file = path.filename(),
            .line = line,
            .parameters = {.field = field_of(record),
                           .n = n,
                           .k = n - record["nroots"].get<std::size_t>(),
                           .first_root = record["fcr"],
                           .root_step = record["prim"],
                           .alpha = value_or<Symbol>(record, "alpha", 2),
                           .dual_basis = record["dual_basis"]},
            .received = record["received"],
            .codeword = value_or<Word>(record, "codeword", {}),
            .errors = value_or<std::size_t>(record, "errors", 0),
            .beyond_unique = record.contains("expect"),
            .interleave = value_or<std::size_t>(record, "interleave", 1),
            .zero_fill = value_or<std::size_t>(record, "zero_fill", 0),
            .transmitted = value_or<Word>(record, "transmitted", {}),
            .soft_bits = read_floats(path.parent_path(), record, "soft"),
            .tone_powers = read_floats(path.parent_path(), record, "symbol_powers")};
}

std::vector<FrameRecord> read_frames() {
    std::vector<FrameRecord> frames;
    if (const auto root = outside_data()) {
        const std::set<fs::path> paths{fs::directory_iterator{*root / "frames"}, {}};
        for (const fs::path& path : paths) {
            if (path.extension() != ".jsonl") {
                continue;
            }
            std::size_t line = 0;
            for (const Json& record : read_lines(path)) {
                frames.push_back(frame_of(path, ++line, record));
            }
        }
    }
    return frames;
}

} // namespace

std::optional<fs::path> outside_data() {
    fs::path root{RSLIST_SHARED_DIR};
    if (fs::exists(root / "frames")) {
        return root;
    }
    std::cout << "SKIPPED: no outside data in " << root << '\n';
    return std::nullopt;
}

const std::vector<FrameRecord>& frame_records() {
    static const std::vector<FrameRecord> frames = read_frames();
    return frames;
}

std::vector<ListRecord> list_records() {
    std::vector<ListRecord> lists;
    if (const auto root = outside_data()) {
        for (const Json& record : read_lines(*root / "lists.jsonl")) {
            lists.push_back({.parameters = {.field = field_of(record["field"]),
                                            .k = record["k"],
                                            .points = record["points"]},
                             .radius = record["tau"],
                             .received = record["received"],
                             .codewords = record["codewords"]});
        }
    }
    return lists;
}

} // namespace rslist::testing
