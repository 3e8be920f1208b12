#include "apps/common/random.hpp"

#include <cmath>
#include <cstddef>

namespace rslist::apps {
namespace {

constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;

/// The output function of SplitMix64 (Steele, Lea and Flood), a bijection.
std::uint64_t mix(std::uint64_t x) noexcept {
    x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27U)) * 0x94d049bb133111eb;
    return x ^ (x >> 31U);
}

double density(double x) noexcept {
    return std::exp(-x * x / 2);
}

/// Marsaglia and Tsang's ziggurat: layers of equal area under the normal density. A sample takes
/// 32 bits, the low 8 for its layer and the others for its signed place within that layer.
class Ziggurat {
public:
    Ziggurat() noexcept {
        edge_[0] = layer_area / density(tail_start);
        edge_[1] = tail_start;
        for (std::size_t i = 1; i + 1 < layers; ++i) {
            edge_[i + 1] = std::sqrt(-2 * std::log(density(edge_[i]) + layer_area / edge_[i]));
        }
        for (std::size_t i = 0; i < layers; ++i) {
            scale_[i] = static_cast<float>(edge_[i] * 0x1p-31);
            core_[i] = static_cast<float>(edge_[i + 1]);
            height_[i + 1] = density(edge_[i + 1]);
        }
    }

    float sample(std::uint32_t bits, Random& random) const noexcept {
        const std::size_t layer = bits % layers;
        // The middle of a cell, so that the places are symmetric about 0.
        const auto place = static_cast<std::int32_t>(bits - layer + layers / 2);
        const float x = static_cast<float>(place) * scale_[layer];
        return std::abs(x) < core_[layer] ? x : outside_core(layer, x, random);
    }

private:
    static constexpr std::size_t layers = 256;
    static constexpr double tail_start = 3.6541528853610088;
    static constexpr double layer_area = 4.928673233974655e-3;

    [[gnu::noinline]] float outside_core(std::size_t layer, float x,
                                         Random& random) const noexcept {
        if (layer == 0) {
            return std::copysign(tail(random), x);
        }
        const double y = std::lerp(height_[layer], height_[layer + 1], random.uniform());
        return y < density(x) ? x : sample(static_cast<std::uint32_t>(random.bits()), random);
    }

    static float tail(Random& random) noexcept {
        double excess = 0;
        do {
            excess = -std::log(random.uniform()) / tail_start;
        } while (random.uniform() > density(excess));
        return static_cast<float>(tail_start + excess);
    }

    std::array<double, layers + 1> edge_{};
    std::array<double, layers + 1> height_{};
    std::array<float, layers> scale_{};
    std::array<float, layers> core_{};
};

} // namespace

Random::Random(std::initializer_list<std::uint64_t> key) noexcept {
    // Each word hashes the whole key, so streams do not collide as 64-bit seeds would.
    std::uint64_t start = 0;
    for (std::uint64_t& word : state_) {
        start += golden_ratio;
        word = mix(start);
        for (const std::uint64_t part : key) {
            word = mix(word + golden_ratio + mix(part));
        }
    }
}

void Random::fill_normal(std::span<float> values) noexcept {
    static const Ziggurat ziggurat;
    // A local copy stays in registers, as the rare slow samples draw from another stream.
    Random slow{bits()};
    Random fast = *this;
    std::size_t i = 0;
    for (; i + 1 < values.size(); i += 2) {
        const std::uint64_t pair = fast.bits();
        values[i] = ziggurat.sample(static_cast<std::uint32_t>(pair), slow);
        values[i + 1] = ziggurat.sample(static_cast<std::uint32_t>(pair >> 32U), slow);
    }
    if (i < values.size()) {
        values[i] = ziggurat.sample(static_cast<std::uint32_t>(fast.bits()), slow);
    }
    *this = fast;
}

} // namespace rslist::apps
