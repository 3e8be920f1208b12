#include "link/stream/slip_search.hpp"

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

constexpr StreamPosition largest_slip = 4;
constexpr std::size_t most_slips = 12;
/// More slips than this come from a clock that runs off, so they all go one way.
constexpr std::size_t most_mixed_slips = 3;

/// The likeliest course of the period's start through the frame, by the checks that hold. Each slip
/// is known only modulo the period. Its cost is in deviations of one check's product.
Slips shown_by_checks(const Framing& framing, SignalChecks& checks, const float* marker,
                      const FramePlace& place, double slip_cost) {
    const std::size_t period = framing.format().slots().size();
    const StreamPosition first = checks.first_check(place);
    const std::span<const float> products =
        checks.products(marker, place, first, static_cast<std::size_t>(framing.frame_values()));
    double energy = 0;
    for (const float product : products) {
        energy += product * product;
    }
    const double cost = slip_cost * std::sqrt(energy / static_cast<double>(products.size()));

    struct Course {
        double score;
        Slips slips;
    };
    std::vector<Course> courses(period, {-HUGE_VAL, {}});
    courses[0].score = 0;
    std::size_t best = 0;
    for (std::size_t start = 0; start + period <= products.size(); start += period) {
        for (std::size_t phase = 0; phase < period; ++phase) {
            Course& course = courses[phase];
            if (courses[best].score - cost > course.score &&
                courses[best].slips.size() <= most_slips) {
                course = courses[best];
                course.score -= cost;
                course.slips.push_back(
                    {first + static_cast<StreamPosition>(start) + checks.span() / 2,
                     static_cast<StreamPosition>((phase + period - best) % period)});
            }
        }
        for (std::size_t phase = 0; phase < period; ++phase) {
            courses[phase].score += products[start + phase];
        }
        best = static_cast<std::size_t>(std::ranges::max_element(courses, {}, &Course::score) -
                                        courses.begin());
    }
    return courses[best].slips;
}

/// Every choice of small slips that the checks allow.
std::vector<Slips> choices_of(const Slips& shown, StreamPosition period, StreamPosition unit) {
    std::vector<Slips> choices{{}};
    for (const Slip& slip : shown) {
        std::vector<Slips> longer;
        for (const StreamPosition added : {slip.added, slip.added - period}) {
            if (std::abs(added) > 2 || added % unit != 0) {
                continue;
            }
            for (const Slips& choice : choices) {
                if (shown.size() <= most_mixed_slips || choice.empty() ||
                    choice[0].added == added) {
                    longer.push_back(choice);
                    longer.back().push_back({slip.index, added});
                }
            }
        }
        choices = std::move(longer);
    }
    return choices;
}

/// How far the next marker is from its place, if it is near.
std::optional<StreamPosition> shown_by_marker(const MarkerSearch& search, const ValueBuffer& values,
                                              FramePlace next) {
    std::optional<StreamPosition> shown;
    float strongest = search.doubtful();
    next.position -= largest_slip;
    for (StreamPosition added = -largest_slip; added <= largest_slip; ++added, ++next.position) {
        if (const float strength = std::abs(search.strength(values, next)); strength >= strongest) {
            strongest = strength;
            shown = added;
        }
    }
    return shown;
}

} // namespace

StreamPosition total_of(const Slips& slips) {
    StreamPosition total = 0;
    for (const Slip& slip : slips) {
        total += slip.added;
    }
    return total;
}

SlipGuesses guess_slips(const Framing& framing, const MarkerSearch& search, SignalChecks& checks,
                        const ValueBuffer& values, const FramePlace& place) {
    const LinkFormat& format = framing.format();
    const std::optional<StreamPosition> total =
        shown_by_marker(search, values, framing.following(place));
    // Slips seldom cancel, so a next marker in its place speaks against them.
    const double slip_cost = total == 0 ? 32 : 16;
    const Slips shown =
        format.has_inner_code()
            ? shown_by_checks(framing, checks, values.at(place.position), place, slip_cost)
            : Slips{};
    SlipGuesses result;
    if (!shown.empty() && shown.size() <= most_slips) {
        result.guesses = choices_of(shown, std::ssize(format.slots()), format.link().qpsk ? 2 : 1);
        std::erase_if(result.guesses,
                      [&](const Slips& slips) { return total && total_of(slips) != *total; });
        result.located = result.guesses.size();
    }
    // Checks hold by luck too, so a slip may lie a little to either side.
    for (std::size_t i = 0; i < result.located && shown.size() == 1; ++i) {
        for (const StreamPosition halves : {-1, 1, -2, 2}) {
            result.guesses.push_back(result.guesses[i]);
            result.guesses.back()[0].index +=
                halves * std::max<StreamPosition>(checks.span() / 2, 32);
        }
    }
    if (result.located == 0 && total.value_or(0) != 0) {
        // The nearest of these costs a quarter of what unique decoding corrects.
        const StreamPosition spacing =
            std::max(framing.parity_values() / 4, framing.frame_values() / 64) + 1;
        for (StreamPosition index = spacing; index < framing.frame_values(); index += spacing) {
            result.guesses.push_back({{index, total.value_or(0)}});
        }
    }
    return result;
}

void mend(const Framing& framing, const float* marker, const Slips& slips, StreamPosition before,
          std::vector<float>& mended) {
    // What is left of the horizon after the most that slips can add.
    constexpr auto tail = Framing::horizon - 2 * static_cast<StreamPosition>(most_slips);
    mended.resize(static_cast<std::size_t>(before + framing.frame_values() + tail));
    auto slip = slips.begin();
    StreamPosition index = -before;
    StreamPosition blanks = 0;
    for (float& value : mended) {
        if (slip != slips.end() && index >= slip->index) {
            index += std::max<StreamPosition>(slip->added, 0);
            blanks += std::max<StreamPosition>(-slip->added, 0);
            ++slip;
        }
        if (blanks > 0) {
            value = 0;
            --blanks;
        } else {
            value = marker[index++];
        }
    }
}

} // namespace rslist::detail
