#include "decoder/soft/osd_bits/osd_bits.hpp"

#include "common/effort.hpp"
#include "decoder/channels.hpp"
#include "encoder/reed_solomon.hpp"
#include "wire/layout.hpp"

#include <boost/test/unit_test.hpp>

#include <limits>

BOOST_AUTO_TEST_SUITE(osd_bits)

using namespace rslist;
using namespace rslist::testing;
using detail::Evidence;
using detail::OsdBits;
using detail::OsdBitsStage;
using Stages = std::vector<OsdBitsStage>;

/// For a code whose wire word is its canonical word.
OsdBits search_for(const Code& code) {
    const detail::CanonicalCode& canonical = code.model().canonical();
    return code.field().symbol_bytes() == 1 ? OsdBits{detail::grs_of<detail::ByteField>(canonical)}
                                            : OsdBits{detail::grs_of<detail::WordField>(canonical)};
}

Stages stages_up_to(unsigned effort, const Code& code, bool from_rows = false) {
    Stages stages =
        detail::osd_bits_stages(code.field(), code.length(), code.dimension(), from_rows);
    std::erase_if(stages, [&](const OsdBitsStage& stage) { return stage.effort > effort; });
    return stages;
}

Evidence from_ratios(const Code& code, const std::vector<float>& ratios) {
    const unsigned bits = code.field().bits();
    Evidence evidence;
    evidence.alphabet = code.field().size();
    evidence.decisions.resize(code.length());
    for (unsigned bit = bits; bit-- > 0;) {
        evidence.flips.push_back(Symbol{1} << bit);
    }
    for (std::size_t i = 0; i < ratios.size(); ++i) {
        evidence.decisions[i / bits] |= ratios[i] < 0 ? evidence.flips[i % bits] : 0;
        evidence.values.push_back(std::abs(ratios[i]));
    }
    return evidence;
}

Evidence rows_from_ratios(const Code& code, const std::vector<float>& ratios) {
    const Table table = table_of_ratios(code, ratios);
    Evidence evidence = from_ratios(code, ratios);
    evidence.form = Evidence::Form::rows;
    evidence.values.assign(table.begin(), table.end());
    return evidence;
}

/// All that the stages offer when nothing is taken.
std::vector<Word> all_offers(OsdBits& search, const Evidence& evidence, const Stages& stages) {
    std::vector<Word> offers;
    search.start(evidence);
    for (const OsdBitsStage& stage : stages) {
        const std::size_t before = offers.size();
        BOOST_REQUIRE(!search.run(stage, [&](std::span<const Symbol> codeword) {
            offers.emplace_back(codeword.begin(), codeword.end());
            return false;
        }));
        BOOST_REQUIRE_LE(offers.size() - before, stage.offers);
    }
    return offers;
}

bool finds(OsdBits& search, const Stages& stages, const Word& sent) {
    return std::ranges::any_of(stages, [&](const OsdBitsStage& stage) {
        return search.run(stage, [&](auto word) { return std::ranges::equal(word, sent); });
    });
}

void require_distinct_codewords(const Code& code, const std::vector<Word>& words) {
    for (const Word& word : words) {
        BOOST_REQUIRE(word == encoded(code, {word.data(), word.data() + code.dimension()}));
    }
    BOOST_REQUIRE_EQUAL(std::set(words.begin(), words.end()).size(), words.size());
}

double lost_likelihood(const Evidence& evidence, const Word& word) {
    double sum = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        for (std::size_t bit = 0; bit < evidence.flips.size(); ++bit) {
            const bool wrong = ((word[i] ^ evidence.decisions[i]) & evidence.flips[bit]) != 0;
            sum += wrong ? evidence.at(i)[bit] : 0;
        }
    }
    return sum;
}

std::vector<Word> every_codeword(const Code& code) {
    const unsigned bits = code.field().bits();
    std::vector<Word> codewords;
    for (Symbol number = 0; number >> bits * code.dimension() == 0; ++number) {
        Word message;
        for (std::size_t i = 0; i < code.dimension(); ++i) {
            message.push_back((number >> bits * i) % code.field().size());
        }
        codewords.push_back(encoded(code, message));
    }
    return codewords;
}

/// Sizes that rise from 0 to 12 in a random order of the bits. Every third of the `weak` weakest
/// bits is wrong, and so are those at `ranks`.
Evidence planted(const Code& code, const Word& sent, std::size_t weak,
                 const std::vector<std::size_t>& ranks, Random& random) {
    const std::size_t bits = code.field().bits();
    const std::size_t count = code.length() * bits;
    Evidence evidence = from_ratios(code, std::vector<float>(count));
    evidence.decisions = sent;
    const std::vector<std::size_t> order = random.distinct(count, count);
    for (std::size_t rank = 0; rank < count; ++rank) {
        evidence.values[order[rank]] = 12 * std::sqrt(static_cast<float>(rank) / count);
        if ((rank < weak && rank % 3 == 0) || std::ranges::count(ranks, rank) != 0) {
            evidence.decisions[order[rank] / bits] ^= evidence.flips[order[rank] % bits];
        }
    }
    return evidence;
}

std::vector<Code> codes_of_many_shapes() {
    return {Code::cyclic({Field::binary(2), 3, 2}),
            Code::cyclic({Field::binary(5), 31, 18}),
            Code::cyclic({Field::binary(8), 40, 32}),
            Code::cyclic({Field::binary(9), 50, 33}),
            Code::cyclic({Field::binary(16), 30, 23}),
            Code::evaluation({Field::binary(4), 5, {0, 1, 2, 3, 5, 8, 13, 14, 15}}),
            Code::named("il2p-header"),
            Code::named("jt65"),
            Code::named("ccsds-conventional").shortened(70)};
}

BOOST_AUTO_TEST_CASE(the_first_offer_on_a_tiny_code_is_the_likeliest_codeword) {
    Random random{1};
    for (const Code& code :
         {Code::cyclic({Field::binary(2), 3, 1}), Code::cyclic({Field::binary(3), 7, 3}),
          Code::cyclic({Field::binary(4), 15, 2}), Code::cyclic({Field::binary(5), 6, 2}),
          Code::named("aztec-mode-compact")}) {
        const std::vector<Word> codewords = every_codeword(code);
        OsdBits search = search_for(code);
        for (std::size_t trial = 0; trial < repeats(100); ++trial) {
            const Evidence evidence =
                from_ratios(code, bpsk(code, random_codeword(code, random), 1, random));
            const auto lost = [&](const Word& word) { return lost_likelihood(evidence, word); };
            const std::vector<Word> offers = all_offers(search, evidence, stages_up_to(4, code));
            BOOST_REQUIRE(offers.at(0) == *std::ranges::min_element(codewords, {}, lost));
        }
    }
}

BOOST_AUTO_TEST_CASE(finds_errors_beyond_the_pivots_and_among_the_dearest_pivots) {
    const Code code = Code::named("ccsds-conventional");
    const Stages stages = stages_up_to(3, code);
    const std::vector<std::vector<std::size_t>> patterns{
        {}, {2039}, {300, 1500}, {250, 254, 700}, {270, 300, 400, 500}, {252, 262, 270, 280, 290}};
    OsdBits search = search_for(code);
    Random random{2};
    for (std::size_t trial = 0; trial < repeats(10); ++trial) {
        for (const std::vector<std::size_t>& ranks : patterns) {
            const Word sent = random_codeword(code, random);
            search.start(planted(code, sent, 180, ranks, random));
            BOOST_REQUIRE_MESSAGE(finds(search, stages, sent), ranks.size() << " errors");
        }
    }
}

BOOST_AUTO_TEST_CASE(finds_one_error_at_any_rank) {
    const Code code = Code::named("uat-long");
    const Stages stages{{.work = 1U << 15U, .offers = 1}};
    OsdBits search = search_for(code);
    Random random{3};
    for (std::size_t rank = 0; rank < 8 * code.length(); rank += sanitized ? 20 : 1) {
        const Word sent = random_codeword(code, random);
        search.start(planted(code, sent, 40, {rank}, random));
        BOOST_REQUIRE_MESSAGE(finds(search, stages, sent), "rank " << rank);
    }
}

BOOST_AUTO_TEST_CASE(recovers_noisy_words_from_bits_and_from_rows) {
    struct Point {
        Code code;
        double decibels; ///< Hard decoding loses most words here.
        bool from_rows;
    };
    Random random{4};
    for (const auto& [code, decibels, from_rows] :
         {Point{Code::named("ccsds-conventional"), 4.9, false},
          Point{Code::named("ccsds-conventional"), 4.9, true},
          Point{Code::named("kp4"), 5.9, false}, Point{Code::named("jt65"), 4.5, false}}) {
        OsdBits search = search_for(code);
        for (std::size_t trial = 0; trial < repeats(20); ++trial) {
            const Word sent = random_codeword(code, random);
            const std::vector<float> ratios = bpsk(code, sent, decibels, random);
            search.start(from_rows ? rows_from_ratios(code, ratios) : from_ratios(code, ratios));
            BOOST_REQUIRE(finds(search, stages_up_to(2, code, from_rows), sent));
        }
    }
}

BOOST_AUTO_TEST_CASE(fills_erasures_in_any_basis) {
    const Code code = Code::named("ccsds-conventional").shortened(100);
    OsdBits search = search_for(code);
    Random random{5};
    const Word sent = random_codeword(code, random);
    std::vector<float> ratios = bpsk(code, sent, 12, random);
    std::fill_n(ratios.begin() + 80, 8 * 27, 0);
    Evidence bits = from_ratios(code, ratios);
    bits.flips = {0x7b, 0xaf, 0x99, 0xfa, 0x86, 0xec, 0xef, 0x8d};
    bits.decisions[70] ^= bits.flips[2];
    bits.decisions[90] ^= bits.flips[5];
    for (const Evidence& evidence : {bits, rows_from_ratios(code, ratios)}) {
        search.start(evidence);
        BOOST_TEST(finds(search, stages_up_to(2, code), sent));
    }
}

BOOST_AUTO_TEST_CASE(a_move_may_change_many_symbols) {
    const Code code = Code::named("dvb");
    Random random{6};
    const Word sent = random_codeword(code, random);
    Word received = sent;
    detail::MoveList moves;
    for (std::uint32_t move = 0; move < 600; ++move) {
        std::vector<detail::SymbolChange> burst;
        for (std::uint32_t position = move % 200; burst.size() < 4; ++position) {
            burst.push_back({position, static_cast<std::uint16_t>(random.between(1, 255))});
            const bool made = (move < 80 && move % 8 == 0) || move == 150 || move == 330;
            received[position] ^= made ? burst.back().value : 0;
        }
        moves.add(burst, 1 + 0.02F * static_cast<float>(move));
    }
    OsdBits search = search_for(code);
    search.start(received, moves);
    BOOST_TEST(finds(search, stages_up_to(1, code), sent));
}

BOOST_AUTO_TEST_CASE(offers_only_new_codewords_alike_on_every_kernel_and_after_any_word) {
    const Stages stages{{.work = 500, .offers = 3},
                        {.work = sanitized ? 20'000 : 200'000, .offers = 6},
                        {.work = 10'000, .shuffle = 7, .offers = 20}};
    Random random{7};
    for (const Code& code : codes_of_many_shapes()) {
        OsdBits used = search_for(code);
        for (std::size_t trial = 0; trial < 4; ++trial) {
            const std::vector<float> ratios = bpsk(code, random_codeword(code, random), 1, random);
            const Evidence evidence = trial % 2 == 1 && code.field().bits() < 16
                                          ? rows_from_ratios(code, ratios)
                                          : from_ratios(code, ratios);
            const std::vector<Word> offers = all_offers(used, evidence, stages);
            BOOST_REQUIRE(!offers.empty());
            require_distinct_codewords(code, offers);
            for (const Kernel kernel : available_kernels()) {
                OsdBits fresh = search_for(code.with_kernel(kernel));
                BOOST_REQUIRE(all_offers(fresh, evidence, stages) == offers);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(sizes_that_say_nothing_or_are_extreme_still_give_codewords) {
    using Limits = std::numeric_limits<float>;
    const Stages stages{{.work = 5000, .offers = 2}, {.work = 5000, .shuffle = 1, .offers = 4}};
    const std::vector<float> sizes{0, Limits::denorm_min(), 1, Limits::max()};
    Random random{8};
    for (const Code& code : codes_of_many_shapes()) {
        OsdBits search = search_for(code);
        const Word sent = random_codeword(code, random);
        Evidence evidence = planted(code, sent, 0, {1}, random);
        for (std::size_t kind = 0; kind <= sizes.size(); ++kind) {
            for (float& size : evidence.values) {
                size = sizes[kind < sizes.size() ? kind : random.below(sizes.size())];
            }
            const std::vector<Word> offers = all_offers(search, evidence, stages);
            BOOST_REQUIRE(!offers.empty());
            require_distinct_codewords(code, offers);
        }
        evidence.decisions = sent;
        std::ranges::fill(evidence.values, 1);
        BOOST_TEST(all_offers(search, evidence, stages).at(0) == sent);
    }
}

BOOST_AUTO_TEST_CASE(evidence_without_rivals_gives_no_other_word) {
    const Code code = Code::named("p25-lc");
    const Stages stages{{.work = 5000, .shuffle = 1, .offers = 2}};
    OsdBits search = search_for(code);
    Random random{9};
    std::vector<float> ratios = bpsk(code, random_codeword(code, random), 30, random);
    BOOST_TEST(all_offers(search, rows_from_ratios(code, ratios), stages).size() == 1U);
    ratios[5] = -ratios[5];
    Evidence evidence = rows_from_ratios(code, ratios);
    BOOST_TEST(all_offers(search, evidence, stages).empty());
    evidence.form = Evidence::Form::symbols;
    evidence.values.assign(code.length(), 0.9F);
    BOOST_TEST(all_offers(search, evidence, stages).empty());
}

BOOST_AUTO_TEST_CASE(light_sets_are_all_the_sets_up_to_some_weight) {
    using detail::join_label_shift;
    constexpr std::size_t count = 14;
    constexpr std::size_t buckets = 4;
    Random random{10};
    std::vector<detail::LightSets::Item> items{{0, 0}};
    for (std::size_t i = 0; i < count; ++i) {
        const auto weight = static_cast<std::uint16_t>(items.back().weight + random.below(6));
        items.push_back({random.below(buckets) << join_label_shift | 1U << i,
                         std::max<std::uint16_t>(weight, 20)});
    }
    const auto weight_of = [&](std::uint64_t members) {
        std::size_t sum = 0;
        for (; members != 0; members &= members - 1) {
            sum += items[1 + std::countr_zero(members)].weight;
        }
        return sum;
    };
    detail::LightSets sets;
    for (const std::size_t work : {5000U, 300U, 1000U}) {
        sets.build(items, buckets, work);
        const detail::SetJoin join = sets.join(nullptr);
        std::set<std::uint64_t> made;
        std::size_t limit = 0;
        for (std::size_t pair = 0; pair < join.item_count * buckets; ++pair) {
            const std::size_t item = pair / buckets;
            for (const std::uint64_t* set = join.sets + join.starts[pair % buckets];
                 *set >> join_label_shift > item; ++set) {
                const std::uint64_t members = (*set ^ join.items[item]) & detail::join_unlabelled;
                made.insert(members);
                limit = std::max(limit, std::popcount(members) > 1 ? weight_of(members) : 0);
            }
        }
        BOOST_TEST(made.size() <= work);
        BOOST_TEST(made.size() > work / 10);
        for (std::uint64_t members = 0; members < 1U << count; ++members) {
            const bool light = weight_of(members) <= limit || std::popcount(members) == 1;
            BOOST_REQUIRE_EQUAL(made.contains(members), light);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_stages_of_each_effort_keep_to_its_budget) {
    constexpr std::array<double, 5> budgets{0, 20, 170, 1400, 14000};
    for (const Preset& preset : presets()) {
        const CyclicParameters& code = preset.parameters;
        for (const bool from_rows : {false, true}) {
            const Stages stages = detail::osd_bits_stages(code.field, code.n, code.k, from_rows);
            BOOST_TEST(stages.empty() == (from_rows && 2 * code.k < code.n), preset.name);
            BOOST_TEST(std::ranges::is_sorted(stages, {}, &OsdBitsStage::effort));
            double seconds = 0;
            for (const OsdBitsStage& stage : stages) {
                seconds += stage.seconds;
                BOOST_REQUIRE_LE(seconds, 18e-6 * budgets.at(stage.effort) + 1e-12);
            }
        }
    }
    BOOST_TEST(stages_up_to(4, Code::named("ccsds")).front().effort == 1U);
    BOOST_TEST(stages_up_to(4, Code::named("ccsds")).back().effort == 4U);
    BOOST_TEST(stages_up_to(4, Code::named("dmr-lc")).size() == 1U);
    BOOST_TEST(detail::osd_bits_stages(Field::binary(8), 255, 127, false).at(0).effort > 1U);
    BOOST_TEST(detail::osd_bits_stages(Field::binary(16), 4096, 1024, false).empty());
    BOOST_TEST(detail::osd_bits_stages(Field::binary(8), 20, 20, false).empty());
    BOOST_TEST(detail::osd_bits_stages(Field::prime(929), 100, 90, true).empty());
}

BOOST_AUTO_TEST_SUITE_END()
