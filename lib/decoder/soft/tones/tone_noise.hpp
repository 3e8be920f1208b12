#pragma once

#include "decoder/soft/tones/level_profile.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rslist::detail {

/// The noise under a frame of tone powers, as a level for each row times one for each column.
class ToneNoise {
public:
    /// `values` are rows of `tones`, at least one and none flat. Columns are taken to be alike
    /// unless `by_column`.
    void measure(std::span<const float> values, std::size_t tones, bool by_column);

    /// The values over their columns' levels, row after row.
    [[nodiscard]] std::span<const float> flattened() const noexcept { return flattened_; }
    /// For each row of those: the column of its largest value.
    [[nodiscard]] std::span<const std::size_t> peaks() const noexcept { return peaks_; }
    /// For each row of those: the level of the other values, as measured and as believed.
    [[nodiscard]] std::span<const float> measured_levels() const noexcept { return measured_; }
    [[nodiscard]] const LevelProfile& rows() const noexcept { return rows_; }
    /// For each column: the share of a signal that would show there, which a carrier lowers.
    [[nodiscard]] std::span<const float> visibility() const noexcept { return visibility_; }
    [[nodiscard]] bool has_uneven_columns() const noexcept { return has_uneven_columns_; }

private:
    void measure_rows();
    void flatten_columns();
    void hide_busy_columns();
    [[nodiscard]] std::vector<float> measure_columns();
    [[nodiscard]] std::span<float> row(std::size_t i) { return {&flattened_[i * tones_], tones_}; }

    std::size_t tones_ = 0;
    float step_ = 0; ///< The least positive value, which is the step of quantised ones.
    std::vector<float> flattened_;
    std::vector<float> scaled_;
    std::vector<std::size_t> peaks_;
    std::vector<float> measured_;
    LevelProfile rows_;
    std::vector<float> visibility_;
    bool has_uneven_columns_ = false;
};

} // namespace rslist::detail
