// A second file that has something for each symbol of the input: an erasure mask, or reliabilities.
#pragma once

#include "words/reader.hpp"

#include <stdexcept>

namespace rslist::apps {

/// The second file does not fit the input, so whatever was decoded with it is in doubt.
class Mismatch : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The second file, cut into the same records as the input.
struct Companion {
    std::unique_ptr<RecordReader> reader;
    std::span<char> Batch::*member; ///< Where its bytes go.
    std::string_view flag;          ///< The one that names it.
    std::string file;               ///< Its name for messages.
    std::string_view item;          ///< What it has for each symbol, such as "byte".

    /// Throws a Mismatch that gives these two lengths.
    [[noreturn]] void refuse(std::string_view items, std::string_view symbols) const;
};

/// The records of `input`, which have `length` symbols, each with its share of the companion. It
/// throws a Mismatch where one of the two ends before the other.
[[nodiscard]] std::unique_ptr<RecordReader> paired_reader(std::unique_ptr<RecordReader> input,
                                                          Companion companion, std::size_t length);

} // namespace rslist::apps
