#include "wire/route.hpp"

#include <algorithm>

namespace rslist::detail {

void Route::assign(std::span<const Index> positions) {
    runs.clear();
    for (const Index position : positions) {
        if (runs.empty() || runs.back().position + runs.back().count != position) {
            runs.push_back({position, 0});
        }
        ++runs.back().count;
    }
    constexpr std::size_t shortest_mean_run = 12;
    is_scattered = runs.size() > 1 && runs.size() * shortest_mean_run > positions.size();
    for (std::vector<Piece>& of_a_size : pieces) {
        of_a_size.clear();
    }
    Index item = 0;
    for (const Run run : std::span{runs}.first(is_scattered ? runs.size() : 0)) {
        std::size_t kind = 0;
        while (piece_sizes[kind] > run.count) {
            ++kind;
        }
        const auto size = static_cast<Index>(piece_sizes[kind]);
        for (Index done = 0; done < run.count; done += size) {
            const Index offset = std::min(done, run.count - size);
            pieces[kind].push_back({run.position + offset, item + offset});
        }
        item += run.count;
    }
}

} // namespace rslist::detail
