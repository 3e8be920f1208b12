#include "apps/common/bessel.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace rslist::apps {
namespace {

/// From here on, four terms of the asymptotic series of I0 give seven digits.
constexpr double asymptotic_from = 40;
constexpr double series_precision = 1e-8;

/// 1 / j^2 from j = 1, for as many terms as the power series needs below asymptotic_from.
constexpr auto inverse_squares = [] {
    std::array<double, 48> values{};
    for (std::size_t j = 1; j <= values.size(); ++j) {
        values[j - 1] = 1 / static_cast<double>(j * j);
    }
    return values;
}();

} // namespace

double damped_bessel_i0(double x, double damping) noexcept {
    if (x >= asymptotic_from) {
        const double u = 1 / (8 * x);
        const double series = 1 + u * (1 + u * (9.0 / 2 + u * (225.0 / 6)));
        return std::exp(x - damping) * series / std::sqrt(2 * std::numbers::pi * x);
    }
    double term = 1;
    double sum = 1;
    for (const double inverse_square : inverse_squares) {
        term *= x * x / 4 * inverse_square;
        sum += term;
        if (term < series_precision * sum) {
            break;
        }
    }
    return sum * std::exp(-damping);
}

} // namespace rslist::apps
