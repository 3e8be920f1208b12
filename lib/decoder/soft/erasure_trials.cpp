#include "decoder/soft/erasure_trials.hpp"

#include <algorithm>
#include <limits>

namespace rslist::detail {

template <class F>
void ErasureTrials<F>::start(const Evidence& evidence) {
    decisions_.assign(evidence.decisions.begin(), evidence.decisions.end());
    odds_.clear();
    blanks_ = 0;
    for (Index position = 0; position < evidence.length(); ++position) {
        const float right = evidence.values[position];
        const bool is_blank = right <= 1 / static_cast<float>(evidence.alphabet);
        blanks_ += is_blank ? 1 : 0;
        odds_.emplace_back(is_blank ? std::numeric_limits<float>::infinity() : (1 - right) / right,
                           position);
    }
    std::ranges::sort(odds_, std::greater{});
    trial_ = 0;
    random_.seed();
}

template <class F>
void ErasureTrials<F>::choose_erasures() {
    // Positions further down than this many times the parity are seldom worth an erasure.
    constexpr std::size_t breadth = 3;
    const std::size_t parity = word_.code().redundancy();
    const std::size_t free = parity - std::min(blanks_, parity);
    const std::size_t in_order = free / 2 + 1;
    // The errors that the trial leaves room for. Random trials do best with a few.
    const std::size_t errors =
        trial_ < in_order ? free / 2 - trial_ : std::min(free / 2, 1 + random_() % (1 + free / 5));
    drawn_.assign(odds_.begin(), odds_.begin() + std::min(odds_.size(), breadth * parity));
    if (trial_++ >= in_order) {
        // The largest of odds times (1 - u) / u are about a draw of each with its own chance.
        for (auto& [odds, position] : drawn_) {
            const auto uniform = static_cast<float>((random_() >> 16U) + 1);
            odds *= odds * (0x10001 - uniform) / uniform;
        }
    }
    const auto end = drawn_.begin() + static_cast<std::ptrdiff_t>(parity - 2 * errors);
    std::nth_element(drawn_.begin(), end, drawn_.end(), std::greater{});
    erased_.clear();
    std::transform(drawn_.begin(), end, std::back_inserter(erased_),
                   [](const auto& entry) { return entry.second; });
    std::ranges::sort(erased_);
}

template <class F>
bool ErasureTrials<F>::run(const ErasureTrialsStage& stage, const Offer& offer) {
    for (std::size_t i = 0; i < stage.trials; ++i) {
        choose_erasures();
        word_.load(decisions_.data(), erased_, {});
        const KeyEquation<F>& key = word_.key_equation();
        if (2 * key.degree() <= word_.redundancy() && word_.correct(key.first())) {
            word_.write_codeword(codeword_);
            if (offer(codeword_)) {
                return true;
            }
        }
    }
    return false;
}

#define RSLIST_INSTANTIATE(F) template class ErasureTrials<F>;
RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE)
#undef RSLIST_INSTANTIATE

} // namespace rslist::detail
