#include "c/libfec_calls.hpp"
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

#include <climits>

BOOST_AUTO_TEST_SUITE(against_libfec)

using namespace rslist;
using namespace rslist::testing;

/// Sends words with every mix of errors and erasures, some past the bound, through both.
template <class T>
void compare(const Calls<T>& ours, const Calls<T>& theirs, const c::LibfecParameters& p,
             Random& random) {
    const std::size_t q = std::size_t{1} << p.symsize;
    const std::size_t n = q - 1 - static_cast<std::size_t>(p.pad);
    const auto nroots = static_cast<std::size_t>(p.nroots);
    BOOST_TEST_INFO_SCOPE(p.symsize << ", " << p.gfpoly << ", " << p.fcr << ", " << p.prim << ", "
                                    << p.nroots << ", " << p.pad);
    for (int trial = 0; trial < 6; ++trial) {
        std::vector<T> sent = random.symbols<T>(n - nroots, q);
        std::vector<T> parity(nroots);
        ours.encode(sent.data(), parity.data());
        sent.resize(n);
        theirs.encode(sent.data(), &sent[n - nroots]);
        BOOST_TEST(std::ranges::equal(parity, std::span{sent}.last(nroots)));

        const std::size_t erased = trial % 2 == 0 ? 0 : random.between(0, nroots);
        const std::size_t most = (nroots - erased) / 2;
        // Past the bound without erasures, libfec errs only where nroots is odd.
        const bool beyond = trial == 4 && nroots % 2 == 0;
        const std::size_t errors = beyond ? most + 1 : trial < 2 ? most : random.between(0, most);
        Indices wrong = random.distinct(erased + errors, n);
        const Indices erasures(wrong.data(), wrong.data() + erased);
        // Some erased symbols are right.
        wrong.erase(wrong.begin(), wrong.begin() + static_cast<int>(random.below(erased + 1)));
        const std::vector<T> received = corrupted(sent, wrong, q, random);

        const LibfecOutcome<T> outcome = outcome_of(ours, received, erasures, nroots);
        if (!beyond || outcome.count >= 0) {
            BOOST_TEST((outcome == outcome_of(theirs, received, erasures, nroots)));
        }
        BOOST_TEST((beyond || outcome.word == sent));
        BOOST_TEST((outcome.count >= 0 || outcome.word == received));
    }
}

BOOST_AUTO_TEST_CASE(random_codes_of_every_symbol_size) {
    const Library* theirs = libfec();
    Random random{1};
    for (int symsize = 2; theirs != nullptr && symsize <= 16; ++symsize) {
        for (int code = 0; code < (symsize <= 8 ? 25 : 3); ++code) {
            const c::LibfecParameters p = random_libfec_parameters(symsize, random);
            compare(calls_of(our_library().ints, p), calls_of(theirs->ints, p), p, random);
            if (symsize <= 8) {
                compare(calls_of(our_library().chars, p), calls_of(theirs->chars, p), p, random);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(ccsds_at_every_pad) {
    const Library* theirs = libfec();
    Random random{2};
    for (int pad = 0; theirs != nullptr && pad <= 222; ++pad) {
        for (const auto basis : {&Library::conventional, &Library::dual}) {
            compare(calls_of(our_library().*basis, pad), calls_of(theirs->*basis, pad),
                    {8, 0x187, 112, 11, 32, pad}, random);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_same_edges_of_the_parameters) {
    const Library* theirs = libfec();
    if (theirs == nullptr) {
        return;
    }
    const std::vector<c::LibfecParameters> edges{
        {0, 1, 0, 1, 0, 0},          {-1, 3, 0, 1, 0, 0},      {1, 3, 0, 1, 0, 0},
        {1, 3, 0, 1, 1, 0},          {2, 7, 3, 2, 2, 0},       {2, 7, 0, 1, 3, 0},
        {8, 0x1d, 0, 1, 4, 0},       {8, 0x11c, 0, 1, 4, 0},   {8, 0, 0, 1, 4, 0},
        {8, 0x11d, -1, 1, 4, 0},     {8, 0x11d, 255, 1, 4, 0}, {8, 0x11d, 256, 1, 4, 0},
        {8, 0x11d, 0, 0, 4, 0},      {8, 0x11d, 0, 254, 4, 0}, {8, 0x11d, 0, 256, 4, 0},
        {8, 0x11d, 0, 1, -1, 0},     {8, 0x11d, 0, 1, 0, 0},   {8, 0x11d, 0, 1, 254, 0},
        {8, 0x11d, 0, 1, 255, 0},    {8, 0x11d, 0, 1, 4, -1},  {8, 0x11d, 0, 1, 4, 250},
        {8, 0x11d, 0, 1, 4, 251},    {9, 0x211, 0, 1, 4, 0},   {16, 0x1100b, 1, 1, 4, 0},
        {8, 0x11d, 0, 1, 4, INT_MAX}};
    Random random{3};
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const c::LibfecParameters& p = edges[i];
        BOOST_TEST(!our_library().chars.open(p) == !theirs->chars.open(p), "edge " << i);
        BOOST_TEST(!our_library().ints.open(p) == !theirs->ints.open(p), "edge " << i);
        // libfec's encoder crashes without roots.
        if (p.nroots > 0 && theirs->ints.open(p)) {
            compare(calls_of(our_library().ints, p), calls_of(theirs->ints, p), p, random);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_same_tables) {
    if (const Library* theirs = libfec()) {
        for (const auto& [name, table] : theirs->tables) {
            BOOST_TEST(std::ranges::equal(our_library().tables.at(name), table), name);
            BOOST_TEST(std::ranges::equal(our_ka9q_library().tables.at(name), table), name);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
