// What the command's tests share.
#pragma once

#include "command/records.hpp"
#include "command/shell.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace rslist::testing {

/// RS(14,10) over GF(256) with first root 0, and one of its words.
inline const std::string small_code_flags = " --field 2^8 -n 14 -k 10 --fcr 0 ";
inline const std::string small_message_text = "00 01 02 03 04 05 06 07 08 09\n";
inline const std::string small_word_text = "00 01 02 03 04 05 06 07 08 09 f0 9f 84 ea\n";

/// The bytes that a text of hex numbers stands for.
inline std::string unhexed(const std::string& text) {
    std::istringstream numbers{text};
    std::string bytes;
    for (unsigned byte = 0; numbers >> std::hex >> byte;) {
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

/// `count` seeded bytes below `bound`.
inline std::string random_bytes(std::size_t count, unsigned bound = 256) {
    std::mt19937 random{static_cast<unsigned>(count)};
    std::string bytes(count, '\0');
    for (char& byte : bytes) {
        byte = static_cast<char>(random() % bound);
    }
    return bytes;
}

/// `text`, `count` times over.
inline std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    for (std::size_t i = 0; i < count; ++i) {
        result += text;
    }
    return result;
}

/// `bytes` with `pattern` XORed onto those at `places`.
inline std::string damaged(std::string bytes, const std::vector<std::size_t>& places,
                           unsigned pattern = 0xff) {
    for (const std::size_t place : places) {
        bytes.at(place) = static_cast<char>(static_cast<unsigned char>(bytes.at(place)) ^ pattern);
    }
    return bytes;
}

/// A soft value for each bit of `bytes`: `zero` for a 0 and `one` for a 1.
template <class Value>
std::vector<Value> soft_bits(const std::string& bytes, Value zero, Value one) {
    std::vector<Value> values;
    for (const unsigned char byte : bytes) {
        for (unsigned bit = 0x80; bit > 0; bit >>= 1U) {
            values.push_back((byte & bit) == 0 ? zero : one);
        }
    }
    return values;
}

/// A word as a line of dec.
template <class Symbols>
std::string dec_line(const Symbols& symbols) {
    return fmt::format("{}\n", fmt::join(symbols, " "));
}

/// Each line of `text`, parsed.
inline std::vector<nlohmann::json> json_lines(const std::string& text) {
    std::istringstream lines{text};
    std::vector<nlohmann::json> values;
    for (std::string line; std::getline(lines, line);) {
        values.push_back(nlohmann::json::parse(line));
    }
    return values;
}

/// Checks that `text` holds `part`.
inline void check_holds(const std::string& text, std::string_view part) {
    BOOST_TEST(text.find(part) != std::string::npos, "'" << part << "' is not in: " << text);
}

/// Checks that a command wrote `expected` and ended with `status`.
inline void check_output(const Outcome& outcome, const std::string& expected, int status = 0) {
    constexpr std::size_t shown = 300;
    BOOST_TEST(outcome.status == status, "status " << outcome.status << ": " << outcome.err);
    BOOST_TEST(outcome.out == expected,
               "got " << outcome.out.substr(0, shown) << " for " << expected.substr(0, shown));
}

/// Checks that a command ended with status 2, named `cause`, and wrote only `before`.
inline void check_refusal(const Outcome& outcome, std::string_view cause,
                          const std::string& before = "") {
    check_output(outcome, before, 2);
    check_holds(outcome.err, cause);
}

} // namespace rslist::testing
