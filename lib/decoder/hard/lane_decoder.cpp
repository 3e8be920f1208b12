#include "decoder/hard/lane_decoder.hpp"

#include "algebra/circuit_transforms.hpp"
#include "encoder/reed_solomon.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

/// Fewer words with errors are corrected faster one by one.
constexpr std::size_t fewest_damaged_lanes = 4;

template <class T>
T read_lane(const std::uint8_t* at) {
    return static_cast<T>(sizeof(T) == 1 ? at[0] : at[0] | at[word_lanes] << 8U);
}

template <class T>
void write_lane(std::uint8_t* at, T symbol) {
    for (std::size_t plane = 0; plane < sizeof(T); ++plane) {
        at[plane * word_lanes] = static_cast<std::uint8_t>(symbol >> 8 * plane);
    }
}

} // namespace

LaneWords lanes_of(std::span<const CanonicalWord> words) noexcept {
    LaneWords lanes;
    for (std::size_t i = 0; i < word_lanes; ++i) {
        lanes[i] = static_cast<std::uint8_t*>(words[i < words.size() ? i : 0].symbols.data());
    }
    return lanes;
}

template <class F>
LaneDecoder<F>::LaneDecoder(const CanonicalCode& code, std::span<const Index> punctured,
                            std::size_t radius)
    : field_{grs_of<F>(code).field()}, punctured_{punctured}, radius_{radius},
      kept_{kept_code(grs_of<F>(code), punctured)}, places_{places_of(code.shape().length)},
      has_zero_point_{std::ranges::count(kept_.points, 0) > 0},
      checks_row_{whole_vectors(code.shape().length)}, checks_{field_.description(),
                                                               build_checks()},
      syndromes_{field_.description(), build_syndromes()}, root_search_{field_.description(),
                                                                        build_root_search()},
      kernels_{syndromes_.kernels().rows[sizeof(T) - 1]}, evaluator_{radius * row_bytes},
      lengths_{word_lanes}, scratch_{(kept_.redundancy + 1) * lane_scratch_rows * row_bytes},
      numerators_{radius * row_bytes}, denominators_{radius * row_bytes},
      marks_bytes_{whole_vectors((places_.size() + 7) / 8)},
      mark_planes_{marks_bytes_ * word_lanes}, marks_{marks_bytes_ * word_lanes},
      roots_(word_lanes * radius + listed_bits_slack) {
    if (!punctured.empty()) {
        filler_ = LaneEncoder::filling(code, punctured);
    }
}

// A factor that vanishes at the punctured points takes them out of every check.
template <class F>
auto LaneDecoder<F>::kept_code(const GrsCode<F>& code, std::span<const Index> punctured)
    -> KeptCode {
    const F& field = code.field();
    const std::vector<Index> positions = positions_outside(punctured, code.length());
    KeptCode kept{positions, gather(code.points(), positions),
                  gather(code.check_multipliers(), positions),
                  code.redundancy() - punctured.size()};
    for (std::size_t i = 0; i < positions.size(); ++i) {
        const T x = kept.points[i];
        for (const Index position : punctured) {
            kept.checks[i] = field.multiply(kept.checks[i], x ^ code.points()[position]);
        }
    }
    return kept;
}

template <class F>
auto LaneDecoder<F>::places_of(std::size_t length) const -> std::vector<Place> {
    std::vector<Place> places(length);
    for (std::size_t i = 0; i < kept_.positions.size(); ++i) {
        const T x = kept_.points[i];
        places[kept_.positions[i]] = {x == 0 ? T{0} : field_.inverse(x), kept_.checks[i]};
    }
    return places;
}

template <class F>
CircuitBuilder LaneDecoder<F>::build_checks() const {
    CircuitBuilder circuit{checks_row_ + kept_.redundancy, checks_row_};
    std::vector<CircuitTerm> terms(kept_.positions.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
        terms[i] = {kept_.checks[i], CircuitBuilder::input(kept_.positions[i])};
    }
    std::size_t row = checks_row_;
    for (const CircuitBuilder::Value sum :
         build_basis_sums(circuit, field_, terms, View<F>{kept_.points}, kept_.redundancy)) {
        circuit.output(row++, sum);
    }
    return circuit;
}

template <class F>
CircuitBuilder LaneDecoder<F>::build_syndromes() const {
    CircuitBuilder circuit{2 * kept_.redundancy};
    std::size_t row = kept_.redundancy;
    for (const CircuitBuilder::Value sum :
         build_power_sums(circuit, field_, first_inputs(kept_.redundancy))) {
        circuit.output(row++, sum);
    }
    return circuit;
}

template <class F>
CircuitBuilder LaneDecoder<F>::build_root_search() const {
    CircuitBuilder circuit{radius_ + 1 + places_.size()};
    const CircuitValues locator = first_inputs(radius_ + 1);
    Elements<F> points;
    for (const Index position : kept_.positions) {
        points.push_back(places_[position].inverse_point);
    }
    const CircuitValues values = build_evaluation(circuit, field_, locator, View<F>{points});
    for (std::size_t i = 0; i < values.size(); ++i) {
        circuit.output(locator.size() + kept_.positions[i], values[i]);
    }
    for (const Index position : punctured_) {
        circuit.output(locator.size() + position, locator.front());
    }
    return circuit;
}

template <class F>
void LaneDecoder<F>::correct(std::span<CanonicalWord> words) {
    verdicts_.fill(Verdict::untried);
    const auto has_no_erasures = [this](const CanonicalWord& word) {
        return word.erased.size() == punctured_.size();
    };
    if (static_cast<std::size_t>(std::ranges::count_if(words, has_no_erasures)) <
        fewest_lane_words) {
        return;
    }
    if (const std::size_t damaged = find_damaged(words); damaged >= fewest_damaged_lanes) {
        std::copy_n(checks_.row(checks_row_), kept_.redundancy * row_bytes, syndromes_.row(0));
        syndromes_.run();
        LaneKeyEquation key{.lanes = damaged,
                            .radius = radius_,
                            .syndrome_count = kept_.redundancy,
                            .syndromes = syndromes_.row(kept_.redundancy),
                            .locator = root_search_.row(0),
                            .evaluator = evaluator_.data(),
                            .lengths = lengths_.data(),
                            .scratch = scratch_.data()};
        locate_errors(key, words);
        remove_errors(key, words);
    }
    if (filler_) {
        fill_punctured(words);
    }
}

template <class F>
std::size_t LaneDecoder<F>::find_damaged(std::span<CanonicalWord> words) {
    checks_.load(lanes_of(words), words.front().symbols.size());
    checks_.run();
    std::uint8_t* const checks = checks_.row(checks_row_);
    const std::size_t planes = kept_.redundancy * sizeof(T);
    std::array<std::uint8_t, word_lanes> united; // NOLINT(*-member-init): the next line fills it
    checks_.kernels().unite(united.data(), checks, planes);

    std::size_t damaged = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].erased.size() != punctured_.size()) {
            continue;
        }
        if (united[i] == 0) {
            verdicts_[i] = Verdict::corrected;
            words[i].corrected.clear();
            continue;
        }
        for (std::size_t plane = 0; damaged != i && plane < planes; ++plane) {
            checks[plane * word_lanes + damaged] = checks[plane * word_lanes + i];
        }
        word_of_lane_[damaged++] = static_cast<std::uint8_t>(i);
    }
    return damaged;
}

template <class F>
void LaneDecoder<F>::locate_errors(LaneKeyEquation& key, std::span<const CanonicalWord> words) {
    const LaneKernels& planes = root_search_.kernels();
    const std::size_t length = places_.size();
    kernels_.solve(field_.constants(), key);
    root_search_.run();
    kernels_.mark_zeros(mark_planes_.data(), root_search_.row(radius_ + 1), length);
    LaneWords marks;
    for (std::size_t lane = 0; lane < word_lanes; ++lane) {
        marks[lane] = &marks_[lane * marks_bytes_];
    }
    planes.store(marks.data(), mark_planes_.data(), 0, marks_bytes_);

    // The words ascend, so what list_bits writes past one's roots is not yet in use.
    for (std::size_t lane = 0; lane < key.lanes; ++lane) {
        const std::size_t word = word_of_lane_[lane];
        Index* const first = &roots_[word * radius_];
        const std::span<const Index> roots{first, planes.list_bits(first, marks[lane], length)};
        const std::span<const Index> zeros = words[word].zeros;
        const auto is_known = [&](Index root) { return std::ranges::binary_search(zeros, root); };
        if (roots.size() != lengths_[lane] ||
            (!zeros.empty() && std::ranges::any_of(roots, is_known))) {
            verdicts_[word] = has_zero_point_ ? Verdict::untried : Verdict::too_far;
            continue;
        }
        verdicts_[word] = Verdict::corrected;
        const Place* const places = places_.data();
        std::uint8_t* const points = &numerators_[lane];
        std::uint8_t* const checks = &denominators_[lane];
        for (std::size_t i = 0; i < roots.size(); ++i) {
            const Place place = places[roots[i]];
            write_lane(points + i * row_bytes, place.inverse_point);
            write_lane(checks + i * row_bytes, place.check);
        }
    }
}

template <class F>
void LaneDecoder<F>::remove_errors(const LaneKeyEquation& key, std::span<CanonicalWord> words) {
    has_quotients_ =
        kernels_.error_fractions(field_.constants(), key, numerators_.data(), denominators_.data());
    for (std::size_t lane = 0; lane < key.lanes; ++lane) {
        const std::size_t word = word_of_lane_[lane];
        if (verdicts_[word] == Verdict::corrected) {
            const Index* const roots = &roots_[word * radius_];
            words[word].corrected.assign(roots, roots + lengths_[lane]);
            add_errors(lane, words[word]);
        }
    }
}

template <class F>
[[gnu::always_inline]] inline void LaneDecoder<F>::add_errors(std::size_t lane,
                                                              CanonicalWord& word) const {
    // Local copies, which the stores of bytes cannot be taken to change.
    const auto logarithms = field_.logarithms();
    const bool has_quotients = has_quotients_;
    T* const symbols = static_cast<T*>(word.symbols.data());
    const std::uint8_t* const numerators = &numerators_[lane];
    const std::uint8_t* const denominators = &denominators_[lane];
    std::size_t at = 0;
    for (const Index root :
         std::span{roots_}.subspan(word_of_lane_[lane] * radius_, lengths_[lane])) {
        const T numerator = read_lane<T>(numerators + at);
        symbols[root] ^= has_quotients
                             ? numerator
                             : logarithms.divide(numerator, read_lane<T>(denominators + at));
        at += row_bytes;
    }
}

template <class F>
void LaneDecoder<F>::fill_punctured(std::span<CanonicalWord> words) {
    LaneWords lanes{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (verdicts_[i] == Verdict::corrected) {
            lanes[count++] = static_cast<std::uint8_t*>(words[i].symbols.data());
            std::vector<Index>& corrected = words[i].corrected;
            const std::span<const Index> errors{roots_.data() + i * radius_, corrected.size()};
            corrected.resize(errors.size() + punctured_.size());
            std::ranges::merge(errors, punctured_, corrected.begin());
        }
    }
    if (count > 0) {
        std::fill(lanes.begin() + count, lanes.end(), lanes.front());
        filler_->apply(lanes);
    }
}

template <class F>
void LaneDecoder<F>::undo(std::size_t word, CanonicalWord& corrected) const {
    if (corrected.corrected.size() > punctured_.size()) {
        add_errors(static_cast<std::size_t>(std::ranges::find(word_of_lane_, word) -
                                            word_of_lane_.begin()),
                   corrected);
    }
    T* const symbols = static_cast<T*>(corrected.symbols.data());
    for (const Index position : punctured_) {
        symbols[position] = 0;
    }
    corrected.corrected.clear();
}

template class LaneDecoder<ByteField>;
template class LaneDecoder<WordField>;

} // namespace rslist::detail
