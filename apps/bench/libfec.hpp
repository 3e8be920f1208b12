// Jobs for libfec and for the drop-in. The two export the same names, so both are loaded at run
// time. Each function throws std::runtime_error if its library is missing.
#pragma once

#include "timing.hpp"

#include <rslist/link.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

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

/// libfec's Viterbi and Reed-Solomon decoders on the standard link, told where each frame lies.
class FecLink {
public:
    explicit FecLink(std::size_t depth);

    /// The bytes of a frame of a whole stream, without the randomiser, until the next call.
    std::span<std::uint8_t> viterbi(std::span<const std::uint8_t> symbols, std::size_t index);
    /// Corrects each word of a frame, and says whether all of them decoded.
    bool correct(std::span<std::uint8_t> frame) const;

private:
    int (*start_)(void*, int) = nullptr;
    int (*update_)(void*, const std::uint8_t*, int) = nullptr;
    int (*trace_)(void*, std::uint8_t*, unsigned, unsigned) = nullptr;
    int (*decode_)(std::uint8_t*, int*, int, int) = nullptr;
    Link link_;
    std::shared_ptr<void> trellis_;
    std::vector<std::uint8_t> sequence_;
    std::vector<std::uint8_t> frame_;
};

} // namespace rslist::apps::bench
