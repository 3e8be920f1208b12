#include "algebra/tower_field.hpp"

#include "algebra/carryless.hpp"

namespace rslist::detail {
namespace {

using Images = BitImages<std::uint16_t>;
constexpr unsigned tower_bits = 16;

// By logarithms, as finding a root in the tower takes a hundred thousand products.
class TowerBase {
public:
    constexpr TowerBase() {
        constexpr CarrylessRing ring{tower_base_polynomial};
        constexpr unsigned generator = 3;
        for (unsigned exponent = 0, element = 1; exponent < order; ++exponent) {
            log_[element] = static_cast<std::uint8_t>(exponent);
            exp_[exponent] = exp_[exponent + order] = static_cast<std::uint8_t>(element);
            element = ring.multiply(element, generator);
        }
    }

    [[nodiscard]] unsigned multiply(unsigned a, unsigned b) const {
        return a == 0 || b == 0 ? 0 : exp_[log_[a] + log_[b]];
    }

private:
    static constexpr std::size_t order = 255;
    std::array<std::uint8_t, order + 1> log_{};
    std::array<std::uint8_t, 2 * order> exp_{};
};

struct Tower {
    static constexpr TowerBase base{};

    static unsigned multiply(unsigned a, unsigned b) {
        const unsigned low = base.multiply(a & 0xffU, b & 0xffU);
        const unsigned high = base.multiply(a >> 8U, b >> 8U);
        const unsigned sum = base.multiply((a ^ a >> 8U) & 0xffU, (b ^ b >> 8U) & 0xffU);
        return (low ^ base.multiply(high, tower_constant)) | (sum ^ low) << 8U;
    }
};

// Cantor's basis starts at 1, and b^2 + b is the element before b. That map has the kernel {0, 1}
// and misses the elements of trace 1, so sending bit 0 to one of those makes it invertible.
Images cantor_basis() {
    const auto artin_schreier = [](unsigned b) { return Tower::multiply(b, b) ^ b; };
    Images map{};
    for (unsigned bit = 1; bit < tower_bits; ++bit) {
        map[bit] = static_cast<std::uint16_t>(artin_schreier(1U << bit));
    }
    map[0] = tower_constant << 8U; // Its trace down to GF(2^8) is tower_constant, of trace 1.
    const Images solve = inverse_map(map);
    Images basis{1};
    for (unsigned i = 1; i < tower_bits; ++i) {
        basis[i] = image_of(solve, basis[i - 1]);
    }
    return basis;
}

} // namespace

std::vector<TowerChannel> make_tower_channels(const Field& field) {
    static const std::uint64_t usual_polynomial = Field::binary(tower_bits).polynomial();
    static const auto embedding = isomorphism_into<Images>(Tower{}, usual_polynomial);
    std::vector<TowerChannel> channels;
    if (field.bits() == tower_bits) {
        const Images in = field.polynomial() == usual_polynomial
                              ? embedding
                              : isomorphism_into<Images>(Tower{}, field.polynomial());
        channels.push_back({{field.kernel(), in}, {field.kernel(), inverse_map(in)}});
        return channels;
    }
    // A product of two bytes has degree below 16, so any GF(2^16) leaves it unreduced.
    static const Images extraction = inverse_map(embedding);
    const CarrylessRing ring{field.polynomial()};
    const auto add_channel = [&](bool low_byte, bool high_byte, unsigned weight) {
        Images in{};
        Images out{};
        for (unsigned bit = 0; bit < tower_bits; ++bit) {
            in[bit] = (bit < 8 ? low_byte : high_byte) ? embedding[bit % 8] : 0;
            out[bit] =
                static_cast<std::uint16_t>(ring.multiply(ring.reduce(weight), extraction[bit]));
        }
        channels.push_back({{field.kernel(), in}, {field.kernel(), out}});
    };
    if (field.bits() <= 8) {
        add_channel(true, false, 1);
    } else { // Karatsuba on the two bytes
        add_channel(true, false, 0x101);
        add_channel(false, true, 0x10100);
        add_channel(true, true, 0x100);
    }
    return channels;
}

const std::uint16_t* additive_twiddles() {
    static const std::vector<std::uint16_t> twiddles = [] {
        const Images basis = cantor_basis();
        const unsigned blocks = 1U << (max_additive_log_size - 1);
        std::vector<std::uint16_t> table;
        for (unsigned block = 0; block < blocks; ++block) {
            const unsigned twiddle = image_of(basis, 2 * block);
            table.push_back(static_cast<std::uint16_t>(twiddle ^ twiddle << 8U));
            table.push_back(static_cast<std::uint16_t>(
                (twiddle & 0xff00U) | Tower::base.multiply(twiddle >> 8U, tower_constant)));
        }
        table.resize(table.size() + 2 * max_vector_bytes);
        return table;
    }();
    return twiddles.data();
}

} // namespace rslist::detail
