// For the tests that send the same words through two libraries.
#pragma once

#include "c/library.hpp"
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <climits>
#include <functional>

namespace rslist::testing {

/// One library's calls for one code.
template <class T>
struct Calls {
    std::function<void(T*, T*)> encode;
    std::function<int(T*, int*, int)> decode;
};

template <class T>
Calls<T> calls_of(const GeneralFunctions<T>& functions, const c::LibfecParameters& parameters) {
    const std::shared_ptr<void> rs = functions.open(parameters);
    BOOST_REQUIRE(rs);
    return {[=](T* data, T* parity) { functions.encode(rs.get(), data, parity); },
            [=](T* word, int* erased, int count) {
                return functions.decode(rs.get(), word, erased, count);
            }};
}

inline Calls<unsigned char> calls_of(const CcsdsFunctions& functions, int pad) {
    return {[=](auto* data, auto* parity) { functions.encode(data, parity, pad); },
            [=](auto* word, int* erased, int count) {
                return functions.decode(word, erased, count, pad);
            }};
}

/// All that a caller sees of a decoding.
template <class T>
struct LibfecOutcome {
    std::vector<T> word;
    std::vector<int> positions;
    int count;

    bool operator==(const LibfecOutcome&) const = default;
};

template <class T>
LibfecOutcome<T> outcome_of(const Calls<T>& calls, std::vector<T> word, const Indices& erasures,
                            std::size_t nroots) {
    std::vector<int> positions(erasures.begin(), erasures.end());
    positions.resize(nroots, -1);
    const int count =
        calls.decode(word.data(), positions.data(), static_cast<int>(erasures.size()));
    return {word, positions, count};
}

inline c::LibfecParameters random_libfec_parameters(int symsize, Random& random) {
    const auto between = [&](int least, int most) {
        return static_cast<int>(
            random.between(static_cast<std::size_t>(least), static_cast<std::size_t>(most)));
    };
    const int full = (1 << symsize) - 1;
    c::LibfecParameters p{symsize, 0, 0, 0, between(1, std::min(full - 1, 70)), 0};
    do {
        p.gfpoly = between(full + 1, 2 * full + 1);
    } while (!our_library().ints.open({symsize, p.gfpoly, 0, 1, 1, full - 2}));
    // libfec's decoder crashes unless position * prim * (fcr + nroots) fits in an int.
    const int room = INT_MAX / full;
    do {
        p.prim = between(1, std::min(full, room / (2 * p.nroots)));
    } while (std::gcd(p.prim, full) != 1);
    p.fcr = between(0, std::min(full, room / p.prim - p.nroots));
    const int longest = std::min(full, 600);
    p.pad = full - (random.below(3) == 0 ? longest : between(p.nroots + 1, longest));
    return p;
}

} // namespace rslist::testing
