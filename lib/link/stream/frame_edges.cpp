#include "link/stream/frame_edges.hpp"

#include "link/stream/agreement.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

/// Fits are roughly logarithms of likelihoods. Those closer than this are tied.
constexpr float tied_fits = 3;
/// What it counts that a frame usually follows a frame.
constexpr float expected_fit = 5;
constexpr auto tail_steps = static_cast<std::int64_t>(window_tail_steps);

/// Whether the words are a shift of the randomiser's sequence, but for a constant. That is what
/// becomes of a frame of fill that slips before its first bytes are through.
bool is_slipped_fill(const LinkFormat& format, std::span<const std::uint8_t> words) {
    constexpr std::size_t period = 255;
    if (format.link().randomiser != Randomiser::ccsds || words.size() < period) {
        return false;
    }
    const std::span<const std::uint8_t> sequence = format.sequence();
    for (std::size_t shift = 0; shift < period; ++shift) {
        std::size_t i = 1;
        while (i < words.size() &&
               (words[i] ^ sequence[(i + shift) % period]) == (words[0] ^ sequence[shift])) {
            ++i;
        }
        if (i == words.size()) {
            return true;
        }
    }
    return false;
}

} // namespace

void FrameEdges::read(const float* marker, const FramePlace& place, std::int64_t first,
                      std::int64_t last, Stretch& stretch) const {
    const FramePlace start = framing_->moved(place, format_->link().marker_bits + first);
    stretch.first = first;
    framing_->read_steps(marker + (start.position - place.position), start,
                         static_cast<std::size_t>(last - first), stretch.values);
}

/// The frame's channel bits, continued in a circle.
unsigned FrameEdges::sent_bit(std::int64_t step) const {
    const std::int64_t size = 8 * std::ssize(words_);
    const auto bit = static_cast<std::size_t>((step % size + size) % size);
    return static_cast<unsigned>(words_[bit / 8] ^ format_->sequence()[bit / 8]) >> (7 - bit % 8) &
           1U;
}

float FrameEdges::byte_fit(const Stretch& stretch, std::int64_t byte, std::int64_t shift) const {
    const std::size_t outputs = framing_->outputs();
    KnownSteps known{*format_};
    Agreement agreement;
    for (std::int64_t step = 8 * byte - 8; step < 8 * byte + 8; ++step) {
        known.push(sent_bit(step + shift));
        const std::size_t index = static_cast<std::size_t>(step - stretch.first) * outputs;
        if (step >= 8 * byte && index < stretch.values.size()) {
            agreement.add(known, std::span{stretch.values}.subspan(index, outputs));
        }
    }
    return agreement.fit(false, format_->link().differential);
}

float FrameEdges::marker_fit(const Stretch& stretch, std::int64_t end, bool is_inverted) const {
    const std::size_t outputs = framing_->outputs();
    const std::size_t bits = format_->link().marker_bits;
    KnownSteps known{*format_};
    Agreement agreement;
    for (std::size_t bit = 0; bit < bits; ++bit) {
        known.push(format_->marker_bit(bit));
        const std::size_t index =
            (static_cast<std::size_t>(end - stretch.first) - bits + bit) * outputs;
        if (bit >= known.unknown_steps() && index < stretch.values.size()) {
            agreement.add(known, std::span{stretch.values}.subspan(index, outputs));
        }
    }
    // A marker that does not fit may have been jammed, so that is no worse than a blank one.
    return std::max(agreement.fit(is_inverted, format_->link().differential), 0.0F);
}

/// A shift gives up bytes at one end, takes in as many at the other, and needs its own marker.
auto FrameEdges::close_shifts(float least_gain) const -> std::vector<Shift> {
    const std::int64_t size = std::ssize(words_);
    // The inner code's first values depend on the marker, so a frame's first byte is left out.
    const std::int64_t lead = format_->has_inner_code() ? 1 : 0;
    const float own = marker_fit(head_, 0, false);
    const auto known_steps = static_cast<std::int64_t>(format_->link().marker_bits -
                                                       KnownSteps{*format_}.unknown_steps());
    const float perfect = static_cast<float>(framing_->values_in(0, known_steps)) / 2;
    const auto consider = [&](std::vector<Shift>& shifts, std::int64_t steps, float at_head,
                              float at_tail) {
        const auto [taken, given] =
            steps > 0 ? std::pair{at_tail, at_head} : std::pair{at_head, at_tail};
        // What it gives up may be a burst of noise, so what it takes in must not be nonsense too.
        const float needed = std::max(least_gain + own + given, -tied_fits) - taken;
        if (perfect <= needed) {
            return;
        }
        const float upright = marker_fit(head_, steps, false);
        const float marker = std::max(upright, marker_fit(head_, steps, true));
        if (marker > needed) {
            shifts.push_back({steps, marker + taken - own - given, marker > upright});
        }
    };
    std::vector<Shift> shifts;
    for (const std::int64_t direction : {-1, 1}) {
        float at_head = 0;
        float at_tail = 0;
        for (std::int64_t moved = 0; moved < reach_; ++moved) {
            const std::int64_t byte = direction > 0 ? moved : -1 - moved;
            const float head = byte_fit(head_, lead + byte) / 8;
            const float tail = byte_fit(tail_, size + byte) / 8;
            for (std::int64_t step = 8 * moved + 1; step <= 8 * moved + 8; ++step) {
                at_head += head;
                at_tail += tail;
                consider(shifts, direction * step, at_head, at_tail);
            }
        }
    }
    std::ranges::stable_sort(shifts, std::greater{}, &Shift::gain);
    return shifts;
}

/// Whether the carrier's phase turned over just inside the frame, so that the marker has the sign
/// of a few first bytes, which were corrected, and not that of all the rest.
bool FrameEdges::starts_inverted() const {
    const std::size_t outputs = framing_->outputs();
    const std::span<const float> values =
        std::span{head_.values}.subspan(static_cast<std::size_t>(-head_.first) * outputs);
    double size = 0;
    for (const float value : values) {
        size += std::abs(value);
    }
    size /= static_cast<double>(std::ssize(values) - std::ranges::count(values, 0));
    KnownSteps known{*format_};
    for (std::size_t bit = 0; bit < format_->link().marker_bits; ++bit) {
        known.push(format_->marker_bit(bit));
    }
    KnownSteps inverse = known;
    // Agreement weighs more, so that a burst of noise does not pass for an inversion.
    constexpr double agreement_weight = 3;
    constexpr double convincing = 7;
    double against = 0;
    for (std::size_t i = 0; i < values.size() && against < convincing && size > 0; ++i) {
        if (i % outputs == 0) {
            const unsigned bit = sent_bit(static_cast<std::int64_t>(i / outputs));
            known.push(bit);
            inverse.push(1 - bit);
        }
        const float sign = (known.sign(i % outputs) - inverse.sign(i % outputs)) / 2;
        const double vote = std::clamp(values[i] * sign / size, -1.0, 1.0);
        against -= vote > 0 ? agreement_weight * vote : vote;
    }
    return against >= convincing;
}

/// Whether values were lost or added just inside the frame, so that the rest of it is shifted: then
/// the next marker shows the shift, and the first bytes fit that or nothing.
bool FrameEdges::slipped_at_start() {
    const std::int64_t lead = format_->has_inner_code() ? 1 : 0;
    const float unshifted = byte_fit(head_, lead);
    const std::int64_t bits = format_->link().marker_bits;
    const std::int64_t next = 8 * std::ssize(words_) + bits;
    const float least = std::max(0.6F * marker_fit(head_, 0, false), expected_fit);
    for (std::int64_t shift = -8 * reach_; shift < tail_steps; ++shift) {
        if (shift != 0 && (unshifted < 0 || byte_fit(head_, lead, shift) > unshifted) &&
            marker_fit(tail_, next + shift, false) > least && is_codeword(shift, false)) {
            return true;
        }
    }
    return false;
}

bool FrameEdges::is_codeword(std::int64_t shift, bool is_inverted) {
    if (!codec_) {
        codec_.emplace(format_->link().code, format_->link().depth,
                       DecoderOptions{.mode = Mode::unique});
    }
    std::vector<std::uint8_t> words(words_.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
        unsigned byte = 0;
        for (std::int64_t bit = 0; bit < 8; ++bit) {
            byte = 2 * byte + sent_bit(8 * static_cast<std::int64_t>(i) + bit + shift);
        }
        words[i] = static_cast<std::uint8_t>((is_inverted ? ~byte : byte) ^ format_->sequence()[i]);
    }
    std::vector<std::uint8_t> encoded(words.size());
    const std::span message = std::span{encoded}.first(format_->message_bytes());
    codec_->extract_message(words, message);
    codec_->encode(message, encoded);
    return encoded == words;
}

EdgeVerdict FrameEdges::judge(const float* marker, const FramePlace& place,
                              const FrameReport& report, EdgeContext context) {
    std::int64_t errors = 0;
    for (const std::optional<std::size_t> count : report.errors) {
        errors += static_cast<std::int64_t>(count.value_or(0));
    }
    // In the wrong place a frame needs a correction for nearly every byte of the shift, and two
    // clear markers are at least their own length apart.
    const std::int64_t bits = format_->link().marker_bits;
    const bool is_fill = !context.is_next_clear && is_slipped_fill(*format_, report.words);
    if (context.is_marker_clear && errors <= (context.is_next_clear ? bits / 8 - 1 : 0)) {
        return {!is_fill};
    }
    words_ = report.words;
    const std::int64_t size = std::ssize(words_);
    reach_ = std::min({errors + errors / 8 + 2, size / 2,
                       size - static_cast<std::int64_t>(format_->message_bytes())});
    read(marker, place, -8 * reach_ - bits, 8 * reach_ + 8, head_);
    read(marker, place, 8 * (size - reach_), 8 * size + tail_steps, tail_);

    const bool is_differential = format_->link().differential;
    const float prior = context.is_expected || context.is_next_clear ? expected_fit : 0;
    // Between two frames there is no room to shift.
    const bool is_wedged = context.is_expected && context.is_next_clear;
    for (const Shift& shift : is_wedged ? std::vector<Shift>{} : close_shifts(prior - tied_fits)) {
        const bool is_tied = shift.gain < prior + tied_fits;
        // Of two clear markers the first has the frame, if nothing else tells them apart.
        if ((is_tied && context.is_marker_clear && (context.is_expected || shift.steps > 0)) ||

            !is_codeword(shift.steps, shift.is_inverted)) {
            continue;
        }
        FramePlace rival = framing_->moved(place, shift.steps);
        rival.is_inverted = rival.is_inverted != shift.is_inverted;
        return {false, is_tied ? std::nullopt : std::optional{rival}};
    }
    if (!is_differential && starts_inverted() && is_codeword(0, true)) {
        return {false, FramePlace{place.position, place.arrangement, !place.is_inverted}};
    }
    return {context.is_next_clear || (!is_fill && !slipped_at_start())};
}

} // namespace rslist::detail
