// The steps that give a code its layout. Each speaks of the places of the word as the steps before
// it have left it.
#include "support/symbol_io.hpp"
#include "wire/layout.hpp"

#include <algorithm>
#include <numeric>

namespace rslist {
namespace detail {
namespace {

/// The model that keeps only these positions, in this order, and of those sends the `sent`.
std::shared_ptr<const CodeModel> rearranged(const CodeModel& model, std::span<const Index> kept,
                                            std::span<const Index> sent, bool omits = false) {
    const Layout& before = model.layout();
    Layout layout = before;
    layout.has_omissions |= omits;
    layout.origins.resize(kept.size());
    layout.mask.resize(std::min(kept.size(), before.mask.size()));
    std::vector<Index> renumbered(before.origins.size());
    for (Index i = 0; i < kept.size(); ++i) {
        renumbered[kept[i]] = i;
        layout.origins[i] = before.origins[kept[i]];
        if (!layout.mask.empty()) {
            layout.mask[i] = before.mask[kept[i]];
        }
    }
    layout.positions.resize(sent.size());
    std::ranges::transform(sent, layout.positions.begin(), [&](Index i) { return renumbered[i]; });
    const bool same_code = kept.size() == renumbered.size() && std::ranges::is_sorted(kept);
    return std::make_shared<CodeModel>(same_code ? model.shared_canonical()
                                                 : restricted(model.canonical(), kept),
                                       std::move(layout));
}

std::vector<Index> all_positions(const CodeModel& model) {
    std::vector<Index> positions(model.layout().origins.size());
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

std::vector<bool> marked(Positions places, std::size_t length, std::string_view what) {
    std::vector<bool> marks(length);
    for (const std::size_t place : places) {
        require_position(place, length, what);
        marks[place] = true;
    }
    return marks;
}

/// The same for a list of `count` different places.
std::vector<bool> marked_once(Positions places, std::size_t count, std::size_t length,
                              std::string_view what, std::string_view rule) {
    std::vector<bool> marks(length);
    for (const std::size_t place : places) {
        require_position(place, length, what);
        if (marks[place]) {
            fail(ErrorKind::argument, what, " position ", place, " is repeated: ", rule);
        }
        marks[place] = true;
    }
    if (places.size() != count) {
        fail(ErrorKind::argument, "the ", what, " list has ", places.size(), " positions, not ",
             count, ": ", rule);
    }
    return marks;
}

void require_reed_solomon(const Code& code, std::string_view ability) {
    if (code.family() != Family::reed_solomon) {
        fail(ErrorKind::unsupported, "only a Reed-Solomon code can ", ability);
    }
}

void require_systematic(const Code& code, std::string_view ability) {
    require_reed_solomon(code, ability);
    if (!code.model().canonical().is_systematic()) {
        fail(ErrorKind::argument, "only a systematic code can ", ability);
    }
}

} // namespace
} // namespace detail

using detail::fail;
using detail::Index;

Code Code::shortened(std::size_t length) const {
    const std::size_t n = this->length();
    if (length == n) {
        return *this;
    }
    detail::require_reed_solomon(*this, "be shortened");
    if (model_->layout().has_omissions) {
        fail(ErrorKind::argument, "shorten a code before giving it punctured or zero positions");
    }
    if (length < distance() || length > n) {
        fail(ErrorKind::argument, "the code cannot be shortened to n = ", length,
             ": n must be from ", distance(), " to ", n);
    }
    detail::require_systematic(*this, "be shortened or have zero positions");
    detail::WordPlaces word;
    model_->shorten(n - length, word);
    std::vector<Index> kept = word.positions;
    std::ranges::sort(kept);
    return Code{detail::rearranged(*model_, kept, word.positions)};
}

Code Code::with_parity(Positions places) const {
    detail::require_systematic(*this, "have its parity placed");
    if (model_->layout().has_omissions) {
        fail(ErrorKind::argument, "place the parity before any punctured or zero positions");
    }
    const std::vector<bool> is_parity =
        detail::marked_once(places, distance() - 1, length(), "parity",
                            "it must name each of the n - k parity positions once");
    std::vector<Index> kept = model_->layout().positions;
    std::stable_partition(kept.begin(), kept.end(), [&](Index position) {
        return !is_parity[model_->whole_word().places[position]];
    });
    return Code{detail::rearranged(*model_, kept, model_->layout().positions)};
}

Code Code::masked(ConstSymbolSpan mask) const {
    if (mask.size() == 0) {
        return *this;
    }
    detail::require_reed_solomon(*this, "have a mask");
    if (!field().is_binary()) {
        fail(ErrorKind::argument, "a mask is XORed, so it needs a field GF(2^M), not ",
             field().name());
    }
    if (mask.size() > length()) {
        fail(ErrorKind::argument, "the mask has ", mask.size(),
             " symbols, so it is longer than the word of ", length());
    }
    detail::Layout layout = model_->layout();
    layout.mask.resize(layout.origins.size());
    for (std::size_t i = 0; i < mask.size(); ++i) {
        const Symbol symbol = detail::symbol_at(mask, i);
        detail::require_symbol(symbol, i, field(), "mask");
        layout.mask[layout.positions[length() - mask.size() + i]] ^= symbol;
    }
    return Code{std::make_shared<detail::CodeModel>(model_->shared_canonical(), std::move(layout))};
}

Code Code::omitting(const Omissions& omissions) const {
    if (omissions.punctured.empty() && omissions.zeros.empty()) {
        return *this;
    }
    detail::require_reed_solomon(*this, "have punctured or zero positions");
    if (model_->layout().has_omissions) {
        fail(ErrorKind::argument, "the code already has punctured or zero positions");
    }
    const std::vector<bool> zero = detail::marked(omissions.zeros, length(), "zero");
    const std::vector<bool> dropped = detail::marked(omissions.punctured, length(), "punctured");
    const detail::WordPlaces& word = model_->whole_word();
    std::vector<Index> sent;
    for (std::size_t place = 0; place < length(); ++place) {
        if (zero[place] && word.positions[place] >= dimension()) {
            fail(ErrorKind::argument, "zero position ", place,
                 " is parity: it must be a data position",
                 std::ranges::is_sorted(word.positions)
                     ? detail::message(", below k = ", dimension())
                     : "");
        }
        if (zero[place] && dropped[place]) {
            fail(ErrorKind::argument, "position ", place, " cannot be both zero and punctured");
        }
        if (!zero[place] && !dropped[place]) {
            sent.push_back(word.positions[place]);
        }
    }
    std::vector<Index> kept = detail::all_positions(*model_);
    std::erase_if(kept, [&](Index position) { return zero[word.places[position]]; });
    if (kept.size() - sent.size() >= distance()) {
        fail(ErrorKind::argument, kept.size() - sent.size(),
             " positions are punctured: there can be at most n - k = ", distance() - 1);
    }
    if (!omissions.zeros.empty()) {
        detail::require_systematic(*this, "be shortened or have zero positions");
    }
    if (kept.size() < distance()) {
        fail(ErrorKind::argument, "all ", dimension(),
             " data positions are zero: at least one must carry data");
    }
    return Code{detail::rearranged(*model_, kept, sent, true)};
}

Code Code::ordered(Positions order) const {
    detail::require_reed_solomon(*this, "be sent in another order");
    (void)detail::marked_once(order, length(), length(), "order",
                              "it must be a permutation, with each position of the word once");
    const detail::WordPlaces& word = model_->whole_word();
    std::vector<Index> sent(order.size());
    std::ranges::transform(order, sent.begin(), [&](std::size_t i) { return word.positions[i]; });
    // The data and the parity each follow the wire. A punctured position keeps its index.
    std::vector<Index> kept = detail::all_positions(*model_);
    if (model_->canonical().is_systematic()) {
        std::size_t data_slot = 0;
        std::size_t parity_slot = dimension();
        for (const Index position : sent) {
            std::size_t& slot = position < dimension() ? data_slot : parity_slot;
            while (word.places[slot] == detail::WordPlaces::not_sent) {
                ++slot;
            }
            kept[slot++] = position;
        }
    }
    return Code{detail::rearranged(*model_, kept, sent)};
}

Code Code::ordered(Order order) const {
    std::vector<std::size_t> places(positions());
    std::iota(places.begin(), places.end(), 0);
    if (order == Order::reversed) {
        std::ranges::reverse(places);
    } else {
        detail::require_systematic(*this, "be sent with its parity first");
        std::stable_partition(places.begin(), places.end(), [&](std::size_t place) {
            return model_->layout().positions[place] >= dimension();
        });
    }
    return ordered(places);
}

Code Code::with_message_order(MessageOrder order) const {
    detail::Layout layout = model_->layout();
    layout.message_order = order;
    return Code{std::make_shared<detail::CodeModel>(model_->shared_canonical(), std::move(layout))};
}

Code Code::with_dual_basis(bool dual_basis) const {
    detail::require_reed_solomon(*this, "have a dual basis");
    detail::Layout layout = model_->layout();
    layout.dual_basis = dual_basis;
    return Code{std::make_shared<detail::CodeModel>(model_->shared_canonical(), std::move(layout))};
}

} // namespace rslist
