#include "apps/rslist/link/channel_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <iterator>
#include <limits>

namespace rslist::apps {
namespace {

constexpr unsigned bits_in_packed_byte = 8;

template <class Value>
Value stored_level(float level) noexcept {
    if constexpr (std::is_floating_point_v<Value>) {
        return level;
    } else {
        // A quarter of full scale leaves room for noise.
        constexpr float full_scale = std::numeric_limits<std::make_signed_t<Value>>::max();
        constexpr float amplitude = (full_scale + 1) / 4;
        constexpr float zero = std::is_signed_v<Value> ? 0 : full_scale + 1;
        return static_cast<Value>(
            zero + std::rint(std::clamp(level * amplitude, -full_scale, full_scale)));
    }
}

template <class Value>
void store_levels(std::span<const float> levels, std::string& bytes) {
    bytes.resize(levels.size() * sizeof(Value));
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto value = stored_level<Value>(levels[i]);
        std::memcpy(&bytes[i * sizeof value], &value, sizeof value);
    }
}

} // namespace

double noise_deviation(const Link& link, double ebn0_db) {
    constexpr std::array inner_rates{1.0 / 2, 2.0 / 3, 3.0 / 4, 5.0 / 6, 7.0 / 8};
    const double outer =
        static_cast<double>(link.code.dimension()) / static_cast<double>(link.code.length());
    const double inner =
        link.inner == InnerCode::none ? 1 : inner_rates.at(static_cast<std::size_t>(link.rate));
    return 1 / std::sqrt(2 * outer * inner * std::pow(10, ebn0_db / 10));
}

std::string_view ChannelWriter::bytes_of(std::span<const std::uint8_t> bits) {
    levels_.assign(bits.size(), 0);
    if (deviation_ > 0) {
        random_.fill_normal(levels_);
    }
    for (std::size_t i = 0; i < bits.size(); ++i) {
        levels_[i] = deviation_ * levels_[i] + static_cast<float>(2 * bits[i] - 1);
    }
    bytes_.clear();
    switch (format_.values) {
    case Format::f32:
        store_levels<float>(levels_, bytes_);
        break;
    case Format::f64:
        store_levels<double>(levels_, bytes_);
        break;
    case Format::i8:
        store_levels<std::int8_t>(levels_, bytes_);
        break;
    case Format::u8:
        store_levels<std::uint8_t>(levels_, bytes_);
        break;
    case Format::i16:
        store_levels<std::int16_t>(levels_, bytes_);
        break;
    case Format::dec:
        for (const float level : levels_) {
            fmt::format_to(std::back_inserter(bytes_), "{}\n", level);
        }
        break;
    default:
        append_hard_symbols();
    }
    return bytes_;
}

std::string ChannelWriter::last_byte() const {
    if (waiting_count_ == 0) {
        return {};
    }
    return {static_cast<char>(waiting_ << (bits_in_packed_byte - waiting_count_))};
}

void ChannelWriter::append_hard_symbols() {
    const unsigned in_byte = format_.packed ? bits_in_packed_byte : 1;
    for (const float level : levels_) {
        waiting_ = waiting_ << 1U | (level > 0 ? 1U : 0U);
        if (++waiting_count_ == in_byte) {
            bytes_ += static_cast<char>(waiting_);
            waiting_ = waiting_count_ = 0;
        }
    }
}

} // namespace rslist::apps
