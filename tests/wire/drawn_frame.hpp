// A frame of a random layout, depth and length.
#pragma once

#include "wire/naive_layout.hpp"

namespace rslist::testing {

/// Each step is left out or takes its common form often enough to meet every other.
template <class Source>
LayoutSteps draw_steps(Source& random, std::size_t least_parity, std::size_t long_word = 60) {
    const std::array fields{Field::binary(4), Field::binary(8, 0x187), Field::binary(8, 0x187),
                            Field::binary(10), Field::prime(31)};
    const Field& field = fields.at(random.below(fields.size()));
    const auto chance = [&] { return random.below(2) == 0; };
    const std::size_t longest = std::min<std::size_t>(field.size() - 1, chance() ? 20 : long_word);
    const std::size_t r = random.between(least_parity, least_parity + 4);
    const std::size_t n = random.between(r + 1, longest);
    LayoutSteps steps{.plain = {.field = field,
                                .n = n,
                                .k = n - r,
                                .first_root = random.below(3),
                                .dual_basis = field.size() == 256 && chance()},
                      .shortened_by = random.between(0, longest - n)};
    const std::size_t start = chance() ? n - r : random.between(0, n - r);
    steps.parity = random.below(3) == 0 ? random.distinct(r, n) : counting(r, start);
    if (field.is_binary() && chance()) {
        steps.mask = random.symbols(random.between(1, n), field.size());
    }
    Omissions& omitted = steps.omissions;
    omitted.punctured = random.distinct(chance() ? 0 : random.between(0, r - least_parity), n);
    for (const std::size_t i : random.distinct(chance() ? 0 : random.below(n - r), n)) {
        if (!holds(steps.parity, i) && !holds(omitted.punctured, i)) {
            omitted.zeros.push_back(i);
        }
    }
    const std::size_t sent = n - omitted.punctured.size() - omitted.zeros.size();
    steps.order = random.below(3) == 0 ? random.distinct(sent, sent) : counting(sent);
    if (chance()) {
        std::ranges::reverse(steps.order);
    }
    steps.message_order = chance() ? MessageOrder::blocks : MessageOrder::interleaved;
    return steps;
}

/// Half the time a whole message. A short one keeps the data that is punctured.
template <class Source>
std::size_t draw_message_length(const LayoutSteps& steps, std::size_t depth, Source& random) {
    const auto punctured = static_cast<std::size_t>(std::ranges::count_if(
        steps.omissions.punctured, [&](std::size_t i) { return !holds(steps.parity, i); }));
    const std::size_t whole = depth * (steps.plain.k - steps.omissions.zeros.size());
    return random.below(2) == 0
               ? whole
               : random.between(std::max<std::size_t>(1, depth * punctured), whole);
}

struct DrawnFrame {
    /// At least `least_parity` symbols of parity are left after puncturing.
    DrawnFrame(std::uint64_t seed, std::size_t least_parity)
        : random{seed}, steps{draw_steps(random, least_parity)}, code{steps.code()},
          plain{Code::cyclic(steps.plain)}, depth{random.below(3) == 0 ? 1 : random.between(2, 5)},
          message{random.symbols(draw_message_length(steps, depth, random), code.field().size())},
          naive{steps, depth, message.size()}, sent{naive.encode(message)} {}

    /// `count` different places of word w, or all that it has.
    Indices places_of(std::size_t w, std::size_t count) {
        const std::size_t length = naive.word(w).sent.size();
        Indices places = random.distinct(std::min(count, length), length);
        for (std::size_t& place : places) {
            place = place * depth + w;
        }
        return places;
    }

    /// The frame with from `least` to `most` errors in each word.
    Word received(std::size_t least, std::size_t most) {
        Word frame = sent;
        for (std::size_t w = 0; w < depth; ++w) {
            frame =
                corrupted(frame, places_of(w, random.between(least, most)), code.field(), random);
        }
        return frame;
    }

    Random random;
    LayoutSteps steps;
    Code code;
    Code plain;
    std::size_t depth;
    Word message;
    NaiveFrame naive;
    Word sent;
};

} // namespace rslist::testing
