// librslist-fec-ka9q against a model of Karn's libfec, which is built on Debian's.
#include "c/libfec_calls.hpp"
#include "common/effort.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(against_karn)

using namespace rslist;
using namespace rslist::testing;

/// What Karn's decoder gives, less its false successes. `unshortened` is Debian's for the same code
/// with no pad, where a position is Karn's and the pad can be erased like any other symbol.
template <class T>
LibfecOutcome<T> modelled(const Calls<T>& unshortened, const c::LibfecParameters& p,
                          const std::vector<T>& word, const Indices& erasures) {
    const auto nroots = static_cast<std::size_t>(p.nroots);
    LibfecOutcome<T> outcome{word, {erasures.begin(), erasures.end()}, -1};
    outcome.positions.resize(nroots, -1);
    std::vector<T> padded(static_cast<std::size_t>(p.pad));
    padded.insert(padded.end(), word.begin(), word.end());
    const auto is_codeword = [&](std::vector<T> full) {
        std::vector<T> parity(nroots);
        unshortened.encode(full.data(), parity.data());
        return std::ranges::equal(parity, std::span{full}.last(nroots));
    };
    if (is_codeword(padded)) {
        outcome.count = 0;
        return outcome;
    }
    const std::vector<T> found = outcome_of(unshortened, padded, erasures, nroots).word;
    std::set<std::size_t> listed(erasures.begin(), erasures.end());
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (found[i] != padded[i]) {
            listed.insert(i);
        }
    }
    if (!is_codeword(found) || 2 * listed.size() - erasures.size() > nroots ||
        !std::equal(found.begin(), found.begin() + p.pad, padded.begin())) {
        return outcome;
    }
    outcome.word.assign(found.begin() + p.pad, found.end());
    outcome.count = static_cast<int>(listed.size());
    std::ranges::copy(listed, outcome.positions.begin());
    std::ranges::sort(std::span{outcome.positions}.first(listed.size()), {}, [&](int position) {
        return (std::int64_t{p.prim} * (position + 1) - 1) %
               static_cast<std::int64_t>(found.size());
    });
    return outcome;
}

/// How often each kind of word came up, so that none goes untested.
struct Seen {
    int clean = 0;
    int failed = 0;
    int corrected = 0;
    int with_pad_erased = 0;

    void require_all() const {
        BOOST_TEST(std::min({clean, failed, corrected, with_pad_erased}) > 0);
    }
};

enum class Damage { none, within_bound, at_bound, past_bound, in_pad };

/// A word of the code, and erasures as Karn counts them.
template <class T>
std::pair<std::vector<T>, Indices> damaged(const Calls<T>& unshortened,
                                           const c::LibfecParameters& p, Damage damage,
                                           bool with_erasures, Random& random) {
    const std::size_t q = std::size_t{1} << p.symsize;
    const auto pad = static_cast<std::size_t>(p.pad);
    const auto nroots = static_cast<std::size_t>(p.nroots);
    const std::size_t n = q - 1 - pad;
    const std::size_t erased = with_erasures ? random.between(1, nroots) : 0;
    Indices erasures = random.distinct(random.between(0, std::min(erased, pad)), pad);
    const std::size_t in_buffer = erased - erasures.size();

    std::vector<T> full(q - 1);
    std::ranges::copy(random.symbols<T>(n - nroots, q), &full[pad]);
    if (damage == Damage::in_pad && pad > 0) {
        // The nearest word of the full code is none of the shortened one.
        full[erasures.empty() ? random.below(pad) : erasures.front()] = 1;
    }
    unshortened.encode(full.data(), &full[q - 1 - nroots]);

    const std::size_t most = (nroots - erased) / 2;
    const std::size_t errors = damage == Damage::past_bound ? most + 1
                               : damage == Damage::at_bound ? most
                                                            : random.between(0, most);
    Indices wrong = random.distinct(in_buffer + errors, n);
    for (const std::size_t position : std::span{wrong}.first(in_buffer)) {
        erasures.insert(erasures.begin() + static_cast<int>(random.below(erasures.size() + 1)),
                        position + pad);
    }
    // Some erased symbols are right.
    const std::size_t right = damage == Damage::none ? wrong.size() : random.below(in_buffer + 1);
    wrong.erase(wrong.begin(), wrong.begin() + static_cast<int>(right));
    return {corrupted(std::vector<T>(full.begin() + p.pad, full.end()), wrong, q, random),
            erasures};
}

template <class T>
void compare(const Calls<T>& ours, const Calls<T>& unshortened, const c::LibfecParameters& p,
             Random& random, Seen& seen) {
    BOOST_TEST_INFO_SCOPE(p.symsize << ", " << p.gfpoly << ", " << p.fcr << ", " << p.prim << ", "
                                    << p.nroots << ", " << p.pad);
    const auto nroots = static_cast<std::size_t>(p.nroots);
    for (const Damage damage : {Damage::none, Damage::within_bound, Damage::at_bound,
                                Damage::past_bound, Damage::in_pad}) {
        for (const bool with_erasures : {false, true}) {
            auto [word, erasures] = damaged(unshortened, p, damage, with_erasures, random);
            const LibfecOutcome<T> expected = modelled(unshortened, p, word, erasures);
            BOOST_TEST((outcome_of(ours, word, erasures, nroots) == expected));
            ++(expected.count == 0  ? seen.clean
               : expected.count < 0 ? seen.failed
                                    : seen.corrected);
            if (expected.count > 0 && with_erasures &&
                std::cmp_less(std::ranges::min(erasures), p.pad)) {
                ++seen.with_pad_erased;
            }
            if (damage == Damage::none) {
                std::vector<T> parity(nroots);
                ours.encode(word.data(), parity.data());
                BOOST_TEST(std::ranges::equal(parity, std::span{word}.last(nroots)));
            }
        }
    }
}

/// The `_int` functions, and the `_char` ones if the symbols fit.
void compare_general(const Library& debian, const c::LibfecParameters& p, Random& random,
                     Seen& seen) {
    c::LibfecParameters whole = p;
    whole.pad = 0;
    compare(calls_of(our_ka9q_library().ints, p), calls_of(debian.ints, whole), p, random, seen);
    if (p.symsize <= 8) {
        compare(calls_of(our_ka9q_library().chars, p), calls_of(debian.chars, whole), p, random,
                seen);
    }
}

BOOST_AUTO_TEST_CASE(char_and_int_at_every_pad) {
    if (const Library* debian = libfec()) {
        Random random{1};
        Seen seen;
        for (c::LibfecParameters p : {c::LibfecParameters{8, 0x11d, 0, 1, 10, 0},
                                      {4, 0x13, 2, 7, 3, 0},
                                      {6, 0x43, 3, 5, 20, 0},
                                      {9, 0x211, 1, 2, 4, 0}}) {
            for (; p.pad + p.nroots + 1 < 1 << p.symsize; ++p.pad) {
                compare_general(*debian, p, random, seen);
            }
        }
        seen.require_all();
    }
}

BOOST_AUTO_TEST_CASE(ccsds_at_every_pad) {
    if (const Library* debian = libfec()) {
        Random random{2};
        for (const auto basis : {&Library::conventional, &Library::dual}) {
            Seen seen;
            for (int pad = 0; pad <= 222; ++pad) {
                compare(calls_of(our_ka9q_library().*basis, pad), calls_of(debian->*basis, 0),
                        {8, 0x187, 112, 11, 32, pad}, random, seen);
            }
            seen.require_all();
        }
    }
}

BOOST_AUTO_TEST_CASE(random_codes_of_every_symbol_size) {
    if (const Library* debian = libfec()) {
        Random random{3};
        Seen seen;
        for (int symsize = 2; symsize <= 16; ++symsize) {
            for (std::size_t code = 0; code < repeats(symsize <= 8 ? 20 : 1); ++code) {
                compare_general(*debian, random_libfec_parameters(symsize, random), random, seen);
            }
        }
        seen.require_all();
    }
}

struct SmallWord {
    Calls<unsigned char> calls = calls_of(our_ka9q_library().chars, {8, 0x11d, 0, 1, 4, 241});
    Bytes word = small_word;

    bool gives(const Indices& erasures, std::vector<int> positions) const {
        const auto count = static_cast<int>(positions.size());
        positions.resize(4, -1);
        return outcome_of(calls, word, erasures, 4) ==
               LibfecOutcome<unsigned char>{small_word, positions, count};
    }
};

BOOST_FIXTURE_TEST_CASE(two_errors_are_listed_with_the_pad, SmallWord) {
    word[0] = 0xff;
    word[13] = 0xeb;
    BOOST_TEST(gives({}, {241, 254}));
    BOOST_TEST(calls.decode(word.data(), nullptr, 0) == 2);
}

BOOST_FIXTURE_TEST_CASE(an_erasure_that_was_right_is_listed, SmallWord) {
    word[3] = 0xff;
    BOOST_TEST(gives({244, 246}, {244, 246}));
}

BOOST_FIXTURE_TEST_CASE(an_erasure_in_the_pad_costs_one_parity_symbol, SmallWord) {
    word[3] = 0xff;
    BOOST_TEST(gives({240, 0}, {0, 240, 244}));
    BOOST_TEST(outcome_of(calls, word, {0, 1, 2}, 4).count == -1);
}

BOOST_FIXTURE_TEST_CASE(a_bad_list_gives_exactly_minus_one, SmallWord) {
    word[3] = 0xff;
    const Bytes received = word;
    for (const std::vector<int>& list : {std::vector{255}, {-1}, {INT_MIN}, {0, 1, 2, 3, 244}}) {
        std::vector<int> given = list;
        BOOST_TEST(calls.decode(word.data(), given.data(), static_cast<int>(list.size())) == -1);
        BOOST_TEST((given == list && word == received));
    }
}

BOOST_AUTO_TEST_SUITE_END()
