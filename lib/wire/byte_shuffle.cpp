#include "wire/byte_shuffle.hpp"

#include <algorithm>

namespace rslist::detail {
namespace {

/// With more, the indices of a frame outgrow the first-level cache.
constexpr std::size_t most_terms = 24;

/// The starts of the fewest windows that hold all the sources of a piece, ascending.
std::vector<std::uint32_t> covering_windows(std::span<const ByteShuffle::Source> piece,
                                            std::size_t in_bytes) {
    std::vector<std::uint32_t> indices;
    for (const ByteShuffle::Source& source : piece) {
        if (source.index) {
            indices.push_back(*source.index);
        }
    }
    std::ranges::sort(indices);
    std::vector<std::uint32_t> starts;
    for (const std::uint32_t index : indices) {
        if (starts.empty() || index - starts.back() >= piece.size()) {
            starts.push_back(std::min(index, static_cast<std::uint32_t>(in_bytes - piece.size())));
        }
    }
    return starts;
}

} // namespace

std::optional<ByteShuffle> ByteShuffle::of(Kernel kernel, std::size_t in_bytes,
                                           std::span<const Source> output) {
    ByteShuffle shuffle{kernel_set(kernel).shuffles, in_bytes, output.size()};
    const std::size_t width = shuffle.kernels_->window_bytes;
    if (width == 0 || std::min(in_bytes, output.size()) < width) {
        return std::nullopt;
    }
    const auto offset_of = [&](std::size_t piece) {
        return std::min(piece * width, output.size() - width);
    };
    std::vector<std::vector<std::uint32_t>> starts;
    while (starts.size() * width < output.size()) {
        starts.push_back(
            covering_windows(output.subspan(offset_of(starts.size()), width), in_bytes));
        shuffle.terms_ = std::max(shuffle.terms_, starts.back().size());
    }
    if (shuffle.terms_ > std::min(width - 1, most_terms)) {
        return std::nullopt;
    }

    shuffle.offsets_.resize(starts.size() * (1 + shuffle.terms_));
    shuffle.windows_ = Aligned<std::uint8_t>{shuffle.offsets_.size() * width};
    for (std::size_t piece = 0; piece < starts.size(); ++piece) {
        const std::size_t first = piece * (1 + shuffle.terms_);
        shuffle.offsets_[first] = static_cast<std::uint32_t>(offset_of(piece));
        std::ranges::copy(starts[piece], shuffle.offsets_.data() + first + 1);
        std::uint8_t* const constants = &shuffle.windows_[first * width];
        std::uint8_t* const indices = constants + width;
        std::fill_n(indices, shuffle.terms_ * width, no_byte);
        for (std::size_t i = 0; i < width; ++i) {
            const Source& source = output[offset_of(piece) + i];
            constants[i] = source.constant;
            if (source.index) {
                const auto start = std::ranges::upper_bound(starts[piece], *source.index) - 1;
                const auto term = static_cast<std::size_t>(start - starts[piece].begin());
                indices[term * width + i] = static_cast<std::uint8_t>(*source.index - *start);
            }
        }
    }
    return shuffle;
}

void ByteShuffle::apply(void* out, const void* in, std::size_t records) const {
    kernels_->apply({offsets_.size() / (1 + terms_), terms_, offsets_.data(), windows_.data(),
                     in_bytes_, out_bytes_},
                    static_cast<std::uint8_t*>(out), static_cast<const std::uint8_t*>(in), records);
}

} // namespace rslist::detail
