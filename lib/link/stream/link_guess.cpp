#include "link/stream/link_guess.hpp"

#include "link/stream/synchroniser.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

struct NearLink {
    Link link;
    int changes;
};

/// Adds each link again with each change that `change` makes to it, for a choice below `choices`.
template <class Change>
void vary(std::vector<NearLink>& links, int choices, Change change) {
    for (std::size_t i = 0, count = links.size(); i < count; ++i) {
        for (int choice = 0; choice < choices; ++choice) {
            if (Link link = links[i].link; change(link, choice)) {
                links.push_back({std::move(link), links[i].changes + 1});
            }
        }
    }
}

/// The nearest come first, as a randomiser's sequence can be a codeword, and then two links decode.
std::vector<NearLink> links_near(const Link& original) {
    std::vector<NearLink> links{{original, 0}};
    try {
        links.push_back({original, 1});
        links.back().link.code = original.code.with_dual_basis(!original.code.dual_basis());
    } catch (const Error&) {
        links.pop_back(); // Its field has no dual basis.
    }
    constexpr int conventions = 5;
    vary(links, conventions + 4, [&](Link& link, int choice) {
        const bool is_punctured = choice >= conventions;
        link.inner = is_punctured ? InnerCode::ccsds : static_cast<InnerCode>(choice);
        link.rate = static_cast<InnerRate>(is_punctured ? choice - conventions + 1 : 0);
        return link.rate != original.rate || (!is_punctured && link.inner != original.inner);
    });
    vary(links, 1, [](Link& link, int /*choice*/) {
        link.differential = !link.differential;
        return true;
    });
    vary(links, 3, [&](Link& link, int choice) {
        link.randomiser = static_cast<Randomiser>(choice);
        return link.randomiser != original.randomiser;
    });
    links.erase(links.begin());
    // Of equals, prefer the standard's randomiser.
    std::ranges::stable_sort(links, {}, [](const NearLink& near) {
        return std::pair{near.changes, near.link.randomiser};
    });
    return links;
}

} // namespace

KeptStretches::KeptStretches(const Framing& framing) noexcept
    : frame_{2 * static_cast<StreamPosition>(framing.format().frame_steps()) + Framing::horizon},
      own_frame_{framing.frame_values()}, probe_{std::clamp<StreamPosition>(own_frame_ / 16, 128,
                                                                            1024)} {}

void KeptStretches::watch(const ValueBuffer& values) {
    const StreamPosition spacing = std::max(own_frame_ - probe_, probe_);
    for (; next_probe_ + probe_ + frame_ <= values.end(); next_probe_ += spacing) {
        const float* const probe = values.at(next_probe_);
        const double merit = steadiness({probe, static_cast<std::size_t>(probe_)});
        const auto is_positive = [](float value) { return value > 0; };
        if (merit > steadiest_.merit && std::any_of(probe, probe + probe_, is_positive) &&
            !std::all_of(probe, probe + probe_, is_positive)) {
            steadiest_.merit = merit;
            steadiest_.values.assign(probe - frame_, probe + probe_ + frame_);
        }
        // An old record fades, so that a preamble or a carrier does not hold it for ever.
        steadiest_.merit *= 1 - 1e-5;
    }
}

void KeptStretches::note_failure(const ValueBuffer& values, StreamPosition position,
                                 float evidence) {
    if (evidence > failed_.merit) {
        failed_.merit = evidence;
        failed_.values.assign(values.at(position - 2),
                              values.at(position + own_frame_ + Framing::horizon));
    }
}

std::optional<Link> KeptStretches::likelier_link(const Link& link, Crc crc) const {
    for (const NearLink& near : links_near(link)) {
        Synchroniser synchroniser{near.link, {.mode = Mode::unique, .crc = crc}, 1};
        for (const Stretch* const stretch : {&failed_, &steadiest_}) {
            synchroniser.push(SoftInput{SoftKind::samples, stretch->values});
            synchroniser.flush();
            // With a weak code, nonsense decodes too, but seldom with few corrections.
            if (std::ranges::any_of(synchroniser.take_frames(), [&](const FrameReport& report) {
                    return report.is_decoded && is_beyond_noise({}, report, near.link.code, crc);
                })) {
                return near.link;
            }
        }
    }
    return std::nullopt;
}

} // namespace rslist::detail
