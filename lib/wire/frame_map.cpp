#include "wire/frame_map.hpp"

#include "support/symbol_io.hpp"
#include "wire/walk.hpp"

#include <algorithm>
#include <cstring>

namespace rslist::detail {
namespace {

Walk word_walk(const FrameMap& map, std::size_t word) {
    const WordPlaces& own = map.places_of(word);
    return {own.positions, &own.route, word, map.depth(), map.model().shape().block_size};
}

Walk message_walk(const FrameMap& map, std::size_t word) {
    const WordPlaces& own = map.places_of(word);
    if (map.model().layout().message_order == MessageOrder::interleaved) {
        return {own.data, &own.data_route, word, map.depth(), 1};
    }
    const std::size_t shortest = map.message_length() / map.depth();
    return {own.data, &own.data_route,
            word * shortest + std::min(word, map.message_length() % map.depth()), 1, 1};
}

/// Makes the erased symbols that are outside the field 0, and throws Error for any other.
[[gnu::cold]] void mend_strays(ConstSymbolSpan from, const Walk& walk, const Field& field,
                               std::span<const Index> erased, std::string_view what,
                               SymbolSpan to) {
    for (std::size_t i = 0; i < walk.positions.size() * walk.block; ++i) {
        const std::size_t item = i / walk.block;
        const Index position = walk.positions[item];
        const Symbol symbol =
            symbol_at(from, (walk.first + item * walk.step) * walk.block + i % walk.block);
        if (symbol >= field.size() && std::ranges::binary_search(erased, position)) {
            set_symbol(to, position * walk.block + i % walk.block, 0);
        } else {
            require_symbol(symbol, i, field, what);
        }
    }
}

[[gnu::always_inline]] inline void read_walk(const CodeModel& model, ConstSymbolSpan from,
                                             const Walk& walk, std::span<const Index> erased,
                                             std::string_view what, SymbolSpan to) {
    if (!copy_in(from, walk, model.shape().field, to)) {
        mend_strays(from, walk, model.shape().field, erased, what, to);
    }
    if (model.basis() != nullptr) {
        model.basis()->from_wire.apply(to.data(), whole_vectors(to.size()));
    }
}

[[gnu::always_inline]] inline void write_walk(const CodeModel& model, SymbolSpan from,
                                              const Walk& walk, SymbolSpan to) {
    if (model.basis() != nullptr) {
        model.basis()->to_wire.apply(from.data(), whole_vectors(from.size()));
    }
    copy_out(from, walk, to);
}

/// The mask and the word are both padded to whole vectors.
void add_mask(const CodeModel& model, void* canonical) {
    using Chunk = std::uint64_t;
    const ConstSymbolSpan mask = model.mask();
    const std::size_t chunks = (mask.size() * mask.width() + sizeof(Chunk) - 1) / sizeof(Chunk);
    for (std::size_t i = 0; i < chunks; ++i) {
        store_integer(canonical, i,
                      load_integer<Chunk>(canonical, i) ^ load_integer<Chunk>(mask.data(), i));
    }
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
        map.verbatim_width_.reset();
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
    if (map.missing_ > 0) {
        map.verbatim_width_.reset();
    }
    return map;
}

auto FrameMap::message_spots() const -> std::vector<Spot> {
    std::vector<Spot> spots(message_length());
    for (std::size_t word = 0; word < depth_; ++word) {
        const Walk walk = message_walk(*this, word);
        for (std::size_t i = 0; i < walk.positions.size(); ++i) {
            spots[walk.first + i * walk.step] = {word, walk.positions[i]};
        }
    }
    return spots;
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

bool FrameMap::sends_one_symbol(ConstSymbolSpan canonical, std::size_t word) const {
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

void FrameMap::read_word(ConstSymbolSpan frame, std::size_t word, std::span<const Index> erased,
                         void* canonical) const {
    const SymbolSpan symbols = whole_word(*model_, canonical);
    read_walk(*model_, frame, word_walk(*this, word), erased, "word", symbols);
    add_mask(*model_, canonical);
    clear(symbols, model_->punctured());
    clear(symbols, places_of(word).zeros);
}

void FrameMap::write_word(void* canonical, std::size_t word, SymbolSpan frame) const {
    add_mask(*model_, canonical);
    write_walk(*model_, whole_word(*model_, canonical), word_walk(*this, word), frame);
}

void FrameMap::scatter_positions(const void* canonical, std::span<const Index> positions,
                                 std::size_t word, SymbolSpan frame,
                                 std::vector<std::size_t>& changed) const {
    const std::size_t block = model_->shape().block_size;
    const Index* const places = places_of(word).places.data();
    const auto write = [&]<class T, class Integer>(const T* symbols, Integer /*type*/) {
        const auto replace = [&](Index position, std::size_t from, std::size_t at) {
            const auto symbol = static_cast<Integer>(to_wire(position, symbols[from]));
            const bool differs = load_integer<Integer>(frame.data(), at) != symbol;
            store_integer(frame.data(), at, symbol);
            return differs;
        };
        for (const Index position : positions) {
            if (places[position] == WordPlaces::not_sent) {
                continue;
            }
            const std::size_t place = places[position] * depth_ + word;
            bool differs = replace(position, position * block, place * block);
            for (std::size_t part = 1; part < block; ++part) {
                differs |= replace(position, position * block + part, place * block + part);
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

void FrameMap::read_message(ConstSymbolSpan message, std::size_t word, void* canonical) const {
    read_walk(*model_, message, message_walk(*this, word), {}, "message",
              message_part(*model_, canonical));
    clear(message_part(*model_, canonical), places_of(word).zeros);
}

void FrameMap::write_message(void* canonical, std::size_t word, SymbolSpan message) const {
    write_walk(*model_, message_part(*model_, canonical), message_walk(*this, word), message);
}

} // namespace rslist::detail
