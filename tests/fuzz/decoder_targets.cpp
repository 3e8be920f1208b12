// The decoders, through the public interface, on codes small enough to list every codeword.
#include "fuzz/choices.hpp"
#include "fuzz/targets.hpp"

#include <rslist/rslist.hpp>

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <set>

namespace rslist::fuzz {
namespace {

using Word = std::vector<Symbol>;

constexpr std::size_t most_codewords = 1000;
/// Keeps the costliest radii from starving the others.
constexpr double most_seconds = 0.002;
constexpr std::array solvers{Solver::automatic, Solver::koetter, Solver::approximant,
                             Solver::hankel, Solver::toeplitz};

/// Throws Error for choices that make no code.
Code choose_code(Choices& choices) {
    static const std::array fields{Field::binary(2), Field::binary(3), Field::binary(4),
                                   Field::binary(5), Field::prime(2),  Field::prime(3),
                                   Field::prime(7),  Field::prime(13), Field::prime(17)};
    const Field& field = fields.at(choices.below(fields.size()));
    const std::size_t q = field.size();
    const std::size_t n = q - choices.below(q);
    std::size_t largest_k = 0;
    for (std::size_t count = q; count <= most_codewords && largest_k < n; count *= q) {
        ++largest_k;
    }
    const std::size_t k = 1 + choices.below(largest_k);
    Word points(n);
    std::iota(points.begin(), points.end(), q - n);
    std::rotate(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(choices.below(n)),
                points.end());
    Word multipliers(n);
    std::ranges::generate(multipliers, [&, step = choices.below(q), i = std::size_t{0}]() mutable {
        return 1 + step * i++ % (q - 1);
    });
    const std::size_t small = 1 + choices.below(3);
    switch (choices.below(8)) {
    case 0:
    case 1:
        return Code::cyclic({field, n, k, choices.below(q), small});
    case 2:
        return Code::cyclic({field, n, k}).omitting({.punctured = {choices.below(n)}});
    case 3:
        return Code::folded({field, n - n % small, k, small, 1 + choices.below(small)});
    case 4:
        return Code::parvaresh_vardy({field, k, points, 2 + choices.below(q), small});
    default:
        return Code::evaluation({field, k, points, multipliers, small > 1});
    }
}

std::vector<Word> every_codeword(const Code& code) {
    const Encoder encoder{code};
    std::vector<Word> codewords;
    Word message(code.dimension());
    for (std::size_t digit = 0; digit < message.size();) {
        encoder.encode(message, codewords.emplace_back(code.length()));
        for (digit = 0; digit < message.size() && ++message[digit] == code.field().size();
             ++digit) {
            message[digit] = 0;
        }
    }
    return codewords;
}

/// A word whose positions come from three codewords and from noise, as that makes long lists.
struct Reception {
    Word word;
    std::vector<std::size_t> erasures;

    Reception(const Code& code, const std::vector<Word>& codewords, Choices& choices) {
        std::array<const Word*, 3> sources{};
        for (const Word*& source : sources) {
            source = &codewords[(choices.below(256) * 4 + choices.below(4)) % codewords.size()];
        }
        for (std::size_t position = 0; position < code.positions(); ++position) {
            const std::size_t fate = choices.below(12);
            if (fate == 11) {
                erasures.push_back(position);
            }
            for (std::size_t i = 0; i < code.block_size(); ++i) {
                word.push_back(fate < 8 ? (*sources.at(fate % 3))[word.size()]
                                        : choices.below(code.field().size()));
            }
        }
    }

    [[nodiscard]] std::vector<std::size_t> errors(const Word& codeword, std::size_t block) const {
        std::set<std::size_t> positions;
        for (std::size_t i = 0; i < word.size(); ++i) {
            if (word[i] != codeword[i] && !std::ranges::binary_search(erasures, i / block)) {
                positions.insert(i / block);
            }
        }
        return {positions.begin(), positions.end()};
    }
};

void expect_codeword(const Code& code, const Candidate& candidate) {
    Word encoded(code.length());
    Encoder{code}.encode(candidate.message, encoded);
    expect(encoded == candidate.codeword, "a candidate is the codeword of its message");
}

std::vector<Word> codewords_of(const CandidateList& list) {
    std::vector<Word> codewords;
    for (const Candidate& candidate : list) {
        codewords.push_back(candidate.codeword);
    }
    return codewords;
}

/// Nothing if the planner refuses the options, which is its right.
std::optional<Decoder> decoder_for(const Code& code, const DecoderOptions& options,
                                   std::size_t erasures) {
    try {
        if (erasures < code.distance()) {
            static_cast<void>(plan(code, options, erasures));
        }
        return Decoder{code, options};
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// `near` is every codeword within the radius, in the order of a list.
void check_hard(Decoder& decoder, const Reception& received, const std::vector<Word>& near) {
    const std::size_t block = decoder.code().block_size();
    const CandidateList list = decoder.list(received.word, received.erasures);
    expect(codewords_of(list) == near, "the list is every codeword within the radius, in order");
    for (const Candidate& candidate : list) {
        expect_codeword(decoder.code(), candidate);
        expect(candidate.positions == received.errors(candidate.codeword, block), "its positions");
    }
    Status status = list.empty() ? Status::failed : Status::decoded;
    if (list.size() > 1 && list[0].errors() == list[1].errors()) {
        status = Status::ambiguous;
    }
    Word word = received.word;
    const Result result = decoder.decode(word, received.erasures);
    expect(result.status() == status && list.result().status() == status, "the status is right");
    expect(word == (result ? near.front() : received.word), "decode gives the best, or no change");
}

std::vector<Word> within(const Code& code, std::vector<Word> codewords, const Reception& received,
                         std::size_t radius) {
    const auto distance = [&](const Word& c) {
        return received.errors(c, code.block_size()).size();
    };
    std::erase_if(codewords, [&](const Word& codeword) {
        return received.erasures.size() >= code.distance() || distance(codeword) > radius;
    });
    std::ranges::sort(codewords);
    std::ranges::stable_sort(codewords, {}, distance);
    return codewords;
}

bool check_every_mode(const Code& code, Choices& choices) {
    const std::vector<Word> codewords = every_codeword(code);
    const std::size_t radius = choices.below(code.distance());
    const Reception received{code, codewords, choices};
    const std::vector<Word> near = within(code, codewords, received, radius);
    bool checked = false;
    for (const Mode mode : {Mode::automatic, Mode::unique, Mode::gs, Mode::wu, Mode::search}) {
        for (const Solver solver : solvers) {
            const DecoderOptions options{
                .radius = radius, .mode = mode, .solver = solver, .max_seconds = most_seconds};
            if (auto decoder = decoder_for(code, options, received.erasures.size())) {
                check_hard(*decoder, received, near);
                checked = true;
            }
        }
    }
    return checked;
}

/// Values that lean towards the received word, with strengths from 0 to the extremes of a double.
std::vector<double> soft_values(const Code& code, const Word& word, bool bitwise,
                                Choices& choices) {
    using Real = std::numeric_limits<double>;
    const std::array extremes{
        0.0,        Real::denorm_min(), 1e-300, 1e300, bitwise ? Real::infinity() : Real::max(),
        Real::max()};
    const auto strength = [&] {
        const std::size_t choice = 255 - choices.below(256);
        return choice < extremes.size() ? extremes.at(choice) : static_cast<double>(choice) / 32;
    };
    std::vector<double> values;
    for (const Symbol symbol : word) {
        if (bitwise) {
            for (unsigned bit = code.field().bits(); bit-- > 0;) {
                values.push_back(((symbol >> bit) & 1U) == 0 ? strength() : -strength());
            }
            continue;
        }
        const std::size_t row = values.size();
        values.resize(row + code.field().size(), choices.below(2) == 0 ? 0 : 0.1);
        values[row + choices.below(code.field().size())] = strength();
        values[row + symbol] = strength();
    }
    return values;
}

std::vector<Word> check_soft(Decoder& decoder, const SoftWord& soft, Positions erasures) {
    const CandidateList list = decoder.list(soft, erasures);
    double total = 0;
    for (const Candidate& candidate : list) {
        expect_codeword(decoder.code(), candidate);
        expect(candidate.confidence >= 0 && candidate.confidence <= 1, "a confidence is a chance");
        total += candidate.confidence.value_or(0);
    }
    expect(total <= 1 + 1e-9, "the confidences add up to at most 1");
    std::vector<Word> codewords = codewords_of(list);
    const Word untouched(decoder.code().length(), 0xee);
    Word word = untouched;
    const bool decoded{decoder.decode(soft, word, erasures)};
    expect(decoded ? std::ranges::count(codewords, word) == 1 : word == untouched,
           "decode gives a listed codeword, or no change");
    return codewords;
}

bool check_every_solver(const Code& code, Choices& choices) {
    if (code.family() != Family::reed_solomon) {
        return false;
    }
    const std::size_t kind = choices.below(code.field().is_binary() ? 4 : 2);
    const double lambda = 1 + static_cast<double>(choices.below(16)) / 4;
    const double max_false_accept = choices.below(2) == 0 ? 1 : 1e-9;
    const Reception received{code, every_codeword(code), choices};
    const std::vector<double> values = soft_values(code, received.word, kind >= 2, choices);
    const std::array<SoftWord, 4> kinds{Probabilities{values}, Powers{values}, Llr{values},
                                        Samples{values}};
    std::set<std::vector<Word>> lists;
    for (const Solver solver : solvers) {
        const DecoderOptions options{
            .radius = 0, .solver = solver, .lambda = lambda, .max_false_accept = max_false_accept};
        if (auto decoder = decoder_for(code, options, received.erasures.size())) {
            lists.insert(check_soft(*decoder, kinds.at(kind), received.erasures));
        }
    }
    expect(lists.size() <= 1, "every solver gives the same list");
    return !lists.empty();
}

template <bool (*check)(const Code&, Choices&)>
bool run_on_code(std::string_view input) {
    Choices choices{input};
    std::optional<Code> code;
    try {
        code = choose_code(choices);
    } catch (const Error&) {
        return false;
    }
    return check(*code, choices);
}

} // namespace

Target hard_decoding() {
    return {run_on_code<check_every_mode>, random_seeds()};
}

Target soft_decoding() {
    return {run_on_code<check_every_solver>, random_seeds()};
}

} // namespace rslist::fuzz
