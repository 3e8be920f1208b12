#pragma once

#include <rslist/code.hpp>

#include <memory>
#include <span>

namespace rslist::detail {

/// A position in a canonical word.
using Index = std::uint32_t;

/// What Code reports about itself.
struct CodeShape {
    Family family;
    Field field;
    std::size_t length;
    std::size_t dimension;
    std::size_t block_size;
    std::size_t distance;
};

/// A code with no wire layout. Its words are *canonical*: every position is there, any data comes
/// first, and symbols are field elements of width() bytes. It is immutable, and threads share it.
class CanonicalCode {
public:
    using Pointer = std::shared_ptr<const CanonicalCode>;

    CanonicalCode(const CodeShape& shape, std::size_t width) : shape_{shape}, width_{width} {}
    CanonicalCode(const CanonicalCode&) = delete;
    CanonicalCode& operator=(const CanonicalCode&) = delete;
    virtual ~CanonicalCode() = default;

    [[nodiscard]] const CodeShape& shape() const noexcept { return shape_; }
    [[nodiscard]] std::size_t width() const noexcept { return width_; }
    /// Whether a codeword starts with its message.
    [[nodiscard]] virtual bool is_systematic() const noexcept { return false; }

    /// Turns the message at the start of `word` into its codeword.
    virtual void encode(void* word) const = 0;
    /// The reverse. Any other word gives the message that its leading symbols stand for, leaving
    /// out the `unknown` ones, which are ascending.
    virtual void extract_message(void* word, std::span<const Index> unknown) const = 0;

    [[nodiscard]] virtual Pointer with_kernel(Kernel kernel) const = 0;

private:
    CodeShape shape_;
    std::size_t width_;
};

/// Each throws Error for parameters that break a rule.
CanonicalCode::Pointer canonical_code(const CyclicParameters& parameters);
CanonicalCode::Pointer canonical_code(const EvaluationParameters& parameters);
CanonicalCode::Pointer canonical_code(const FoldedParameters& parameters);
CanonicalCode::Pointer canonical_code(const ParvareshVardyParameters& parameters);

/// The codewords of a Reed-Solomon code that are 0 outside `kept`, in those positions and in that
/// order. More than n - k are kept, and the last n - k of them become the parity.
CanonicalCode::Pointer restricted(const CanonicalCode& code, std::span<const Index> kept);

} // namespace rslist::detail
