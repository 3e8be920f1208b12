// A record is one message, word or frame of the input, as symbols or as soft values.
#pragma once

#include "io/input.hpp"
#include "words/format.hpp"

#include <rslist/field.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rslist::apps {

/// What a text says about a record besides its values.
struct Annotation {
    std::size_t line = 0;              ///< The line on which it ends.
    std::vector<std::size_t> erased{}; ///< The positions that hold a '?'.
};

/// Consecutive records, valid until the next call on their reader.
struct Batch {
    std::size_t size = 0;
    std::span<char> bytes{};                   ///< The records end to end.
    std::span<const Annotation> annotations{}; ///< One a record, or none for a binary format.
    std::size_t first = 0; ///< The number of the first record in the input, once a stream sets it.
    /// The symbols that a short last record lacks. It comes in a batch of its own.
    std::size_t missing = 0;
    /// For such a record: what to say first if it turns out not to be a shortened one.
    std::string_view leftover{};
    /// From files that go beside the input, if there are any: something for each symbol.
    std::span<char> erasure_mask{};
    std::span<char> reliabilities{};

    /// The `count` records from `begin` on.
    [[nodiscard]] Batch part(std::size_t begin, std::size_t count) const {
        const auto share = [&](auto all) {
            const std::size_t each = all.size() / size;
            return all.subspan(begin * each, count * each);
        };
        return {count,   share(bytes), share(annotations),  first + begin,
                missing, leftover,     share(erasure_mask), share(reliabilities)};
    }
};

/// A sign that an input has another format than the one asked for. Its bytes may still be valid,
/// so this only explains trouble for which there is other evidence.
struct Suspicion {
    std::string sentence;
    bool strong; ///< Whether it rests on too many bytes to be chance.
};

/// Cuts an input into records.
class RecordReader {
public:
    virtual ~RecordReader() = default;

    /// Waits for one record, and adds those that have already arrived, up to about `bytes`.
    /// The batch is empty at the end. A malformed record throws a Failure, but only after every
    /// record before it has been returned.
    [[nodiscard]] virtual Batch next(std::size_t bytes) = 0;

    /// What the first bytes suggest, if anything.
    [[nodiscard]] virtual std::optional<Suspicion> suspicion() const { return std::nullopt; }
};

/// A record of symbols. In a batch each has field.symbol_bytes() bytes.
struct SymbolShape {
    std::string_view noun; ///< "word", for messages.
    Field field;
    std::size_t length;
    std::size_t block_size = 1; ///< Symbols in a position.
    bool erasable = true;       ///< Whether a text may hold '?'.
    /// Positions that are erased in every record, and so may hold any number. Ascending.
    std::vector<std::size_t> always_erased{};
    bool may_end_short = false; ///< Whether the last record of a raw format may lack symbols.
};

/// A record of soft values. In a batch they have the soft_type() of their format.
struct SoftShape {
    std::string_view noun;      ///< "word", for messages.
    std::size_t rows;           ///< One a symbol.
    std::size_t columns;        ///< The bits of a symbol, or the size of the field.
    bool bitwise;               ///< Which of those it is.
    bool may_end_short = false; ///< Whether the last record of a raw format may lack rows.
    std::string_view format_flag = "--format"; ///< For messages.

    [[nodiscard]] std::size_t values() const noexcept { return rows * columns; }
    /// Such as "a word has 63 x 64 = 4032 values".
    [[nodiscard]] std::string rule() const;
};

/// A record that needs no parsing.
struct RawShape {
    Format format;
    std::size_t symbols;
    std::size_t symbol_bytes; ///< Of one symbol, or of all its soft values.
    std::string rule;         ///< What a record holds, for the message about a partial one.
    bool may_end_short;
    std::string_view format_flag = "--format";
};

/// A reader for bin, hex, dec or npy. `input` must outlive it.
[[nodiscard]] std::unique_ptr<RecordReader> symbol_reader(Input& input, Format format,
                                                          const SymbolShape& shape);

/// A reader for f32, f64, i8, u8, i16, npy or dec. `input` must outlive it.
[[nodiscard]] std::unique_ptr<RecordReader> soft_reader(Input& input, Format format,
                                                        const SoftShape& shape);

// The readers among which those two choose.
std::unique_ptr<RecordReader> symbol_text_reader(Input& input, Format format,
                                                 const SymbolShape& shape);
std::unique_ptr<RecordReader> soft_text_reader(Input& input, const SoftShape& shape);
std::unique_ptr<RecordReader> npy_reader(Input& input, const SoftShape& shape);
std::unique_ptr<RecordReader> npy_reader(Input& input, const SymbolShape& shape);
std::unique_ptr<RecordReader> binary_reader(Input& input, RawShape shape);

} // namespace rslist::apps
