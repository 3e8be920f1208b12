#include "link/inner/word_search.hpp"

#include "decoder/soft/float_loops.hpp"
#include "encoder/reed_solomon.hpp"

namespace rslist::detail {
namespace {

constexpr std::size_t values_of_a_byte = 256;

/// From this depth a word's bytes are so far apart that their chances nearly multiply, and the
/// product is within this many nats of the word's chance.
constexpr std::size_t independent_depth = 3;
constexpr double product_slack = 20;

/// In nats. The bits of a float grow with its logarithm, to within 0.06, and exactly so at 1.
float rough_entropy(std::span<const float> chances) {
    using Bits = std::int32_t __attribute__((vector_size(sizeof(FloatLanes))));
    constexpr float nats_per_bit_step = std::numbers::ln2_v<float> / (1U << 23U);
    FloatLanes sums{};
    for (std::size_t i = 0; i < chances.size(); i += float_lanes) {
        const FloatLanes four = lanes_at(&chances[i]);
        sums += four *
                __builtin_convertvector(std::bit_cast<std::int32_t>(1.0F) - Bits(four), FloatLanes);
    }
    return (sums[0] + sums[1] + sums[2] + sums[3]) * nats_per_bit_step;
}

std::vector<std::vector<SoftStep>> rungs_of(const Code& code, DecoderOptions options) {
    // The plans give effort 1 no search in rows of 256, so it takes the first one of effort 2.
    if (options.effort == 1) {
        options.effort = 2;
    }
    std::vector<SoftStep> steps = soft_ladder(code, SoftKind::probabilities, options);
    std::ranges::stable_sort(steps, {}, [](const SoftStep& step) { return step.stage.effort; });
    if (const auto first =
            std::ranges::find_if(steps, [](const SoftStep& step) { return step.stage.effort > 0; });
        first != steps.end()) {
        first->stage.effort = 1;
    }
    std::vector<std::vector<SoftStep>> rungs(1);
    int effort = 0;
    for (const SoftStep& step : steps) {
        if (step.stage.effort == 0 ||
            std::exchange(effort, step.stage.effort) != step.stage.effort) {
            rungs.emplace_back();
        }
        rungs.back().push_back(step);
    }
    return rungs;
}

} // namespace

WordSearch::WordSearch(const Parts& parts)
    : parts_{parts}, rungs_{rungs_of(parts.format.link().code, parts.options)},
      search_{grs_of<ByteField>(parts.frame.map().model().canonical()), parts.options,
              Stopwatch{nullptr}},
      detours_{parts.format} {
    const FrameMap& map = parts.frame.map();
    for (unsigned levels = 0; levels < values_of_a_byte; ++levels) {
        symbol_of_levels_[levels] = static_cast<std::uint8_t>(
            map.from_wire(0, parts.viterbi.inputs_of(levels)) ^ map.from_wire(0, 0));
    }
    // The positions that are not sent keep these chances.
    const std::size_t length = map.model().canonical().shape().length;
    evidence_.form = Evidence::Form::rows;
    evidence_.is_calibrated = false; // They are exact, and need no sharpening.
    evidence_.alphabet = values_of_a_byte;
    evidence_.decisions.resize(length);
    evidence_.values.assign(length * values_of_a_byte, 1.0F / values_of_a_byte);
}

std::size_t WordSearch::rungs(int effort) const noexcept {
    return static_cast<std::size_t>(std::ranges::count_if(rungs_, [&](const auto& steps) {
        return steps.empty() || steps.front().stage.effort <= effort;
    }));
}

void WordSearch::begin() {
    entropies_.assign(parts_.format.link().depth, 0);
    word_.reset();
    path_.clear();
}

bool WordSearch::climb(std::size_t rung) {
    std::vector<std::size_t> open;
    for (std::size_t word = 0; word < entropies_.size(); ++word) {
        if (parts_.frame.is_open(word)) {
            open.push_back(word);
        }
    }
    std::ranges::stable_sort(open, {}, [&](std::size_t word) { return entropies_[word]; });
    return std::ranges::any_of(open, [&](std::size_t word) {
        return read(word) && (rung == 0 ? erase_doubtful_bytes() : search(rungs_[rung]));
    });
}

// The word that was sent has about exp(-entropy) as its chance. Bytes that lie close share their
// doubt, which the sum of their entropies counts up to twice.
double WordSearch::most_entropy() const {
    constexpr double luck = 40;
    const double allowed = -parts_.judge.least_log_chance(parts_.frame.open_words());
    const auto depth = static_cast<double>(entropies_.size());
    return allowed < 0 ? -1 : allowed * (1 + 1 / depth) + luck;
}

bool WordSearch::read(std::size_t word) {
    const double most = most_entropy();
    if (word_ == word || entropies_[word] > most) {
        return word_ == word;
    }
    const FrameMap& map = parts_.frame.map();
    std::array<float, values_of_a_byte> chances{};
    word_.reset();
    entropies_[word] = 0;
    sureness_.clear();
    for (std::size_t place = word; const Index position : map.places_of(word).positions) {
        parts_.bcjr.byte_chances(place, chances);
        entropies_[word] += rough_entropy(chances);
        if (entropies_[word] > most) {
            return false;
        }
        const Symbol origin = map.from_wire(position, parts_.format.sequence()[place]);
        float* const row = &evidence_.values[position * values_of_a_byte];
        for (std::size_t levels = 0; levels < values_of_a_byte; ++levels) {
            row[symbol_of_levels_[levels] ^ origin] = chances[levels];
        }
        const float best = largest_of(chances);
        const auto likeliest = std::ranges::find(chances, best) - chances.begin();
        evidence_.decisions[position] = symbol_of_levels_[likeliest] ^ origin;
        sureness_.emplace_back(best, position);
        place += map.depth();
    }
    word_ = word;
    return true;
}

// Forney's generalised minimum distance decoding.
bool WordSearch::erase_doubtful_bytes() {
    const Code& code = parts_.format.link().code;
    const std::size_t parity = code.length() - code.dimension();
    std::partial_sort(sureness_.data(), sureness_.data() + parity,
                      sureness_.data() + sureness_.size());
    erased_ = code.model().punctured();
    for (std::size_t count = 0; count <= parity; ++count) {
        if (count > 0) {
            const Index position = sureness_[count - 1].second;
            erased_.insert(std::ranges::lower_bound(erased_, position), position);
        }
        if ((parity - count) % 2 == 0 &&
            parts_.frame.correct(*word_, evidence_.decisions, erased_) && try_candidate()) {
            return true;
        }
    }
    return false;
}

bool WordSearch::search(std::span<const SoftStep> steps) {
    // With no interleaving, errors come in runs of bytes, and a detour is a whole run.
    const bool takes_detours = parts_.format.link().depth == 1 &&
                               std::holds_alternative<OsdBitsStage>(steps.front().search);
    if (takes_detours && path_.empty()) {
        detours_.find(parts_.viterbi, parts_.bcjr, parts_.judge.pins());
        parts_.frame.read_canonical(0, path_);
    }
    const auto propose = [&](std::span<const Symbol> codeword, Mode /*mode*/) {
        if (parts_.frame.is_open(*word_)) {
            parts_.frame.propose(*word_, codeword);
            return try_candidate();
        }
        return true;
    };
    return search_.run(steps, evidence_, parts_.frame.map().model().punctured(), propose,
                       takes_detours ? &detours_.moves() : nullptr, path_);
}

bool WordSearch::try_candidate() {
    OuterFrame& frame = parts_.frame;
    // The judge walks the whole trellis, which a glance at the chances can spare it.
    if (frame.map().depth() >= independent_depth) {
        double log_chance = 0;
        for (const Index position : frame.map().places_of(*word_).positions) {
            log_chance +=
                natural_log(evidence_.at(position)[frame.canonical_candidate()[position]]);
        }
        if (log_chance < parts_.judge.least_log_chance(frame.open_words()) - product_slack) {
            return false;
        }
    }
    return parts_.judge.accepts_candidate(frame, *word_, parts_.bcjr) && frame.keep_if_it_fits();
}

} // namespace rslist::detail
