#include "approximation/koetter.hpp"

#include "support/checkpoint.hpp"

#include <algorithm>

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
KoetterTable<F>::KoetterTable(const F& field, std::vector<std::size_t> slack,
                              std::size_t conditions)
    : field_{field}, unknowns_{slack.size()}, conditions_{conditions},
      coefficients_offset_{field.padded(conditions) + field.padded(unknowns_)},
      stride_{odd_cache_lines<T>(
          field.lanes() + coefficients_offset_ +
          unknowns_ * std::min(*std::max_element(slack.begin(), slack.end()), conditions + 1))},
      table_{unknowns_ * stride_}, nodes_{field.padded(conditions)}, links_{field.padded(
                                                                         conditions)},
      targets_(unknowns_), factors_(unknowns_) {
    rows_.reserve(unknowns_);
    for (std::size_t j = 0; j < unknowns_; ++j) {
        rows_.push_back({discrepancies(j), slack[j], 1});
        rows_.back().data[coefficients_offset_ + j] = 1;
    }
}

template <class F>
void KoetterTable<F>::impose(std::size_t condition) {
    // The pivot is the least row that fails the condition, so adding it raises no other.
    auto pivot = rows_.end();
    std::size_t most_slack = 0;
    for (auto row = rows_.begin(); row != rows_.end(); ++row) {
        const std::size_t slack = row->data[condition] != 0 ? row->slack : 0;
        pivot = slack > most_slack ? row : pivot;
        most_slack = std::max(most_slack, slack);
    }
    if (pivot == rows_.end()) {
        return;
    }
    const Row chosen = *pivot;
    const T scale = field_.negate(field_.inverse(chosen.data[condition]));
    std::size_t count = 0;
    for (Row& row : rows_) {
        if (const T discrepancy = row.data[condition]; discrepancy != 0 && &row != &*pivot) {
            row.length = std::max(row.length, chosen.length);
            targets_[count] = row.data;
            factors_[count++] = field_.multiply(discrepancy, scale);
        }
    }
    const std::size_t begin = field_.padded(condition + 1) - field_.lanes();
    field_.eliminate(targets_.data(), factors_.data(), count, chosen.data, begin,
                     coefficients_offset_ + field_.padded(chosen.length * unknowns_));

    // A row past its bound never becomes the pivot of one that is within it.
    if (--pivot->slack == 0) {
        rows_.erase(pivot);
        return;
    }
    const T x = nodes_[condition];
    field_.advance_conditions(chosen.data + begin, nodes_.data() + begin, links_.data() + begin, x,
                              field_.padded(conditions_) - begin);
    field_.advance_coefficients(chosen.data + coefficients_offset_, unknowns_, x,
                                field_.padded(++pivot->length * unknowns_));
}

template <class F>
Basis<F> KoetterTable<F>::solve(Wanted wanted) {
    for (std::size_t condition = 0; condition < conditions_ && !rows_.empty(); ++condition) {
        checkpoint();
        impose(condition);
    }
    if (wanted == Wanted::minimal_row && !rows_.empty()) {
        rows_.assign(1, std::ranges::max(rows_, {}, &Row::slack));
    }
    Basis<F> basis{{rows_.size(), unknowns_}, {}};
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        basis.slack.push_back(rows_[i].slack);
        const T* const coefficients = rows_[i].data + coefficients_offset_;
        for (std::size_t j = 0; j < unknowns_; ++j) {
            Poly<F>& entry = basis.rows(i, j);
            entry.resize(rows_[i].length);
            for (std::size_t degree = 0; degree < entry.size(); ++degree) {
                entry[degree] = coefficients[degree * unknowns_ + j];
            }
            trim(entry);
        }
    }
    return basis;
}

RSLIST_FOR_EACH_FIELD(RSLIST_INSTANTIATE_CLASS, KoetterTable)

} // namespace rslist::detail
