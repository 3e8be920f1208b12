#include "approximation/koetter.hpp"

#include "support/checkpoint.hpp"

#include <algorithm>
#include <bit>
#include <functional>

namespace rslist::detail {
namespace {

// An odd number of cache lines spreads a column of the table over the cache's sets.
template <class T>
std::size_t odd_cache_lines(std::size_t elements) {
    constexpr std::size_t line = max_vector_bytes / sizeof(T);
    return ((elements + line - 1) / line | 1U) * line;
}

} // namespace

template <class F>
KoetterTable<F>::KoetterTable(const F& field, const std::vector<std::size_t>& slack,
                              std::size_t conditions, Wanted wanted)
    : field_{field}, unknowns_{slack.size()}, conditions_{conditions}, wanted_{wanted},
      longest_{std::min(std::ranges::max(slack), conditions + 1)},
      coefficients_offset_{field.padded(conditions) + field.padded(unknowns_)},
      stride_{odd_cache_lines<T>(field.lanes() + coefficients_offset_ +
                                 (wanted == Wanted::all_rows ? unknowns_ * longest_ : 0))},
      node_stride_{odd_cache_lines<T>(conditions)}, table_{unknowns_ * stride_},
      nodes_{node_stride_ * (F::is_binary ? field.constants().bits : 1)}, links_{field.padded(
                                                                              conditions)},
      index_bits_{static_cast<unsigned>(std::bit_width(unknowns_))}, ranks_(unknowns_) {
    for (std::size_t j = 0; j < unknowns_; ++j) {
        ranks_[j] = (slack[j] << index_bits_ | (unknowns_ - j)) << index_bits_;
    }
}

template <class F>
void KoetterTable<F>::prepare() {
    for (unsigned bit = 1; F::is_binary && bit < field_.constants().bits; ++bit) {
        field_.scale(&nodes_[bit * node_stride_], nodes_.data(), static_cast<T>(T{1} << bit),
                     field_.padded(conditions_));
    }
    rows_.reserve(unknowns_);
    for (std::size_t j = 0; j < unknowns_; ++j) {
        const T* const row = discrepancies(j);
        const T* const entry = std::find_if(row, row + conditions_, std::identity{});
        rows_.push_back({j, static_cast<std::size_t>(entry - row)});
    }
    for (std::size_t i = 0; i < unknowns_; ++i) {
        const std::size_t first =
            std::ranges::min_element(rows_.begin() + i, rows_.end(), {}, &Row::entry) -
            rows_.begin();
        if (first != i) {
            std::swap(rows_[i], rows_[first]);
            std::swap(ranks_[i], ranks_[first]);
            std::swap_ranges(discrepancies(i), discrepancies(i) + conditions_,
                             discrepancies(first));
        }
        ranks_[i] |= i;
    }
}

template <class F>
[[gnu::always_inline]] inline std::optional<std::size_t>
KoetterTable<F>::impose(std::size_t condition, T* factors) {
    checkpoint();
    while (active_ < unknowns_ && rows_[active_].entry <= condition) {
        ++active_;
    }
    // The pivot is the least row that fails the condition, so adding it raises no other.
    std::size_t highest = 0;
    const std::size_t stride = stride_;
    const T* const column = discrepancies(0) + condition;
    const std::span<const std::size_t> ranks{ranks_.data(), active_};
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        const T discrepancy = column[i * stride];
        highest = std::max(highest, ranks[i] & -std::size_t{discrepancy != 0});
        factors[i] = discrepancy;
    }
    if (highest == 0) {
        return std::nullopt;
    }
    const std::size_t pivot = row_of(highest);
    field_.scale(factors, factors, field_.negate(field_.inverse(factors[pivot])),
                 field_.padded(active_));
    factors[pivot] = field_.negate(nodes_[condition]);
    const std::size_t begin = field_.padded(condition + 1) - field_.lanes();
    field_.step_conditions({discrepancies(0) + begin, stride, active_, pivot, factors},
                           &nodes_[begin], node_stride_, &links_[begin],
                           field_.padded(conditions_) - begin);
    ranks_[pivot] -= slack_unit();
    // A row past its bound never becomes the pivot of one that is within it, so it can be dropped.
    if (slack_of(ranks_[pivot]) == 0) {
        std::fill_n(discrepancies(pivot), conditions_, 0);
    }
    return pivot;
}

template <class F>
Basis<F> KoetterTable<F>::all_rows() {
    // The other rows stay as they are, and take no room in these.
    const auto width = static_cast<std::size_t>(
        std::ranges::count_if(rows_, [&](const Row& row) { return row.entry < conditions_; }));
    T* const coefficients = discrepancies(0) + coefficients_offset_;
    for (std::size_t i = 0; i < width; ++i) {
        coefficients[i * stride_ + i] = 1;
    }
    Aligned<T> factors{field_.padded(unknowns_)};
    std::size_t length = 1; // No entry has more coefficients.
    for (std::size_t condition = 0; condition < conditions_; ++condition) {
        if (const auto pivot = impose(condition, factors.data())) {
            const T* const top = coefficients + *pivot * stride_ + (length - 1) * width;
            length += length < longest_ && std::any_of(top, top + width, std::identity{}) ? 1 : 0;
            field_.step_coefficients({coefficients, stride_, active_, *pivot, factors.data()},
                                     width, field_.padded(length * width));
        }
    }

    std::erase_if(ranks_, [&](std::size_t rank) { return slack_of(rank) == 0; });
    std::ranges::sort(ranks_, {}, [&](std::size_t rank) { return rows_[row_of(rank)].unknown; });
    Basis<F> basis{{ranks_.size(), unknowns_}, std::vector<std::size_t>(ranks_.size())};
    for (std::size_t i = 0; i < ranks_.size(); ++i) {
        const std::size_t row = row_of(ranks_[i]);
        basis.slack[i] = slack_of(ranks_[i]);
        if (row >= width) {
            basis.rows(i, rows_[row].unknown) = {1};
            continue;
        }
        for (std::size_t j = 0; j < width; ++j) {
            Poly<F>& entry = basis.rows(i, rows_[j].unknown);
            entry.resize(length);
            for (std::size_t degree = 0; degree < length; ++degree) {
                entry[degree] = coefficients[row * stride_ + degree * width + j];
            }
            trim(entry);
        }
    }
    return basis;
}

template <class F>
Basis<F> KoetterTable<F>::minimal_row() {
    Aligned<T> factors{conditions_ * unknowns_ + field_.lanes()};
    std::vector<std::size_t> pivots(conditions_);
    for (std::size_t condition = 0; condition < conditions_; ++condition) {
        pivots[condition] = impose(condition, &factors[condition * unknowns_]).value_or(unknowns_);
    }
    const std::size_t least = std::ranges::max(ranks_);
    const std::size_t slack = slack_of(least);
    if (slack == 0) {
        return {{0, unknowns_}, {}};
    }

    // The answer is the sum of multiplier i times row i, as that was before each step in turn.
    // The rows are reduced, so a multiplier's degree is at most its row's slack less the answer's.
    const std::size_t stride = odd_cache_lines<T>(field_.lanes() + longest_);
    table_ = {};
    Aligned<T> storage{unknowns_ * stride};
    T* const multipliers = storage.data() + field_.lanes();
    multipliers[row_of(least) * stride] = 1;
    for (std::size_t condition = conditions_; condition-- > 0;) {
        checkpoint();
        if (const std::size_t pivot = pivots[condition]; pivot != unknowns_) {
            while (rows_[active_ - 1].entry > condition) {
                --active_;
            }
            const std::size_t before = slack_of(ranks_[pivot] += slack_unit());
            const std::size_t length = std::min(std::max(before + 1, slack) - slack, longest_);
            field_.step_transposed(
                {multipliers, stride, active_, pivot, &factors[condition * unknowns_]},
                field_.padded(length));
        }
    }
    Basis<F> basis{{1, unknowns_}, {slack}};
    for (std::size_t i = 0; i < unknowns_; ++i) {
        Poly<F>& entry = basis.rows(0, rows_[i].unknown);
        entry.assign(multipliers + i * stride, multipliers + i * stride + longest_);
        trim(entry);
    }
    return basis;
}

template <class F>
Basis<F> KoetterTable<F>::solve() {
    prepare();
    return wanted_ == Wanted::all_rows ? all_rows() : minimal_row();
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, KoetterTable)

} // namespace rslist::detail
