#include "algebra/binary_field.hpp"

#include "algebra/carryless.hpp"
#include "algebra/linear_map.hpp"
#include "algebra/number_theory.hpp"
#include "kernels/registry.hpp"

extern "C" {
#include <gf_complete.h>
}

#include <mutex>

namespace rslist::detail {
namespace {

constexpr unsigned byte_values = 256;

// Null if GF-Complete refuses the field; the portable kernel then does without it.
std::shared_ptr<gf> make_gf_complete(const Field& field) {
    static std::mutex initialisation; // gf_init_hard writes to globals
    const std::scoped_lock lock{initialisation};
    auto handle = std::make_unique<gf>();
    if (gf_init_hard(handle.get(), static_cast<int>(field.bits()), GF_MULT_DEFAULT,
                     GF_REGION_DEFAULT, GF_DIVIDE_DEFAULT, field.polynomial(), 0, 0, nullptr,
                     nullptr) == 0) {
        return nullptr;
    }
    return {handle.release(), [](gf* released) {
                const std::unique_ptr<gf> owned{released};
                gf_free(owned.get(), 0);
            }};
}

// The map x^i -> first * x^i.
template <class T>
BitImages<T> multiples(const CarrylessRing& ring, unsigned first) {
    BitImages<T> images{};
    for (T& image : images) {
        image = static_cast<T>(first);
        first = ring.times_x(first);
    }
    return images;
}

// The maps of FieldConstants::product_maps.
std::vector<BitImages<std::uint8_t>> product_maps(const Field& field) {
    using Images = BitImages<std::uint8_t>;
    const CarrylessRing base{tower_base_polynomial};
    const unsigned bits = field.bits();
    if (bits == 8) {
        const auto isomorphism = isomorphism_into<Images>(base, field.polynomial());
        return {isomorphism, isomorphism, inverse_map(isomorphism)};
    }
    // A product that fits in a byte is never reduced, so it is the plain carry-less one.
    const CarrylessRing ring{field.polynomial()};
    const unsigned part_bits = 9 - bits;
    std::vector<Images> maps{multiples<std::uint8_t>(base, 1)};
    for (unsigned first = 0; first < bits; first += part_bits) {
        Images part{};
        for (unsigned bit = first; bit < std::min(bits, first + part_bits); ++bit) {
            part[bit] = static_cast<std::uint8_t>(1U << (bit - first));
        }
        maps.push_back(part);
        maps.push_back(multiples<std::uint8_t>(ring, 1U << first));
    }
    return maps;
}

} // namespace

template <class T>
BinaryField<T>::BinaryField(const Field& description)
    : VectorField<T>{description}, order_{static_cast<std::uint32_t>(description.size() - 1)} {
    FieldConstants& constants = this->mutable_constants();
    constants.modulus = description.polynomial();
    constants.bits = description.bits();
    build_logarithms();
    build_constant_maps();
    if (sizeof(T) == 1 && kernel_row(description.kernel()).uses_product_maps) {
        build_product_maps();
    }
    if (kernel_row(description.kernel()).uses_gf_complete && description.bits() == 8 * sizeof(T)) {
        gf_complete_ = make_gf_complete(description);
        constants.gf_complete = gf_complete_.get();
    }
}

template <class T>
void BinaryField<T>::build_logarithms() {
    const CarrylessRing ring{this->description().polynomial()};
    const auto generator = least_generator<unsigned>(ring, this->size());
    log_.assign(this->size(), 2 * order_);
    exp_.assign(std::size_t{4} * order_ + 1, 0);
    unsigned element = 1;
    for (std::uint32_t exponent = 0; exponent < order_; ++exponent) {
        log_[element] = exponent;
        exp_[exponent] = exp_[exponent + order_] = static_cast<T>(element);
        element = ring.multiply(element, generator);
    }
}

template <class T>
void BinaryField<T>::build_constant_maps() {
    const CarrylessRing ring{this->description().polynomial()};
    const MapKernels<T>& maps = map_kernels<T>(this->description().kernel());
    const std::size_t size = maps.map_bytes;
    constant_maps_ = Aligned<std::uint8_t>{sizeof(T) * byte_values * size};
    for (unsigned byte = 0; byte < sizeof(T); ++byte) {
        std::uint8_t* const table = constant_maps_.data() + std::size_t{byte} * byte_values * size;
        for (unsigned value = 1; value < byte_values; ++value) {
            std::uint8_t* const map = table + value * size;
            const unsigned top = std::bit_floor(value);
            if (value == top) {
                maps.encode(map, multiples<T>(ring, ring.reduce(value << 8 * byte)).data());
            } else {
                std::transform(table + top * size, table + (top + 1) * size,
                               table + (value - top) * size, map, std::bit_xor<std::uint8_t>{});
            }
        }
    }
    this->mutable_constants().constant_maps = constant_maps_.data();
}

template <class T>
void BinaryField<T>::build_product_maps() {
    const auto& kernels = map_kernels<std::uint8_t>(this->description().kernel());
    const auto maps = product_maps(this->description());
    product_maps_ = Aligned<std::uint8_t>{maps.size() * kernels.map_bytes};
    for (std::size_t i = 0; i < maps.size(); ++i) {
        kernels.encode(product_maps_.data() + i * kernels.map_bytes, maps[i].data());
    }
    this->mutable_constants().product_maps = product_maps_.data();
    this->mutable_constants().product_parts = static_cast<unsigned>(maps.size() / 2);
}

template class BinaryField<std::uint8_t>;
template class BinaryField<std::uint16_t>;

} // namespace rslist::detail
