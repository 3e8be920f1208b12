#pragma once

#include "cli/subcommand.hpp"
#include "words/format.hpp"

#include <rslist/code.hpp>
#include <rslist/options.hpp>
#include <rslist/soft.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// What is written for a record that is decoded, and for one that is not.
enum class Written { messages, words };
enum class OnFailure { keep, drop, zero };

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
    Format reliability_format = Format::f32;
    std::optional<std::string> reliabilities{}; ///< The path of their file.
    std::optional<std::string> erasure_mask{};  ///< Likewise.
    std::optional<std::string> other_basis{};   ///< How to ask for it, if the code has one.
    Written written = Written::messages;
    OnFailure on_failure = OnFailure::keep;
    bool json = false;
    bool quiet = false;

    /// What a record is called.
    [[nodiscard]] std::string_view noun() const noexcept { return depth == 1 ? "word" : "frame"; }
    /// Symbols in a whole one.
    [[nodiscard]] std::size_t length() const noexcept { return depth * code.length(); }
    /// Whether the input holds symbols, not soft values.
    [[nodiscard]] bool reads_symbols() const noexcept {
        return !soft || soft == SoftKind::reliabilities;
    }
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
