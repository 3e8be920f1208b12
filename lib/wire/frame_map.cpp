#include "wire/frame_map.hpp"

#include "support/symbol_io.hpp"

#include <algorithm>
#include <functional>

namespace rslist::detail {
namespace {

/// Where the symbols of one canonical word or message lie among the caller's.
struct Walk {
    const Index* positions; ///< Of each item, or null if they are in order.
    std::size_t items;
    std::size_t first; ///< The caller's first item.
    std::size_t step;  ///< From one of the caller's items to the next.
    std::size_t block; ///< Symbols in an item.

    [[nodiscard]] bool is_contiguous() const noexcept { return positions == nullptr && step == 1; }
};

Walk word_walk(const FrameMap& map, std::size_t word) {
    const WordPlaces& own = map.places_of(word);
    return {own.in_order ? nullptr : own.positions.data(), own.positions.size(), word, map.depth(),
            map.model().shape().block_size};
}

Walk message_walk(const FrameMap& map, std::size_t word) {
    const WordPlaces& own = map.places_of(word);
    const Index* const positions = own.zeros.empty() ? nullptr : own.data.data();
    const std::size_t items = map.model().shape().dimension - own.zeros.size();
    if (map.model().layout().message_order == MessageOrder::interleaved) {
        return {positions, items, word, map.depth(), 1};
    }
    const std::size_t shortest = map.message_length() / map.depth();
    return {positions, items, word * shortest + std::min(word, map.message_length() % map.depth()),
            1, 1};
}

/// Calls visit(canonical index, the caller's index) for each symbol. Both arguments are copies, so
/// that a store to a byte cannot alias them.
template <class Visit>
void for_each_symbol(const Walk walk, Visit visit) {
    if (walk.positions != nullptr) {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < walk.items; ++i) {
            visit(walk.positions[i], walk.first + i * walk.step);
        }
        return;
    }
    for (std::size_t part = 0; part < walk.block; ++part) {
#pragma GCC unroll 8
        for (std::size_t i = 0; i < walk.items; ++i) {
            visit(i * walk.block + part, (walk.first + i * walk.step) * walk.block + part);
        }
    }
}

/// Copies the caller's symbols in, and says whether all of them surely are in the field.
template <class T>
bool copy_in(ConstSymbolSpan from, const Walk& walk, const Field& field, T* to) {
    if (walk.is_contiguous()) {
        return copy_symbols(from.subspan(walk.first, walk.items * walk.block), field, to);
    }
    return with_width(from.width(), [&]<class Integer>(Integer /*type*/) {
        const void* const data = from.data();
        for_each_symbol(walk, [to, data](std::size_t i, std::size_t at) {
            to[i] = static_cast<T>(load_integer<Integer>(data, at));
        });
        Integer largest = 0;
        if (field.size() <= std::numeric_limits<Integer>::max()) {
            for_each_symbol(walk, [&largest, data](std::size_t /*i*/, std::size_t at) {
                largest = std::max(largest, load_integer<Integer>(data, at));
            });
        }
        return largest < field.size();
    });
}

void read_walk(const CodeModel& model, ConstSymbolSpan from, const Walk& walk,
               std::span<const Index> erased, std::string_view what, SymbolSpan to) {
    const Field& field = model.shape().field;
    const bool inside = with_width(to.width(), [&]<class T>(T /*type*/) {
        return copy_in(from, walk, field, static_cast<T*>(to.data()));
    });
    for (std::size_t i = 0; !inside && i < walk.items * walk.block; ++i) {
        const std::size_t item = i / walk.block;
        const std::size_t position = walk.positions != nullptr ? walk.positions[item] : item;
        const Symbol symbol =
            symbol_at(from, (walk.first + item * walk.step) * walk.block + i % walk.block);
        if (symbol >= field.size() && std::ranges::binary_search(erased, position)) {
            set_symbol(to, position * walk.block + i % walk.block, 0);
        } else {
            require_symbol(symbol, i, field, what);
        }
    }
    if (model.basis() != nullptr) {
        model.basis()->from_wire.apply(to.data(), to.size());
    }
}

void write_walk(const CodeModel& model, SymbolSpan from, const Walk& walk, SymbolSpan to) {
    if (model.basis() != nullptr) {
        model.basis()->to_wire.apply(from.data(), from.size());
    }
    with_width(from.width(), [&]<class T>(T /*type*/) {
        const T* const symbols = static_cast<const T*>(from.data());
        if (walk.is_contiguous()) {
            return write_symbols(symbols, to.subspan(walk.first, walk.items * walk.block));
        }
        with_width(to.width(), [&]<class Integer>(Integer /*type*/) {
            for_each_symbol(walk, [symbols, data = to.data()](std::size_t i, std::size_t at) {
                store_integer(data, at, static_cast<Integer>(symbols[i]));
            });
        });
    });
}

void add_mask(const CodeModel& model, void* canonical) {
    const ConstSymbolSpan mask = model.mask();
    const std::span bytes{static_cast<const std::byte*>(mask.data()), mask.size() * mask.width()};
    auto* const word = static_cast<std::byte*>(canonical);
    std::transform(bytes.begin(), bytes.end(), word, word, std::bit_xor{});
}

void clear(SymbolSpan word, std::span<const Index> positions) {
    for (const Index position : positions) {
        set_symbol(word, position, 0);
    }
}

SymbolSpan whole_word(const CodeModel& model, void* canonical) {
    return {canonical, model.canonical().shape().length, model.canonical().width()};
}

SymbolSpan message_part(const CodeModel& model, void* canonical) {
    return {canonical, model.shape().dimension, model.canonical().width()};
}

} // namespace

FrameMap FrameMap::shortened(std::size_t missing, ShortWords& tables) const {
    FrameMap map{*model_, depth_};
    if (missing > 0) {
        map.missing_ = missing;
        map.first_shorter_ = depth_ - missing % depth_;
        map.longer_ = &tables.front();
        map.shorter_ = &tables.back();
        model_->shorten(missing / depth_, tables.front());
        if (map.first_shorter_ < depth_) {
            model_->shorten(missing / depth_ + 1, tables.back());
        }
    }
    return map;
}

FrameMap FrameMap::only(std::size_t word) const noexcept {
    FrameMap map{*model_, 1};
    map.shorter_ = &places_of(word);
    map.missing_ = map.shorter_->zeros.size();
    return map;
}

Symbol FrameMap::from_wire(std::size_t position, Symbol symbol) const {
    const std::vector<Symbol>& mask = model_->layout().mask;
    symbol ^= mask.empty() ? 0 : mask[position];
    return model_->basis() != nullptr ? model_->basis()->from_wire(symbol) : symbol;
}

Symbol FrameMap::to_wire(std::size_t position, Symbol symbol) const {
    const std::vector<Symbol>& mask = model_->layout().mask;
    return (model_->basis() != nullptr ? model_->basis()->to_wire(symbol) : symbol) ^
           (mask.empty() ? 0 : mask[position]);
}

bool FrameMap::is_constant(ConstSymbolSpan canonical, std::size_t word) const {
    const WordPlaces& own = places_of(word);
    if (model_->layout().mask.empty() && own.positions.size() == own.places.size()) {
        const auto* const bytes = static_cast<const std::byte*>(canonical.data());
        return std::memcmp(bytes, bytes + canonical.width(),
                           (canonical.size() - 1) * canonical.width()) == 0;
    }
    const auto sent = [&](std::size_t i) {
        return to_wire(own.positions[i], symbol_at(canonical, own.positions[i]));
    };
    for (std::size_t i = 1; i < own.positions.size(); ++i) {
        if (sent(i) != sent(0)) {
            return false;
        }
    }
    return own.zeros.size() < model_->shape().dimension;
}

void FrameMap::gather(ConstSymbolSpan frame, std::size_t word, std::span<const Index> erased,
                      void* canonical) const {
    const SymbolSpan symbols = whole_word(*model_, canonical);
    read_walk(*model_, frame, word_walk(*this, word), erased, "word", symbols);
    add_mask(*model_, canonical);
    clear(symbols, model_->punctured());
    clear(symbols, places_of(word).zeros);
}

void FrameMap::scatter(void* canonical, std::size_t word, SymbolSpan frame) const {
    add_mask(*model_, canonical);
    write_walk(*model_, whole_word(*model_, canonical), word_walk(*this, word), frame);
}

void FrameMap::scatter_positions(const void* canonical, std::span<const Index> positions,
                                 std::size_t word, SymbolSpan frame,
                                 std::vector<std::size_t>& changed) const {
    const std::size_t block = model_->shape().block_size;
    const Index* const places = places_of(word).places.data();
    const auto write = [&]<class T, class Integer>(const T* symbols, Integer /*type*/) {
        for (const Index position : positions) {
            if (places[position] == WordPlaces::not_sent) {
                continue;
            }
            const std::size_t place = places[position] * depth_ + word;
            bool differs = false;
            for (std::size_t part = 0; part < block; ++part) {
                const auto symbol =
                    static_cast<Integer>(to_wire(position, symbols[position * block + part]));
                differs |= load_integer<Integer>(frame.data(), place * block + part) != symbol;
                store_integer(frame.data(), place * block + part, symbol);
            }
            if (differs) {
                changed.push_back(place);
            }
        }
    };
    with_width(model_->canonical().width(), [&]<class T>(T /*type*/) {
        with_width(frame.width(),
                   [&](auto type) { write(static_cast<const T*>(canonical), type); });
    });
}

void FrameMap::gather_message(ConstSymbolSpan message, std::size_t word, void* canonical) const {
    read_walk(*model_, message, message_walk(*this, word), {}, "message",
              message_part(*model_, canonical));
    clear(message_part(*model_, canonical), places_of(word).zeros);
}

void FrameMap::scatter_message(void* canonical, std::size_t word, SymbolSpan message) const {
    write_walk(*model_, message_part(*model_, canonical), message_walk(*this, word), message);
}

} // namespace rslist::detail
