// Outside data: off-air frames, published vectors and another decoder's lists.
#pragma once

#include <rslist/rslist.hpp>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace rslist::testing {

using Word = std::vector<Symbol>;

/// The folder of outside data, or nothing where it is absent. Then it prints the line that makes
/// CTest report the file's suite as skipped, so keep such tests in files of their own.
std::optional<std::filesystem::path> outside_data();

/// One record of frames/*.jsonl.
struct FrameRecord {
    std::string file;
    std::size_t line; ///< From 1.
    CyclicParameters parameters;
    Word received;
    Word codeword;      ///< Empty if unknown.
    std::size_t errors; ///< 0 if unknown.
    bool beyond_unique; ///< No codeword lies within t.
    std::size_t interleave;
    std::size_t zero_fill;
    Word transmitted;               ///< With zero_fill: the word without the zeros.
    std::vector<float> soft_bits;   ///< Uncalibrated, positive for 0. May be empty.
    std::vector<float> tone_powers; ///< May be empty.

    [[nodiscard]] std::string where() const { return file + ":" + std::to_string(line); }
};

/// Every frame, or none where the data is absent.
const std::vector<FrameRecord>& frame_records();

/// One record of lists.jsonl: all the codewords within `radius` of `received`.
struct ListRecord {
    EvaluationParameters parameters;
    std::size_t radius;
    Word received;
    std::vector<Word> codewords;
};

/// Every list, or none where the data is absent.
std::vector<ListRecord> list_records();

} // namespace rslist::testing
