#include "common/corpus.hpp"
#include "simulate/runs.hpp"

#include <fmt/core.h>

#include <fstream>

BOOST_AUTO_TEST_SUITE(published)

using namespace rslist::testing;

/// The rest of the line of `file` that starts with `prefix`.
std::istringstream row_after(const std::filesystem::path& file, const std::string& prefix) {
    std::ifstream lines{file};
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with(prefix)) {
            return std::istringstream{line.substr(prefix.size())};
        }
    }
    throw std::runtime_error{"no line starts with " + prefix};
}

BOOST_AUTO_TEST_CASE(hard_decisions_agree_with_aff3ct) {
    const auto data = outside_data();
    if (!data) {
        return;
    }
    using Point = std::pair<std::string, std::string>;
    for (const auto& [k, ebn0] :
         {Point{"223", "5.00"}, Point{"223", "5.40"}, Point{"223", "5.80"}, Point{"239", "5.60"},
          Point{"239", "6.00"}, Point{"239", "6.40"}}) {
        double rate = 0;
        double errors = 0;
        row_after(*data / "curves/aff3ct_rs.tsv", fmt::format("255\t{}\t{}\t", k, ebn0)) >> rate >>
            errors;
        const Figures ours = simulated(fmt::format(
            "--field 2^8 -n 255 -k {} --ebn0 {} --decoders unique --errors 200", k, ebn0))[0];
        const double their_margin = 4 * rate * std::sqrt((1 - rate) / errors);
        BOOST_TEST(std::abs(ours.rate() - rate) < std::hypot(ours.margin(rate), their_margin));
    }
}

BOOST_AUTO_TEST_CASE(soft_decoding_of_jt65_is_no_worse_than_kvasd) {
    const auto data = outside_data();
    if (!data) {
        return;
    }
    double rate = 0;
    row_after(*data / "curves/jt65.tsv", "kvasd-8\t5.7\t5.1\t") >> rate;
    const Figures ours =
        simulated("--code jt65 --channel fsk --ebn0 5.1 --decoders kv:8 --frames 300")[0];
    BOOST_TEST(ours.rate() <= rate);
    BOOST_TEST(ours["undetected"] == 0);
}

BOOST_AUTO_TEST_SUITE_END()
