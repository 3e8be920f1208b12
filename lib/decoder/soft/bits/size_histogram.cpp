#include "decoder/soft/bits/size_histogram.hpp"

#include "decoder/soft/float_math.hpp"

#include <utility>

namespace rslist::detail {
namespace {

// Larger sizes are all alike: outliers.
constexpr float largest_size = 64;

struct SizeBin {
    std::uint32_t count = 0;
    float least = largest_size;
    float most = 0;
};
using SizeBins = std::array<SizeBin, SizeHistogram::most_cells + 1>;

// Eight bins an octave, straight from a float's bits. The shift makes them even near 0.
int size_bin(float size) {
    constexpr float shift = 0.25F;
    constexpr int finer_bits = 20;
    const int steps =
        (std::bit_cast<std::int32_t>(size + shift) - std::bit_cast<std::int32_t>(shift)) >>
        finer_bits;
    return std::min(steps, int{SizeHistogram::most_cells} - 1);
}

SizeBins fill_bins(std::span<const float> values, float unit, std::span<float> sizes,
                   std::span<std::uint8_t> bin_of) {
    for (std::size_t i = 0; i < values.size(); ++i) {
        const float size = at_most(std::abs(values[i]) / unit, largest_size);
        const int unmeasured = is_measured(values[i]) ? 0 : SizeHistogram::no_cell;
        sizes[i] = size;
        bin_of[i] = static_cast<std::uint8_t>(std::max(size_bin(size), unmeasured));
    }
    SizeBins bins;
    for (std::size_t i = 0; i < values.size(); ++i) {
        SizeBin& bin = bins[bin_of[i]];
        ++bin.count;
        bin.least = std::min(bin.least, sizes[i]);
        bin.most = std::max(bin.most, sizes[i]);
    }
    return bins;
}

void make_cells(const SizeBins& bins, SizeHistogram& histogram) {
    std::array<std::uint8_t, SizeHistogram::most_cells + 1> cell_of_bin{};
    cell_of_bin.back() = SizeHistogram::no_cell;
    const SizeBin* previous = nullptr;
    for (std::size_t i = 0; i < SizeHistogram::most_cells; ++i) {
        const SizeBin& bin = bins[i];
        if (bin.count == 0) {
            continue;
        }
        const std::size_t cell = histogram.cells++;
        cell_of_bin[i] = static_cast<std::uint8_t>(cell);
        histogram.counts[cell] = static_cast<float>(bin.count);
        histogram.total += histogram.counts[cell];
        histogram.middles[cell] = (bin.least + bin.most) / 2;
        if (previous != nullptr) {
            histogram.edges[cell] = (previous->most + bin.least) / 2;
        }
        previous = &bin;
    }
    // A mid-tread quantiser has made blanks of the sizes below half a step.
    constexpr float step_tolerance = 0.05F;
    const float step = histogram.middles[0];
    if (bins.back().count > 0 &&
        std::abs(histogram.middles[1] - 2 * step) < step_tolerance * step) {
        histogram.edges[0] = step / 2;
    }
    for (std::uint8_t& cell : histogram.cell_of) {
        cell = cell_of_bin[cell];
    }
}

// Whether a cell before the last stands out from its neighbours as no smooth density would.
bool is_pile(const SizeHistogram& histogram, std::size_t cell) {
    constexpr float least_share = 0.12F;
    constexpr float steep = 4.5F;
    constexpr float peak = 2;
    const float count = histogram.counts[cell];
    const float before = histogram.counts[cell - 1];
    const float after = cell + 2 < histogram.cells ? histogram.counts[cell + 1] : 0;
    return count > least_share * histogram.total &&
           (count > steep * before || count > peak * std::max(before, after));
}

void pool_clipped_cells(SizeHistogram& histogram) {
    constexpr float clipped_share = 0.05F;
    constexpr float clipped_count = 6;

    const std::size_t last = histogram.cells - 1;
    histogram.intervals = histogram.cells;
    histogram.open_ended[last] = 1;
    histogram.clipped =
        histogram.counts[last] >= std::max(clipped_count, clipped_share * histogram.total);
    std::size_t pile = 1;
    while (pile < last && !is_pile(histogram, pile)) {
        ++pile;
    }
    if (!histogram.clipped || pile >= last) {
        return;
    }
    histogram.open_ended[pile] = 1;
    for (std::size_t cell = pile + 1; cell <= last; ++cell) {
        histogram.open_ended[cell] = 1;
        histogram.counts[pile] += std::exchange(histogram.counts[cell], 0.0F);
    }
    histogram.intervals = pile + 1;
}

} // namespace

float typical_size(std::span<const float> values) {
    std::array<float, 63> sample{};
    const std::size_t stride = values.size() / sample.size() + 1;
    std::size_t count = 0;
    for (std::size_t start = 0; start < values.size(); start += stride) {
        const auto part = values.subspan(start, std::min(stride, values.size() - start));
        if (const auto found = std::ranges::find_if(part, is_measured); found != part.end()) {
            sample[count++] = std::abs(*found);
        }
    }
    const std::span taken{sample.data(), count};
    std::ranges::nth_element(taken, taken.begin() + std::ssize(taken) / 2);
    return sample[count / 2];
}

void SizeHistogram::load(std::span<const float> values) {
    unit = typical_size(values);
    total = 0;
    cells = intervals = 0;
    middles = edges = open_ended = counts = Row{};
    clipped = false;
    sizes.resize(values.size());
    cell_of.resize(values.size());
    make_cells(fill_bins(values, unit > 0 ? unit : 1, sizes, cell_of), *this);
    if (cells > 0) {
        pool_clipped_cells(*this);
    }
}

std::size_t SizeHistogram::interval_at(float share) const {
    std::size_t interval = 0;
    for (float below = counts[0]; below < share * total && interval + 1 < intervals;) {
        below += counts[++interval];
    }
    return interval;
}

} // namespace rslist::detail
