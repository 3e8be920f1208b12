// Jobs for libfec and for the drop-in. The two export the same names, so both are loaded at run
// time. Each function throws std::runtime_error if its library is missing.
#pragma once

#include "timing.hpp"

#include <rslist/code.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace rslist::apps::bench {

enum class FecLibrary { original, drop_in };

struct FecTask {
    std::string preset;                ///< The code.
    std::string family;                ///< How the functions' names end: char, int, 8 or ccsds.
    std::optional<std::size_t> errors; ///< In each word to decode. Without it the task is encoding.
};

[[nodiscard]] Job fec_job(FecLibrary library, const FecTask& task, std::uint64_t seed);

/// The unit U: libfec's decode_rs_8 on RS(255,223) with 16 errors.
[[nodiscard]] Job unit_u(std::uint64_t seed);

} // namespace rslist::apps::bench
