#pragma once

#include "cli/subcommand.hpp"
#include "words/format.hpp"

#include <rslist/code.hpp>
#include <rslist/options.hpp>
#include <rslist/soft.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// Everything that the flags of rslist decode ask for.
struct DecodeJob {
    Code code;
    std::size_t depth; ///< Words in a record.
    DecoderOptions options;
    std::vector<std::size_t> erasures; ///< In every record, each once and ascending.
    std::optional<SoftKind> soft;
    Positive positive = Positive::zero;
    Format format = Format::bin;
    Format output_format = Format::bin;
    bool json = false;
    bool quiet = false;

    /// What a record is called.
    [[nodiscard]] std::string_view noun() const noexcept { return depth == 1 ? "word" : "frame"; }
    /// Whether there is a soft value for each bit.
    [[nodiscard]] bool bitwise() const noexcept {
        return soft == SoftKind::llr || soft == SoftKind::samples;
    }
};

/// The flags of rslist decode.
[[nodiscard]] std::vector<FlagGroup> decode_flags();

/// Throws for flags that do not go together, and for a radius that the erasures put out of reach.
[[nodiscard]] DecodeJob decode_job_from(const Arguments& arguments);

} // namespace rslist::apps
