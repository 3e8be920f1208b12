// How often noise passes for a codeword.
#pragma once

#include <rslist/code.hpp>
#include <rslist/crc.hpp>

namespace rslist::detail {

/// The natural logarithm of the number of codewords that a random word has within `radius`, on
/// average. It bounds the chance of having any.
double log_expected_list_size(const Code& code, std::size_t radius, std::size_t erasures);

/// The natural logarithm of the share of wrong codewords that pass the check.
double log_passing_share(Crc crc);

/// The natural logarithm of C(n, k), for 0 <= k <= n.
double log_binomial(double n, double k);

} // namespace rslist::detail
