#pragma once

#include <boost/test/unit_test.hpp>

#include <cmath>

namespace rslist::testing {

/// Events whose chances were claimed beforehand.
class Forecasts {
public:
    void add(double chance, bool happened) {
        surplus_ += (happened ? 1 : 0) - chance;
        variance_ += chance * (1 - chance);
    }
    void check() const { BOOST_TEST(std::abs(surplus_) < 4 * std::sqrt(variance_)); }

private:
    double surplus_ = 0;
    double variance_ = 0;
};

} // namespace rslist::testing
