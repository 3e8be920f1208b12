// The counts of wrong frames and of those that maximum likelihood loses, against brute force.
#include "apps/common/channel.hpp"
#include "simulate/runs.hpp"

#include <rslist/encoder.hpp>
#include <rslist/frame.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <bit>

BOOST_AUTO_TEST_SUITE(limit_counts)

using namespace rslist;
using namespace rslist::apps;
using rslist::testing::Figures;
using rslist::testing::simulated;

struct Setting {
    ChannelKind channel;
    SoftKind given;
    std::size_t depth;
    double offset;
};

struct Tally {
    int lost = 0;
    int wrong = 0;
    int lost_to_ml = 0; ///< Some codeword is likelier than the one sent.
    int proven = 0;     ///< The decoder's answer or one of its candidates is.
};

/// RS(7,3) over GF(8), with all of its 512 codewords.
class BruteForce {
public:
    using Word = std::vector<Symbol>;
    static constexpr double ebn0 = 2;
    static constexpr int frames = 200;

    explicit BruteForce(const Setting& setting) : setting_{setting} {
        const Encoder encoder{code_};
        for (Symbol i = 0; i < 512; ++i) {
            encoder.encode(Word{i / 64, i / 8 % 8, i % 8}, codewords_.emplace_back(7));
        }
    }

    /// Draws the frames as the command does with seed 0.
    Tally run() {
        const std::uint64_t key = Random{0, std::bit_cast<std::uint64_t>(ebn0), 0, 0}.bits();
        Channel channel{
            code_, {setting_.channel, ebn0}, setting_.depth, {.offset = setting_.offset}};
        FrameCodec codec{code_, setting_.depth};
        Tally tally;
        for (std::uint64_t frame = 0; frame < frames; ++frame) {
            Random random{key, frame};
            Word message(codec.message_length());
            std::ranges::generate(message, [&] { return random.below(8); });
            sent_.resize(codec.frame_length());
            codec.encode(message, sent_);
            channel.transmit(sent_, random);
            std::vector<float> given;
            channel.append_soft(setting_.given, given);
            exact_.clear();
            channel.append_likelihoods(exact_);
            Word decoded = channel.received();
            const SoftInput soft{setting_.given, given};
            count(soft, decoded, codec.decode(soft, decoded), tally);
        }
        return tally;
    }

private:
    [[nodiscard]] Word word_of(const Word& frame, std::size_t index) const {
        Word word;
        for (std::size_t place = index; place < frame.size(); place += setting_.depth) {
            word.push_back(frame[place]);
        }
        return word;
    }

    [[nodiscard]] double log_likelihood(const Word& word, std::size_t index) const {
        double sum = 0;
        for (std::size_t i = 0; i < word.size(); ++i) {
            const std::size_t place = i * setting_.depth + index;
            if (setting_.channel == ChannelKind::fsk) {
                sum += std::log(exact_[8 * place + word[i]]);
                continue;
            }
            for (std::size_t bit = 0; bit < 3; ++bit) {
                sum -= ((word[i] >> (2 - bit)) & 1U) == 0 ? 0 : exact_[3 * place + bit];
            }
        }
        return sum;
    }

    void count(const SoftInput& soft, const Word& decoded, std::span<const Result> results,
               Tally& tally) {
        const bool claimed = std::ranges::all_of(results, &Result::operator bool);
        if (claimed && decoded == sent_) {
            return;
        }
        const auto lists = unguarded_.list(soft);
        bool by_found = false;
        bool by_any = false;
        for (std::size_t index = 0; index < setting_.depth; ++index) {
            const double own = log_likelihood(word_of(sent_, index), index);
            const auto beats = [&](const Word& word) { return log_likelihood(word, index) > own; };
            by_found = by_found || (results[index] && beats(word_of(decoded, index))) ||
                       std::ranges::any_of(lists[index], beats, &Candidate::codeword);
            by_any = by_any || std::ranges::any_of(codewords_, beats);
        }
        ++tally.lost;
        tally.wrong += claimed ? 1 : 0;
        tally.proven += by_found ? 1 : 0;
        tally.lost_to_ml += by_any ? 1 : 0;
    }

    Code code_ = Code::cyclic({.field = Field::binary(3), .n = 7, .k = 3});
    Setting setting_;
    FrameCodec unguarded_{code_, setting_.depth, {.max_false_accept = 1}};
    std::vector<Word> codewords_;
    Word sent_;
    std::vector<float> exact_;
};

BOOST_AUTO_TEST_CASE(the_counts_are_those_of_brute_force_or_a_lower_bound) {
    for (const Setting& setting : {Setting{ChannelKind::bpsk, SoftKind::llr, 1, 0},
                                   Setting{ChannelKind::bpsk, SoftKind::samples, 2, 0.3},
                                   Setting{ChannelKind::fsk, SoftKind::probabilities, 2, 0},
                                   Setting{ChannelKind::fsk, SoftKind::powers, 1, 0}}) {
        const std::string flags = fmt::format(
            "--field 2^3 -n 7 -k 3 --decoders soft --ebn0 {} --frames {} --channel {} --soft {} "
            "--interleave {} {}",
            BruteForce::ebn0, BruteForce::frames, name(setting.channel), name(setting.given),
            setting.depth,
            setting.offset == 0 ? "" : fmt::format("--impair offset:{}", setting.offset));
        BOOST_TEST_INFO_SCOPE(flags);
        const Tally tally = BruteForce{setting}.run();
        const Figures row = simulated(flags)[0];
        BOOST_TEST(row["frame_errors"] == tally.lost);
        BOOST_TEST(row["undetected"] == tally.wrong);
        BOOST_TEST(row["ml_errors"] == tally.proven);
        BOOST_TEST(row["ml_errors"] <= tally.lost_to_ml);
        BOOST_TEST(row["ml_errors"] > tally.lost_to_ml / 2);
    }
}

BOOST_AUTO_TEST_CASE(a_tie_is_no_proof) {
    const Figures row = simulated(
        "--field 2^3 -n 7 -k 3 --decoders soft --ebn0 5 --impair dropout:7 --frames 50")[0];
    BOOST_TEST(row["frame_errors"] == 50);
    BOOST_TEST(row["ml_errors"] == 0);
}

BOOST_AUTO_TEST_SUITE_END()
