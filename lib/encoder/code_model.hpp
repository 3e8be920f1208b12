#pragma once

#include <rslist/code.hpp>

#include <memory>

namespace rslist::detail {

/// What Code reports about itself.
struct CodeShape {
    Family family;
    Field field;
    std::size_t length;
    std::size_t dimension;
    std::size_t block_size;
    std::size_t distance;
};

/// What stands behind a Code. It is immutable, and threads share it.
class CodeModel {
public:
    using Pointer = std::shared_ptr<const CodeModel>;

    explicit CodeModel(const CodeShape& shape) : shape_{shape} {}
    CodeModel(const CodeModel&) = delete;
    CodeModel& operator=(const CodeModel&) = delete;
    virtual ~CodeModel() = default;

    [[nodiscard]] const CodeShape& shape() const noexcept { return shape_; }

    /// As Encoder's, which has checked the lengths and the output's width but not the symbols.
    virtual void encode(ConstSymbolSpan message, SymbolSpan word) const = 0;
    virtual void extract_message(ConstSymbolSpan word, SymbolSpan message) const = 0;

    /// As Code's. Only Reed-Solomon codes take the last two.
    [[nodiscard]] virtual Pointer with_kernel(Kernel kernel) const = 0;
    [[nodiscard]] virtual Pointer shortened(std::size_t length) const;
    [[nodiscard]] virtual Pointer omitting(const Omissions& omissions) const;

private:
    CodeShape shape_;
};

} // namespace rslist::detail
