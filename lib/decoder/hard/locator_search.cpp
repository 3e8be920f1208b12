// Forcing a member to vanish at a position drops one dimension, so dimension - 1 independent zeros
// determine it. Some group holds that many of its zeros, so only subsets of a group are tried.
// If those zeros are dependent they leave a subspace, which is searched afresh.
#include "decoder/hard/locator_search.hpp"

#include "decoder/planning/search_groups.hpp"
#include "support/checkpoint.hpp"

namespace rslist::detail {
namespace {

using ZeroSets = std::set<std::vector<Index>>;

template <class F>
class Search {
public:
    using T = Element<F>;

    /// Every member already vanishes on `forced`, and needs `zeros` more zeros.
    Search(const F& field, const LocatorSpace<F>& space, std::vector<Index> forced,
           std::size_t zeros, ZeroSets& found)
        : field_{field}, space_{space}, forced_{std::move(forced)}, zeros_{zeros}, found_{found},
          columns_{space.positions.size()}, width_{field.padded(columns_)},
          subspaces_{space.dimension * (space.dimension - 1) / 2 * space.stride},
          vanishing_(space.dimension * columns_), targets_(space.dimension),
          sources_(space.dimension), factors_(space.dimension) {}

    void run() {
        const SearchGroups groups = search_groups(columns_, space_.dimension, zeros_);
        for (std::size_t group = 0; group < groups.count; ++group) {
            begin_ = groups.positions * group / groups.count;
            end_ = groups.positions * (group + 1) / groups.count;
            descend(space_.rows.data(), space_.dimension, begin_,
                    vanishing(space_.rows.data(), space_.dimension, begin_, end_));
        }
    }

private:
    /// Columns, counted from the start of the range in which they were sought.
    using Columns = std::span<const Index>;

    // The columns of [begin, end) where a whole subspace vanishes.
    Columns vanishing(const T* rows, std::size_t dimension, std::size_t begin, std::size_t end) {
        Index* const columns = &vanishing_[(dimension - 1) * columns_];
        Index* last = columns + field_.find_zeros(columns, rows + begin, end - begin);
        for (std::size_t row = 1; row < dimension && last != columns; ++row) {
            const T* const values = rows + row * space_.stride + begin;
            last = std::remove_if(columns, last, [&](Index column) { return values[column] != 0; });
        }
        return {columns, last};
    }

    [[nodiscard]] bool is_marked(const T* rows, std::size_t dimension) const {
        for (const T* mark = rows + width_; dimension-- > 0; mark += space_.stride) {
            if (std::any_of(mark, mark + space_.mark_size, [](T value) { return value != 0; })) {
                return true;
            }
        }
        return false;
    }

    // The members that vanish at `column`, where not all do. Each dimension has its own storage.
    const T* restrict_to(const T* rows, std::size_t dimension, std::size_t column) {
        const std::size_t stride = space_.stride;
        const T* pivot = rows;
        while (pivot[column] == 0) {
            pivot += stride;
        }
        const T scale = field_.negate(field_.inverse(pivot[column]));
        T* const subspace = subspaces_.data() + (dimension - 1) * (dimension - 2) / 2 * stride;
        std::size_t count = 0;
        for (const T* row = rows; row != rows + dimension * stride; row += stride) {
            if (row != pivot) {
                targets_[count] = subspace + count * stride;
                factors_[count] = field_.multiply(row[column], scale);
                sources_[count++] = row;
            }
        }
        field_.eliminate_into(targets_.data(), sources_.data(), factors_.data(), count, pivot,
                              stride);
        return subspace;
    }

    // Tries each further zero from `next` on. `zeros` are the subspace's own in the group.
    void descend(const T* rows, std::size_t dimension, std::size_t next, Columns zeros) {
        const std::size_t wanted = space_.dimension - 1;
        if (zeros.size() >= wanted) {
            search_afresh(rows, dimension);
            return;
        }
        if (dimension == 2) {
            scan_pencil(rows, next);
            return;
        }
        checkpoint();
        const auto before = [this](Columns columns, std::size_t column) {
            return static_cast<std::size_t>(std::ranges::lower_bound(columns, column - begin_) -
                                            columns.begin());
        };
        for (std::size_t column = next; column + wanted - zeros.size() <= end_; ++column) {
            const std::size_t earlier = before(zeros, column);
            if (earlier < zeros.size() && zeros[earlier] == column - begin_) {
                continue;
            }
            const T* const subspace = restrict_to(rows, dimension, column);
            const Columns more = vanishing(subspace, dimension - 1, begin_, end_);
            // A new zero before this column means that the subspace was reached through that one.
            if (before(more, column) == earlier && is_marked(subspace, dimension - 1)) {
                descend(subspace, dimension - 1, column + 1, more);
            }
        }
    }

    void scan_pencil(const T* rows, std::size_t column) {
        const std::size_t zeros = zeros_ + width_ - columns_;
        for (;; ++column) {
            column = field_.scan_pencil(rows, rows + space_.stride, width_, column, end_, zeros);
            if (column >= end_) {
                return;
            }
            if (const T* const member = restrict_to(rows, 2, column); is_marked(member, 1)) {
                std::vector<Index> positions = with_forced(vanishing(member, 1, 0, columns_));
                std::sort(positions.begin(), positions.end());
                found_.insert(std::move(positions));
            }
        }
    }

    [[nodiscard]] std::vector<Index> with_forced(Columns columns) const {
        std::vector<Index> positions = forced_;
        for (const Index column : columns) {
            positions.push_back(space_.positions[column]);
        }
        return positions;
    }

    void search_afresh(const T* rows, std::size_t dimension) {
        const Columns zeros = vanishing(rows, dimension, 0, columns_);
        std::vector<Index> open_columns;
        std::vector<Index> open_positions;
        for (Index column = 0; column < columns_; ++column) {
            if (!std::ranges::binary_search(zeros, column)) {
                open_columns.push_back(column);
                open_positions.push_back(space_.positions[column]);
            }
        }
        LocatorSpace<F> rest{field_, std::move(open_positions), dimension, space_.mark_size};
        for (std::size_t row = 0; row < dimension; ++row, rows += space_.stride) {
            T* const values = rest.rows.data() + row * rest.stride;
            std::ranges::transform(open_columns, values,
                                   [&](Index column) { return rows[column]; });
            std::copy_n(rows + width_, rest.mark_size, values + field_.padded(open_columns.size()));
        }
        Search{field_, rest, with_forced(zeros), zeros_ - zeros.size(), found_}.run();
    }

    const F& field_;
    const LocatorSpace<F>& space_;
    std::vector<Index> forced_;
    std::size_t zeros_;
    ZeroSets& found_;
    std::size_t columns_;
    std::size_t width_;
    std::size_t begin_ = 0; ///< The current group.
    std::size_t end_ = 0;
    Aligned<T> subspaces_;
    std::vector<Index> vanishing_;
    std::vector<T*> targets_;
    std::vector<const T*> sources_;
    Elements<F> factors_;
};

} // namespace

template <class F>
ZeroSets search_zero_sets(const F& field, const LocatorSpace<F>& space, std::size_t zeros) {
    ZeroSets found;
    Search<F>{field, space, {}, zeros, found}.run();
    return found;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_FUNCTION, search_zero_sets)

} // namespace rslist::detail
