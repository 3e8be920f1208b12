#include "link/stream/synchroniser.hpp"

#include "support/checkpoint.hpp"

#include <rslist/interrupt.hpp>

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr StreamPosition search_stride = 2048;

/// Room for new values. One thread stays in its cache; more need many frames at once, as a rescue
/// can take a hundred times the usual time.
std::size_t fresh_room(const Framing& framing, std::size_t threads) {
    const std::size_t workers = threads == 0 ? available_cpus() : threads;
    const std::size_t batch = workers == 1 ? 32768 : std::min<std::size_t>(workers, 16) << 20U;
    return std::max(batch, 2 * static_cast<std::size_t>(framing.frame_values()));
}

bool is_same_spot(const FramePlace& one, const FramePlace& other) {
    return one.position == other.position && one.arrangement == other.arrangement;
}

} // namespace

Synchroniser::Synchroniser(const Link& link, const DecoderOptions& options, std::size_t threads)
    : format_{link}, framing_{format_}, search_{framing_}, checks_{framing_}, edges_{framing_},
      kept_{framing_}, crc_{options.crc}, edge_reach_{2 * framing_.parity_values() + 512},
      values_{static_cast<std::size_t>(kept_.history() + edge_reach_) +
              fresh_room(framing_, threads)},
      trials_{framing_, search_, values_, options, threads} {
    restart();
}

void Synchroniser::restart() {
    // A frame is not lost for a few values of its marker.
    progress_ = {.base = pushed_,
                 .searched = -framing_.values_in(0, format_.link().marker_bits / 2)};
    progress_.credited = -far / 2;
    values_.restart(static_cast<std::size_t>(kept_.history() + edge_reach_));
    trials_.forget();
    kept_.restart();
}

void Synchroniser::push(const SoftInput& values) {
    require_soft_bits(values);
    // Even with no values there is one turn, for the work that an interrupted call has left.
    std::size_t done = 0;
    do {
        make_room();
        const std::size_t count = std::min(values.size() - done, values_.room());
        values_.append(values, done, count);
        done += count;
        pushed_ += count;
        advance();
    } while (done < values.size());
}

void Synchroniser::flush() {
    const InterruptScope to_the_end{nullptr};
    try {
        drain();
    } catch (...) {
        restart(); // The caller's `accept` has thrown, and the stream ends all the same.
        throw;
    }
    restart();
}

void Synchroniser::drain() {
    progress_.stream_end = values_.end();
    const StreamPosition last = progress_.stream_end +
                                (has_decoded_ ? framing_.parity_values() : kept_.history() / 2) +
                                2 * Framing::horizon;
    while (values_.end() < last) {
        make_room();
        values_.append_zeros(
            std::min(static_cast<std::size_t>(last - values_.end()), values_.room()));
        advance();
    }
    release_doubted();
}

void Synchroniser::make_room() {
    if (values_.room() > 0) {
        return;
    }
    const StreamPosition pending =
        progress_.leads.empty() ? progress_.searched
                                : std::min(progress_.searched, progress_.leads[0].place.position);
    const StreamPosition earliest =
        std::min(pending, std::max(pending - framing_.frame_values(), progress_.free_from));
    values_.forget_before(
        std::min(earliest - edge_reach_, values_.end() - (has_decoded_ ? 0 : kept_.history())));
}

bool Synchroniser::is_clear(float strength) const noexcept {
    return std::abs(strength) >= search_.clear();
}

bool Synchroniser::is_complete(StreamPosition position) const noexcept {
    return position + framing_.frame_values() + Framing::horizon <= values_.end() &&
           position + framing_.frame_values() - framing_.parity_values() <= progress_.stream_end;
}

Lead Synchroniser::lead_at(const FramePlace& place, LeadOrigin origin) const {
    return {place, search_.strength(values_, place), origin};
}

void Synchroniser::add_lead(const Lead& lead) {
    // At one position a clear marker where it was expected goes first, and then the strongest.
    const auto order = [&](const Lead& one) {
        return std::tuple{
            one.place.position,         !(one.is_expected() && is_clear(one.strength)),
            -std::abs(one.strength),    one.place.arrangement.phase,
            one.place.arrangement.swap, one.place.arrangement.alternates};
    };
    std::deque<Lead>& leads = progress_.leads;
    const auto position_of = [](const Lead& one) { return one.place.position; };
    const auto last = std::ranges::upper_bound(leads, lead.place.position, {}, position_of);
    const auto twin =
        std::find_if(std::ranges::lower_bound(leads, lead.place.position, {}, position_of), last,
                     [&](const Lead& other) { return is_same_spot(other.place, lead.place); });
    if (twin != last) {
        if (lead.origin == LeadOrigin::sighted) {
            return;
        }
        leads.erase(twin);
    }
    leads.insert(std::ranges::upper_bound(leads, order(lead), {}, order), lead);
}

void Synchroniser::skip_to(StreamPosition position) {
    progress_.searched = std::max(progress_.searched, position);
    std::erase_if(progress_.leads,
                  [&](const Lead& lead) { return lead.place.position < position; });
}

bool Synchroniser::search_on() {
    const StreamPosition from = progress_.searched;
    const StreamPosition to =
        std::min((from + search_stride) & -MarkerSearch::group, search_.searchable(values_.end()));
    if (to <= from) {
        return false;
    }
    for (const Sighting& sighting : search_.find(values_, from, to)) {
        if (!progress_.tried_unsearched ||
            !is_same_spot(*progress_.tried_unsearched, sighting.place)) {
            add_lead({sighting.place, sighting.strength});
        }
    }
    progress_.searched = to;
    return true;
}

void Synchroniser::advance() {
    if (!has_decoded_) {
        kept_.watch(values_);
    }
    std::deque<Lead>& leads = progress_.leads;
    for (;;) {
        checkpoint();
        const StreamPosition first = leads.empty() ? far : leads.front().place.position;
        if (progress_.doubted &&
            std::min(first, progress_.searched) >=
                progress_.doubted->place.position + framing_.frame_values() / 2) {
            release_doubted();
            continue;
        }
        // A locked stream is never searched.
        const bool is_next = first < progress_.searched ||
                             (first == progress_.searched && leads.front().is_expected() &&
                              is_clear(leads.front().strength));
        if (is_next ? !is_complete(first) : !search_on()) {
            return;
        }
        if (is_next) {
            Lead lead = leads.front();
            lead.is_inside_frame = first < progress_.free_from;
            leads.pop_front();
            if (first == progress_.searched) {
                progress_.tried_unsearched = lead.place;
            }
            try {
                settle(lead);
            } catch (const Interrupted&) {
                leads.push_front(lead);
                throw;
            }
        }
    }
}

std::optional<Sighting> Synchroniser::clear_sighting(StreamPosition from, StreamPosition to,
                                                     float least) {
    for (StreamPosition stride = MarkerSearch::group; from < to;
         from += stride, stride = std::min(2 * stride, search_stride)) {
        for (const Sighting& sighting : search_.find(values_, from, std::min(from + stride, to))) {
            if (sighting.strength >= std::max(least, search_.clear())) {
                return sighting;
            }
        }
    }
    return std::nullopt;
}

/// Guesses the trials to come as if every frame decoded. A wrong guess costs only time.
void Synchroniser::foresee(const Trial& first) {
    if (trials_.threads() == 1 || first.place.position < progress_.foreseen) {
        return;
    }
    constexpr std::size_t most_trials = 4096;
    std::vector<Trial> trials{first};
    FramePlace place = framing_.following(first.place);
    while (is_complete(place.position) && trials.size() < most_trials) {
        Lead lead = lead_at(place, LeadOrigin::after_decoded);
        if (std::abs(lead.strength) < search_.doubtful()) {
            const StreamPosition end = search_.searchable(values_.end());
            const std::optional<Sighting> sighting =
                clear_sighting(place.position - framing_.frame_values() / 2, end, 0);
            place.position = sighting ? sighting->place.position : end;
            if (!sighting || !is_complete(place.position)) {
                break;
            }
            lead = {sighting->place, sighting->strength};
        }
        if (const auto appraisal = appraise(lead, framing_, search_, checks_, values_)) {
            trials.push_back(appraisal->trial);
            lead.place = appraisal->trial.place;
        }
        place = framing_.following(lead.place);
    }
    progress_.foreseen = place.position;
    trials_.prepare(trials);
}

std::optional<Link> Synchroniser::likelier_link() const {
    return has_decoded_ ? std::nullopt : kept_.likelier_link(format_.link(), crc_);
}

} // namespace rslist::detail
