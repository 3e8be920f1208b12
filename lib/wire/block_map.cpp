#include "wire/block_map.hpp"

namespace rslist::detail {
namespace {

/// The words of a deeper frame are too far apart to pick, which this saves finding out.
constexpr std::size_t deepest = 32;

/// Copies the bytes that records of these two sizes have in common, through any change of basis.
void copy_each(const DualBasis* basis, BasisWay way, std::byte* to, std::size_t to_bytes,
               const std::byte* from, std::size_t from_bytes, std::size_t count) {
    const std::size_t bytes = std::min(to_bytes, from_bytes);
    for (; count > 0; --count, to += to_bytes, from += from_bytes) {
        copy_through(basis, way, to, from, bytes);
    }
}

std::vector<FrameMap::Spot> frame_spots(const FrameMap& map) {
    std::vector<FrameMap::Spot> spots(map.places());
    for (std::size_t place = 0; place < spots.size(); ++place) {
        spots[place] = map.spot_of(place);
    }
    return spots;
}

} // namespace

BlockMap::BlockMap(const FrameMap& map, Ways frames, Ways messages)
    : basis_{map.model().basis()}, words_bytes_{map.depth() * map.word_bytes()},
      frames_{std::move(frames)}, messages_{std::move(messages)} {}

std::optional<BlockMap> BlockMap::of(const FrameMap& map) {
    const CodeModel& model = map.model();
    if (model.filled_width() != 1 || model.shape().block_size != 1 || map.depth() > deepest) {
        return std::nullopt;
    }
    const bool is_one_word = map.depth() == 1;
    std::optional<Ways> frames = is_one_word && model.is_plain()
                                     ? Ways{map.frame_length()}
                                     : ways_of(map, frame_spots(map), model.layout().mask);
    std::optional<Ways> messages =
        is_one_word ? Ways{map.message_length()} : ways_of(map, map.message_spots(), {});
    if (!frames || !messages) {
        return std::nullopt;
    }
    return BlockMap{map, std::move(*frames), std::move(*messages)};
}

auto BlockMap::ways_of(const FrameMap& map, std::span<const FrameMap::Spot> spots,
                       std::span<const Symbol> mask) -> std::optional<Ways> {
    std::vector<ByteShuffle::Source> words(map.depth() * map.word_bytes());
    std::vector<ByteShuffle::Source> record(spots.size());
    for (std::uint32_t place = 0; place < spots.size(); ++place) {
        const auto [word, position] = spots[place];
        const auto at = static_cast<std::uint32_t>(word * map.word_bytes() + position);
        const auto constant = static_cast<std::uint8_t>(mask.empty() ? 0 : mask[position]);
        words[at] = {place, constant};
        record[place] = {at, constant};
    }
    const Kernel kernel = map.model().shape().field.kernel();
    Ways ways{record.size(), ByteShuffle::of(kernel, record.size(), words),
              ByteShuffle::of(kernel, words.size(), record)};
    return ways.in && ways.out ? std::optional{std::move(ways)} : std::nullopt;
}

void BlockMap::read(const Ways& ways, ConstSymbolSpan from, std::size_t first, std::size_t count,
                    std::byte* words) const {
    const auto* const records = static_cast<const std::byte*>(from.data()) + first * ways.bytes;
    if (!ways.in) {
        return copy_each(basis_, &DualBasis::from_wire, words, words_bytes_, records, ways.bytes,
                         count);
    }
    ways.in->apply(words, records, count);
    if (basis_ != nullptr) {
        basis_->from_wire.apply(words, count * words_bytes_);
    }
}

void BlockMap::write(const Ways& ways, std::byte* words, SymbolSpan to, std::size_t first,
                     std::size_t count) const {
    auto* const records = static_cast<std::byte*>(to.data()) + first * ways.bytes;
    if (!ways.out) {
        return copy_each(basis_, &DualBasis::to_wire, records, ways.bytes, words, words_bytes_,
                         count);
    }
    if (basis_ != nullptr) {
        basis_->to_wire.apply(words, count * words_bytes_);
    }
    ways.out->apply(records, words, count);
}

} // namespace rslist::detail
