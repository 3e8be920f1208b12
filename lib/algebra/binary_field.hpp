#pragma once

#include "algebra/tower_field.hpp"
#include "algebra/vector_field.hpp"
#include "support/aligned.hpp"
#include "support/lazy.hpp"

#include <memory>
#include <vector>

namespace rslist::detail {

/// GF(2^m) in the polynomial basis, with m <= 8 in bytes and m <= 16 in words.
template <class T>
class BinaryField : public VectorField<T> {
public:
    static constexpr bool is_binary = true;

    explicit BinaryField(const Field& description);

    static T add(T a, T b) noexcept { return a ^ b; }
    static T subtract(T a, T b) noexcept { return a ^ b; }
    static T negate(T a) noexcept { return a; }
    /// The sum of n ones.
    static T from_integer(std::uint64_t n) noexcept { return n & 1U; }

    /// A view of the tables, small enough for a loop to keep in registers.
    struct Logarithms {
        const std::uint32_t* log;
        const T* exp;
        std::uint32_t order;

        [[nodiscard]] T multiply(T a, T b) const noexcept { return exp[log[a] + log[b]]; }
        [[nodiscard]] T divide(T a, T b) const noexcept { return exp[log[a] + order - log[b]]; }
    };
    [[nodiscard]] Logarithms logarithms() const noexcept {
        return {log_.data(), exp_.data(), order_};
    }

    [[nodiscard]] T multiply(T a, T b) const noexcept { return logarithms().multiply(a, b); }
    /// `b` must not be 0.
    [[nodiscard]] T divide(T a, T b) const noexcept { return logarithms().divide(a, b); }
    /// `a` must not be 0.
    [[nodiscard]] T inverse(T a) const noexcept { return exp_[order_ - log_[a]]; }

    /// How long products reach the additive FFT.
    [[nodiscard]] const std::vector<TowerChannel>& tower_channels() const {
        return channels_.get([this] { return make_tower_channels(this->description()); });
    }

private:
    void build_logarithms();
    void build_constant_maps();
    void build_product_maps();

    std::uint32_t order_;
    // The logarithm of 0 is so large that any sum with it lands among the zeros that end exp_.
    std::vector<std::uint32_t> log_;
    std::vector<T> exp_;
    Aligned<std::uint8_t> constant_maps_;
    Aligned<std::uint8_t> product_maps_;
    std::shared_ptr<gf> gf_complete_;
    Lazy<std::vector<TowerChannel>> channels_;
};

} // namespace rslist::detail
