#include "decoder/planning/noise_bound.hpp"

#include <cmath>
#include <numbers>

namespace rslist::detail {

double log_binomial(double n, double k) {
    int sign = 0; // std::lgamma would write it to a global.
    return lgamma_r(n + 1, &sign) - lgamma_r(k + 1, &sign) - lgamma_r(n - k + 1, &sign);
}

double log_passing_share(Crc crc) {
    return -8 * std::numbers::ln2 * static_cast<double>(crc_size(crc));
}

double log_expected_list_size(const Code& code, std::size_t radius, std::size_t erasures) {
    const auto n = static_cast<double>(code.positions() - erasures);
    const double log_q = std::log(static_cast<double>(code.field().size()));
    const double log_alphabet = static_cast<double>(code.block_size()) * log_q;
    const double log_wrong = log_alphabet + std::log1p(-std::exp(-log_alphabet));
    const auto errors = static_cast<double>(radius);
    // The ball's volume over that of its outermost shell.
    constexpr double negligible = 1e-12;
    double shells = 1;
    double shell = 1;
    for (std::size_t e = radius; e > 0 && shell > negligible; --e) {
        shell *= static_cast<double>(e) / (n - static_cast<double>(e) + 1) * std::exp(-log_wrong);
        shells += shell;
    }
    return log_binomial(n, errors) + errors * log_wrong + std::log(shells) +
           static_cast<double>(code.dimension()) * log_q - n * log_alphabet;
}

} // namespace rslist::detail
