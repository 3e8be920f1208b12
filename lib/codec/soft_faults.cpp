// What can be said about soft bits that do not decode.
#include "decoder/soft/bits/bit_offset.hpp"
#include "wire/soft_values.hpp"

#include <algorithm>
#include <cmath>

namespace rslist {

Signs signs_of(const SoftInput& soft) {
    std::vector<float> values;
    detail::to_floats({soft.kind(), soft.format(), soft.data(), soft.size()}, values);
    const bool positive = std::ranges::any_of(values, [](float value) { return value > 0; });
    const bool negative = std::ranges::any_of(values, [](float value) { return value < 0; });
    if (positive) {
        return negative ? Signs::both : Signs::positive;
    }
    return negative ? Signs::negative : Signs::none;
}

std::optional<double> offset_of(const SoftInput& soft) {
    std::vector<float> values;
    detail::to_floats({soft.kind(), soft.format(), soft.data(), soft.size()}, values);
    std::erase_if(values, [](float value) { return std::isnan(value); });
    const std::optional<detail::BitOffset> offset = detail::estimate_offset(values);
    return offset ? std::optional<double>{offset->share} : std::nullopt;
}

} // namespace rslist
