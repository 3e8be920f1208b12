#include "trial.hpp"

#include "words.hpp"

#include <algorithm>
#include <variant>

namespace rslist::apps::bench {
namespace {

/// Symbols are as narrow as a caller would keep them.
using AnyWords = std::variant<Words<std::uint8_t>, Words<std::uint16_t>, Words<Symbol>>;

AnyWords make_words(const Code& code, std::size_t errors, std::uint64_t seed) {
    switch (code.field().symbol_bytes()) {
    case 1:
        return Words<std::uint8_t>{code, errors, seed};
    case 2:
        return Words<std::uint16_t>{code, errors, seed};
    default:
        return Words<Symbol>{code, errors, seed};
    }
}

template <class T>
bool correct(Decoder& decoder, Trial::Call call, std::span<T> word) {
    if (call == Trial::Call::decode) {
        return static_cast<bool>(decoder.decode(word));
    }
    const CandidateList list = decoder.list(word);
    if (list.best() != nullptr) {
        std::ranges::copy(list.best()->codeword, word.begin());
    }
    return list.best() != nullptr;
}

} // namespace

struct Trial::State {
    Decoder decoder;
    Plan plan;
    AnyWords words;
    Call call;
    bool time_stages;
    std::array<std::vector<double>, pipeline.size()> stage_samples{};
};

Trial::Trial(const Code& code, const DecoderOptions& options, std::size_t errors,
             std::uint64_t seed, Call call)
    : state_{std::make_shared<State>(State{Decoder{code, options}, plan(code, options),
                                           make_words(code, errors, seed), call,
                                           options.time_stages})} {}

void Trial::operator()(std::size_t count, JobTimer& timer) const {
    Decoder& decoder = state_->decoder;
    const StageTimes before = decoder.stage_times();
    const auto run = [&](auto& words) {
        words.draw(count);
        bool decoded = true;
        timer.time([&] {
            for (std::size_t i = 0; i < count; ++i) {
                decoded &= correct(decoder, state_->call, words.received(i));
            }
        });
        words.check_restored(decoded);
    };
    std::visit(run, state_->words);
    for (std::size_t i = 0; i < pipeline.size(); ++i) {
        const auto seconds = pipeline[i].seconds;
        state_->stage_samples[i].push_back((decoder.stage_times().*seconds - before.*seconds) /
                                           static_cast<double>(count));
    }
}

Row Trial::explained(Row row) const {
    row.plan = state_->plan;
    if (state_->time_stages) {
        StageTimes& stages = row.stages.emplace();
        for (std::size_t i = 0; i < pipeline.size(); ++i) {
            stages.*pipeline[i].seconds = summarise(state_->stage_samples[i]).median;
        }
    }
    return row;
}

} // namespace rslist::apps::bench
