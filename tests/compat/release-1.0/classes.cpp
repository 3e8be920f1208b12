// Uses every class and function of the C++ interface.
#include "check.hpp"

#include <algorithm>
#include <array>

namespace {

using namespace rslist;

void check_names() {
    CHECK(version().starts_with("1."));
    CHECK(name(Mode::parvaresh_vardy) == "parvaresh-vardy" && name(Mode::kv) == "kv");
    CHECK(name(Solver::koetter) == "koetter" && name(Status::failed) == "failed");
    CHECK(name(Kernel::gfni) == "gfni" && available_kernels().front() == Kernel::portable);
    CHECK(Field::binary(8).kernel() == default_kernel());
    const std::vector<Preset> all = presets();
    const auto dab = std::ranges::find(all, "dabplus", &Preset::name);
    CHECK(dab != all.end() && dab->aliases.at(0) == "dab+" && !dab->description.empty() &&
          dab->parameters.n == 120 && Code::cyclic(dab->parameters).dimension() == 110);
}

void check_codes() {
    const Field field = Field::binary(4, 0x19).with_kernel(Kernel::portable);
    CHECK(field.is_binary() && field.size() == 16 && field.polynomial() == 0x19);
    CHECK(field.bits() == 4 && field.name() == "GF(2^4)" && Field::prime(929).symbol_bytes() == 2);
    CHECK(refuses(ErrorKind::argument, [] { return Field::prime(15); }));

    const Code full = Code::cyclic(at_page_end(CyclicParameters{field, 15, 9, 2, 1, 2, false}));
    CHECK(full.distance() == 7 && full.unique_radius() == 3 && full.field().size() == 16);
    CHECK(full.with_kernel(default_kernel()).field().kernel() == default_kernel());
    const Code cut = full.shortened(12).omitting(at_page_end(Omissions{{11}, {0}}));
    CHECK(cut.length() == 10 && cut.dimension() == 5 && cut.family() == Family::reed_solomon);

    // The message 1, 2 is 1 + 2 X.
    CHECK(codeword(Code::evaluation(at_page_end(EvaluationParameters{
              Field::prime(7), 2, {0, 1, 2}, {1, 1, 2}, false}))) == Bytes{1, 3, 3});
    const Code folded = Code::folded(at_page_end(FoldedParameters{Field::prime(7), 6, 2, 2, 1, 3}));
    CHECK(folded.family() == Family::folded && folded.block_size() == 2 && folded.positions() == 3);
    CHECK(codeword(folded) == Bytes{3, 0, 5, 6, 2, 4});
    // Its square is 4 + 4 X modulo X^2 + 1.
    const Code correlated = Code::parvaresh_vardy(
        at_page_end(ParvareshVardyParameters{Field::prime(7), 2, {0, 1, 2}, 2, 2, {1, 0, 1}}));
    CHECK(correlated.family() == Family::parvaresh_vardy);
    CHECK(codeword(correlated) == Bytes{1, 4, 3, 1, 5, 5});
}

void check_words(const Code& code) {
    const Bytes sent = codeword(code);
    std::vector<Symbol> message(code.dimension());
    Encoder{code}.extract_message(sent, message);
    CHECK(std::ranges::equal(message, counting(code.dimension())));

    Decoder first{code, {.radius = 28}};
    Decoder decoder{std::move(first)};
    first = std::move(decoder);
    Bytes word = damaged(sent, 28);
    const CandidateList list = first.list(word);
    CHECK(list.result() && list.size() == 1 && list.best() == &list[0] && list[0].accepted);
    CHECK(list[0].message == message && std::ranges::equal(list[0].codeword, sent));
    CHECK(list[0].errors() == 28 && !list[0].confidence);
    const Result result = first.decode(word, std::array<std::size_t, 1>{0});
    CHECK(result.status() == Status::decoded && result.errors() == 27 && result.radius() == 28);
    CHECK(word == sent && first.changed_positions().size() == 28 && first.code().length() == 63);
    CHECK(refuses(ErrorKind::length, [&] { return first.decode(message); }));
    word[0] = 64;
    CHECK(refuses(ErrorKind::value, [&] { return first.decode(word); }));
}

// It has no fallback, so it compiles only while these are all the alternatives.
struct CountValues {
    std::size_t operator()(const Llr& soft) const { return of(soft.values); }
    std::size_t operator()(const Samples& soft) const { return of(soft.values); }
    std::size_t operator()(const Probabilities& soft) const { return of(soft.values); }
    std::size_t operator()(const Powers& soft) const { return of(soft.values); }
    std::size_t operator()(std::span<const float> view) const { return view.size(); }
    std::size_t operator()(std::span<const double> view) const { return view.size(); }
    std::size_t operator()(std::span<const std::int8_t> view) const { return view.size(); }
    std::size_t operator()(std::span<const std::uint8_t> view) const { return view.size(); }
    std::size_t of(const SoftValues& values) const { return std::visit(*this, values.view()); }
};

void check_soft_words(const Code& code) {
    const Bytes sent = codeword(code);
    const Bytes received = damaged(sent, 3);
    const auto floats = bit_values<float>(received, 6, 3, -3);
    const auto signed_bytes = bit_values<std::int8_t>(received, 6, -40, 40);
    const auto offset_bytes = bit_values<std::uint8_t>(received, 6, 168, 88);
    std::vector<double> rows(63 * 64, 1);
    for (std::size_t i = 0; i < received.size(); ++i) {
        rows[64 * i + received[i]] = 500;
    }
    Decoder decoder{code};
    for (const SoftWord& soft :
         std::array<SoftWord, 5>{Llr{floats}, Samples{signed_bytes, Positive::one},
                                 Samples{offset_bytes}, Probabilities{rows}, Powers{rows}}) {
        CHECK(std::visit(CountValues{}, soft) == (soft.index() < 2 ? floats.size() : rows.size()));
        Bytes word(code.length());
        hard_decisions(code, at_page_end(soft), word);
        CHECK(word == received);
        const Result result = decoder.decode(at_page_end(soft), word);
        CHECK(result && word == sent && result.errors() == 3 && result.confidence() > 0.5);
    }
    const CandidateList list = decoder.list(Llr{floats});
    CHECK(!list.empty() && std::ranges::equal(list.begin()->codeword, sent));
}

// Four words with five errors among them, of which the first word has `first_errors`.
template <class Codec>
Bytes check_four_words(Codec& first, std::size_t first_errors) {
    Codec codec{std::move(first)};
    first = std::move(codec);
    Bytes sent(4 * 63);
    first.encode(counting(4 * 12), sent);
    Bytes frames = damaged(sent, 5);
    const auto llr = bit_values<float>(frames, 6, 3, -3);
    for (const auto& lists : {first.list(frames), first.list(Llr{llr})}) {
        CHECK(lists.size() == 4 && lists[0][0].errors() == first_errors && lists[3].result());
    }
    std::span<const Result> results = first.decode(Llr{llr}, frames);
    CHECK(frames == sent && results.size() == 4 && results[3] && results[3].confidence());
    frames = damaged(sent, 5);
    results = first.decode(frames);
    CHECK(frames == sent && results[0].errors() == first_errors && results[3]);
    return sent;
}

void check_frames(const Code& code) {
    Bytes messages(4 * 12);
    FrameCodec codec{code, 4};
    const Bytes sent = check_four_words(codec, 2);
    CHECK(codec.changed_positions().size() == 5 && codec.code().length() == 63);
    CHECK(codec.depth() == 4 && codec.frame_length() == 252 && codec.message_length() == 48);
    codec.extract_message(sent, messages);
    CHECK(messages == counting(48));
    Bytes frame(sent.size());
    const auto llr = bit_values<float>(sent, 6, 3, -3);
    codec.hard_decisions(Llr{llr}, frame);
    CHECK(frame == sent);

    BatchCodec batch{code, at_page_end(BatchOptions{.threads = 3, .depth = 2})};
    messages.assign(48, 0);
    batch.extract_messages(check_four_words(batch, 3), messages);
    CHECK(messages == counting(48) && batch.threads() == 3);
}

void check_problems() {
    const Field field = Field::prime(7);
    const SolverOptions& options = at_page_end(SolverOptions{.solver = Solver::hankel, .seed = 1});
    // The line Y = X + 1.
    const InterpolationProblem points{{{0, 1}, {1, 2}, {2, 3}}, {1, 1, 1}, 1, {1}, 2};
    const std::vector<Term> terms = interpolate(field, at_page_end(points), options).value();
    CHECK(terms.size() == 2);
    for (const Term& term : terms) {
        CHECK(term.coefficients.size() == 2 - term.y.at(0));
    }
    // Q_0 + X Q_1 = 0 modulo X^2.
    const ApproximationProblem sums{{{0, 0, 1}}, {{{1}, {0, 1}}}, {2, 1}};
    const std::vector<Polynomial> q = approximate(field, at_page_end(sums), options).value();
    CHECK(q.at(0).at(0) == 0 && q.at(0).at(1) + q.at(1).at(0) == 7);
    CHECK(refuses(ErrorKind::limit, [&] { return approximate(field, sums, {.max_memory = 1}); }));
}

} // namespace

int main() try {
    const Code code = Code::named("jt65");
    check_names();
    check_codes();
    check_words(code);
    check_soft_words(code);
    check_frames(code);
    check_problems();
    check_decoder_options();
    check_c_options();
    check_drop_in();
    return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
