// Runs rslist simulate, and reads its figures.
#pragma once

#include "command/shell.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <cmath>
#include <sstream>
#include <string>
#include <vector>

namespace rslist::testing {

inline std::vector<std::string> lines_of(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream stream{text};
    for (std::string line; std::getline(stream, line);) {
        lines.push_back(line);
    }
    return lines;
}

inline bool holds(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

/// One JSON line.
struct Figures {
    explicit Figures(const std::string& line) : json(nlohmann::json::parse(line)) {}

    /// The number under `key`.
    double operator[](const char* key) const { return json.at(key); }
    [[nodiscard]] double rate() const { return (*this)["frame_errors"] / (*this)["frames"]; }
    /// Four standard deviations of rate(), if the true rate is `expected`.
    [[nodiscard]] double margin(double expected) const {
        return 4 * std::sqrt(expected * (1 - expected) / (*this)["frames"]);
    }

    nlohmann::json json;
};

/// The lines of a run that must succeed.
inline std::vector<Figures> figures(const Outcome& outcome) {
    BOOST_TEST_REQUIRE(outcome.status == 0, outcome.err);
    const std::vector<std::string> lines = lines_of(outcome.out);
    BOOST_TEST_REQUIRE(!lines.empty());
    return {lines.begin(), lines.end()};
}

inline std::vector<Figures> simulated(const std::string& flags) {
    return figures(run("simulate --json " + flags));
}

/// Everything but the times.
inline std::string counts(std::vector<Figures> rows) {
    std::string text;
    for (Figures& row : rows) {
        row.json.erase("mean_seconds");
        row.json.erase("worst_seconds");
        text += row.json.dump() + '\n';
    }
    return text;
}

/// Experiments on each channel, whose points end by frames and by errors.
inline const std::vector<std::string> sample_experiments{
    "--field 2^4 -n 15 -k 7 --ebn0 2:1.5:5 --lambda 4.99 --frames 401 --errors 17 --seed 5",
    "--field 2^4 -n 15 -k 5 --channel fsk --ebn0 3,5 --decoders unique,kv:3 --frames 203",
    "--field 17 -n 16 -k 4 --error-rate 0.3 --erasure-rate 0.1 --decoders unique --errors 300",
    "--field 2^3 -n 7 -k 3 --ebn0 3 --interleave 2 --errors 40 --decoders soft:1,kv:3 " +
        std::string{"--soft samples --impair fade:3:2,clicks:0.02:3,quantise:3:0.4"},
    "--field 2^8 -n 20 -k 12 --inner ccsds --interleave 2 --ebn0 1.5 --effort 0 --frames 40",
    "--code dvb --ebn0 5 --decoders unique --frames 1"};

} // namespace rslist::testing
