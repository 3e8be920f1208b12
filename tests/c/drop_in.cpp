// What the drop-in promises beyond libfec.
#include "c/allocations.hpp"
#include "c/libfec_calls.hpp"
#include "codec/channel.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(drop_in)

using namespace rslist;
using namespace rslist::testing;

struct SmallHandle {
    const GeneralFunctions<unsigned char>& chars = our_library().chars;
    std::shared_ptr<void> rs = chars.open({8, 0x11d, 0, 1, 4, 241});
    Bytes word = small_word;
    std::vector<int> positions;

    int decode(const std::vector<int>& erasures = {}) {
        positions = erasures;
        positions.resize(std::max<std::size_t>(erasures.size(), 4));
        const Bytes before = word;
        const int count = chars.decode(rs.get(), word.data(), positions.data(),
                                       static_cast<int>(erasures.size()));
        BOOST_TEST((count >= 0 || word == before));
        positions.resize(static_cast<std::size_t>(std::max(count, 0)));
        return count;
    }
};

BOOST_FIXTURE_TEST_CASE(it_returns_the_count_and_the_positions, SmallHandle) {
    word[0] = 0xff;
    word[13] = 0xeb;
    BOOST_TEST(decode() == 2);
    BOOST_TEST((positions == std::vector{0, 13} && word == small_word));

    word[0] = 0xff;
    BOOST_TEST(decode({5, 0}) == 1);
    BOOST_TEST((positions == std::vector{0} && word == small_word));

    word[7] = 0;
    BOOST_TEST(chars.decode(rs.get(), word.data(), nullptr, 0) == 1);
}

BOOST_FIXTURE_TEST_CASE(it_keeps_to_the_bound, SmallHandle) {
    BOOST_TEST(decode({0, 1, 2, 3}) == 0);
    word[0] ^= 1U;
    BOOST_TEST(decode({0, 1, 2, 3, 4}) < 0);
    BOOST_TEST(decode({0, 1, 2, 3}) == 1);
    for (const std::size_t position : {1U, 3U, 5U}) {
        word[position] ^= 1U;
    }
    BOOST_TEST(decode({0}) < 0);
}

BOOST_FIXTURE_TEST_CASE(erasures_may_repeat_but_not_leave_the_word, SmallHandle) {
    word[3] = 0xff;
    BOOST_TEST(decode({14}) < 0);
    BOOST_TEST(decode({-1}) < 0);
    BOOST_TEST(decode({3, 3, 3, 3, 3, 3}) == 1);
    BOOST_TEST(word == small_word);
}

BOOST_FIXTURE_TEST_CASE(null_pointers_and_negative_counts_fail, SmallHandle) {
    int position = 0;
    BOOST_TEST(chars.decode(nullptr, word.data(), nullptr, 0) < 0);
    BOOST_TEST(chars.decode(rs.get(), nullptr, nullptr, 0) < 0);
    word[0] ^= 1U;
    BOOST_TEST(chars.decode(rs.get(), word.data(), nullptr, 1) < 0);
    BOOST_TEST(chars.decode(rs.get(), word.data(), &position, -1) < 0);
    word[0] ^= 1U;
    BOOST_TEST(our_library().dual.decode(nullptr, nullptr, 0, 0) < 0);
    chars.encode(nullptr, word.data(), word.data());
    chars.encode(rs.get(), nullptr, word.data());
    chars.encode(rs.get(), word.data(), nullptr);
    our_library().dual.encode(word.data(), nullptr, 0);
    chars.free(nullptr);
    BOOST_TEST(word == small_word);
}

BOOST_FIXTURE_TEST_CASE(a_correction_in_the_padding_is_a_failure, SmallHandle) {
    rs = chars.open({8, 0x11d, 1, 1, 2, 249});
    word = {0, 0, 0, 0, 0xb3, 0x3b};
    BOOST_TEST(decode() < 0);

    for (const CcsdsFunctions& ccsds : {our_library().conventional, our_library().dual}) {
        Bytes full(255);
        full[9] = 1;
        ccsds.encode(full.data(), &full[223], 0);
        Bytes cut(full.begin() + 10, full.end());
        cut[5] = 1;
        const Bytes before = cut;
        BOOST_TEST(ccsds.decode(cut.data(), nullptr, 0, 10) < 0);
        BOOST_TEST(cut == before);
    }
}

BOOST_FIXTURE_TEST_CASE(symbols_outside_the_field, SmallHandle) {
    rs = chars.open({4, 0x13, 2, 1, 6, 0});
    const Bytes codeword{1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 0, 13, 13, 0, 4};
    word = codeword;
    word[7] = 200;
    Bytes parity(6);
    chars.encode(rs.get(), word.data(), parity.data());
    BOOST_TEST(std::ranges::equal(parity, std::span{codeword}.last(6)));
    BOOST_TEST(decode() < 0);
    BOOST_TEST(decode({6}) < 0);
    BOOST_TEST(decode({7}) == 1);
    BOOST_TEST(word == codeword);
}

BOOST_FIXTURE_TEST_CASE(without_roots_every_word_is_right, SmallHandle) {
    for (const int symsize : {1, 8}) {
        rs = chars.open({symsize, symsize == 1 ? 3 : 0x11d, 0, 1, 0, (1 << symsize) - 2});
        word = {1};
        chars.encode(rs.get(), word.data(), word.data() + 1);
        BOOST_TEST(decode() == 0);
        BOOST_TEST(decode({0}) == 0);
    }
    rs = chars.open({1, 3, 0, 1, 0, 0});
    word = {2};
    BOOST_TEST(decode() < 0);
    BOOST_TEST(decode({0}) < 0);
}

/// Whether the codeword `word` gives 0 with every kind of bad list, and all stays as it was.
template <class T>
bool ignores_the_list(const Calls<T>& calls, std::vector<T> word, std::size_t nroots) {
    calls.encode(word.data(), &word[word.size() - nroots]);
    const std::vector<T> sent = word;
    std::vector<int> too_many(word.size());
    std::iota(too_many.begin(), too_many.end(), 0);
    bool right = calls.decode(word.data(), nullptr, 3) == 0;
    for (const std::vector<int>& list : {{244, 246}, {-1}, {INT_MAX}, {3, 3}, {3}, too_many}) {
        std::vector<int> given = list;
        for (const int count : {static_cast<int>(list.size()), -1, INT_MAX}) {
            right &= calls.decode(word.data(), given.data(), count) == 0 && given == list;
        }
    }
    return right && word == sent;
}

BOOST_AUTO_TEST_CASE(a_codeword_gives_0_before_the_list_is_read) {
    for (const Library* library : {&our_library(), &our_ka9q_library()}) {
        BOOST_TEST(
            ignores_the_list(calls_of(library->chars, {8, 0x11d, 0, 1, 4, 241}), small_word, 4));
        BOOST_TEST(ignores_the_list(calls_of(library->ints, {10, 0x409, 0, 1, 6, 1003}),
                                    std::vector<unsigned>(20, 777), 6));
        for (const int pad : {0, 200}) {
            const Bytes word(static_cast<std::size_t>(255 - pad), 7);
            BOOST_TEST(ignores_the_list(calls_of(library->conventional, pad), word, 32));
            BOOST_TEST(ignores_the_list(calls_of(library->dual, pad), word, 32));
        }
    }
}

BOOST_AUTO_TEST_CASE(parameters_that_make_no_code_are_refused) {
    BOOST_TEST(!our_library().chars.open({8, 0x11b, 0, 1, 4, 0}));
    BOOST_TEST(!our_library().chars.open({8, 0x11b, 0, 1, 4, 241}));
    BOOST_TEST(!our_library().chars.open({8, 0x11d, 0, 3, 4, 0}));
    BOOST_TEST(!our_library().ints.open({17, 0x20009, 0, 1, 4, 0}));
    BOOST_TEST(!our_library().ints.open({32, 0, 0, 1, 4, 0}));
}

BOOST_AUTO_TEST_CASE(a_pad_that_leaves_no_data) {
    for (const int pad : {-1, 223, 255, 100000}) {
        Bytes parity(32, 1);
        BOOST_TEST(our_library().conventional.decode(parity.data(), nullptr, 0, pad) < 0);
        our_library().dual.encode(parity.data(), parity.data(), pad);
        BOOST_TEST(parity == Bytes(32));
    }
}

/// The allocations of many encodings and decodings after those of one clean word.
/// `round_trip(errors, erasures)` says whether it decoded.
template <class RoundTrip>
std::size_t later_allocations(const RoundTrip& round_trip) {
    round_trip(0, 0);
    const std::size_t before = allocations();
    int decoded = 0;
    for (int errors = 0; errors <= 20; ++errors) {
        decoded += round_trip(errors, 0) ? 1 : 0;
        decoded += round_trip(errors, errors) ? 1 : 0;
    }
    const std::size_t count = allocations() - before;
    BOOST_TEST(decoded == 17 + 21);
    return count;
}

BOOST_AUTO_TEST_CASE(only_the_first_word_allocates) {
    const Library& library = our_library();
    std::vector<int> positions(32);
    const auto spoil = [&](auto& word, int errors) {
        std::iota(positions.begin(), positions.end(), 0);
        std::for_each_n(word.begin(), errors, [](auto& symbol) { symbol ^= 0x21U; });
    };
    Bytes bytes(255);
    BOOST_TEST(0U == later_allocations([&](int errors, int erasures) {
                   const int pad = 3 * errors;
                   library.dual.encode(bytes.data(), &bytes[223] - pad, pad);
                   spoil(bytes, errors);
                   return library.dual.decode(bytes.data(), positions.data(), erasures, pad) >= 0;
               }));

    const std::size_t before = allocations();
    const auto rs = library.ints.open({10, 0x409, 0, 1, 32, 479});
    BOOST_TEST(allocations() > before + 1, "the count sees inside the library");
    std::vector<unsigned> wide(544);
    BOOST_TEST(0U == later_allocations([&](int errors, int erasures) {
                   library.ints.encode(rs.get(), wide.data(), &wide[512]);
                   spoil(wide, errors);
                   return library.ints.decode(rs.get(), wide.data(), positions.data(), erasures) >=
                          0;
               }));
}

BOOST_FIXTURE_TEST_CASE(a_handle_for_each_word_builds_its_tables_once, SmallHandle) {
    const auto open = [&] { return chars.init(8, 0x11d, 0, 1, 4, 241); };
    chars.free(open());
    const std::size_t start = allocations();
    static_cast<void>(default_kernel());
    const std::size_t before = allocations();
    void* again = open();
    const std::size_t after = allocations();
    BOOST_TEST(after - before == before - start, "it only looks up the kernel");
    BOOST_TEST(chars.decode(again, word.data(), nullptr, 0) == 0);

    const auto other = chars.open({8, 0x11d, 0, 1, 4, 241});
    BOOST_TEST((other.get() != again && again != rs.get()));
    chars.free(again);
}

BOOST_AUTO_TEST_SUITE_END()
