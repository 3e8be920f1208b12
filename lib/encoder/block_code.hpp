// Codes whose positions are blocks of symbols, and whose message is a polynomial f of degree
// below k: folded and Parvaresh-Vardy codes.
#pragma once

#include "algebra/irreducible.hpp"
#include "algebra/point_set.hpp"
#include "encoder/canonical_code.hpp"

namespace rslist::detail {

/// What the planner needs beside the shape.
struct BlockDesign {
    std::size_t variables;    ///< The most that a decoder interpolates in.
    std::size_t exponent = 0; ///< A Parvaresh-Vardy code's h.
};

class BlockModel : public CanonicalCode {
public:
    BlockModel(const CodeShape& shape, std::size_t width, BlockDesign design)
        : CanonicalCode{shape, width}, design_{design} {}

    [[nodiscard]] const BlockDesign& design() const noexcept { return design_; }
    /// The symbols from one value of f to the next. The first symbol of a word is one.
    [[nodiscard]] std::size_t stride() const noexcept {
        return shape().family == Family::folded ? 1 : shape().block_size;
    }

private:
    BlockDesign design_;
};

template <class F>
class BlockCode : public BlockModel {
public:
    BlockCode(const CodeShape& shape, BlockDesign design, std::shared_ptr<const F> field,
              const Elements<F>& points)
        : BlockModel{shape, sizeof(Element<F>), design}, field_{std::move(field)}, points_{*field_,
                                                                                           points},
          leading_points_{*field_, {points.data(), points.data() + shape.dimension}} {}

    [[nodiscard]] const F& field() const noexcept { return *field_; }
    /// Symbol i * stride() is the value of f at point i.
    [[nodiscard]] const PointSet<F>& points() const noexcept { return points_; }

    /// The codeword of a polynomial of degree below k.
    [[nodiscard]] virtual Elements<F> codeword_of(View<F> f) const = 0;

    /// The k coefficients of the polynomial that the leading symbols of a word stand for.
    [[nodiscard]] Poly<F> message_of(View<F> word) const {
        Elements<F> values(shape().dimension);
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = word[i * stride()];
        }
        Poly<F> f = leading_points_.interpolate(values);
        f.resize(values.size());
        return f;
    }

    void encode(void* word) const final {
        auto* const symbols = static_cast<Element<F>*>(word);
        std::ranges::copy(codeword_of({symbols, shape().dimension}), symbols);
    }
    void extract_message(void* word, std::span<const Index> /*unknown*/) const final {
        auto* const symbols = static_cast<Element<F>*>(word);
        std::ranges::copy(message_of({symbols, shape().length}), symbols);
    }

protected:
    /// This code on another kernel. `extra` ends the arguments of its constructor.
    template <class Derived, class... Extra>
    [[nodiscard]] Pointer rebuilt(Kernel kernel, const Extra&... extra) const {
        CodeShape moved = shape();
        moved.field = moved.field.with_kernel(kernel);
        return std::make_shared<Derived>(moved, design(), std::make_shared<const F>(moved.field),
                                         points_.points(), extra...);
    }

private:
    std::shared_ptr<const F> field_;
    PointSet<F> points_;
    PointSet<F> leading_points_;
};

/// Guruswami and Rudra, "Explicit Codes Achieving List Decoding Capacity".
template <class F>
class FoldedCode final : public BlockCode<F> {
public:
    using BlockCode<F>::BlockCode;

    [[nodiscard]] Elements<F> codeword_of(View<F> f) const override {
        return this->points().evaluate(f);
    }
    [[nodiscard]] CanonicalCode::Pointer with_kernel(Kernel kernel) const override {
        return this->template rebuilt<FoldedCode>(kernel);
    }
};

/// Parvaresh and Vardy, "Correcting Errors Beyond the Guruswami-Sudan Radius in Polynomial Time".
template <class F>
class ParvareshVardyCode final : public BlockCode<F> {
public:
    ParvareshVardyCode(const CodeShape& shape, BlockDesign design, std::shared_ptr<const F> field,
                       const Elements<F>& points, const Poly<F>& modulus)
        : BlockCode<F>{shape, design, std::move(field), points},
          modulus_(this->field(), modulus, modulus.size()) {}

    /// E.
    [[nodiscard]] const Poly<F>& modulus() const noexcept { return modulus_.polynomial(); }

    [[nodiscard]] Elements<F> codeword_of(View<F> f) const override {
        const std::size_t rows = this->shape().block_size;
        Elements<F> codeword(this->shape().length);
        Poly<F> power(f.begin(), f.end());
        for (std::size_t row = 0; row < rows; ++row) {
            if (row > 0) {
                power = modulus_.power(power, this->design().exponent);
            }
            const Elements<F> values = this->points().evaluate(power);
            for (std::size_t i = 0; i < values.size(); ++i) {
                codeword[i * rows + row] = values[i];
            }
        }
        return codeword;
    }
    [[nodiscard]] CanonicalCode::Pointer with_kernel(Kernel kernel) const override {
        return this->template rebuilt<ParvareshVardyCode>(kernel, modulus());
    }

private:
    Modulus<F> modulus_;
};

} // namespace rslist::detail
