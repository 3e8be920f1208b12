#pragma once

#include "apps/common/chart.hpp"
#include "cli/arguments.hpp"
#include "io/output.hpp"
#include "simulate/experiment.hpp"

#include <filesystem>
#include <vector>

namespace rslist::apps::simulate {

inline constexpr Flag plot_flag{"--plot", "FILE",
                                "Draw the curves, by gnuplot, to a .svg or .png file"};
inline constexpr Flag title_flag{"--title", "TEXT", "Its title [the code and channel]"};
inline constexpr Flag reference_flag{"--reference", "FILE",
                                     "Draw the points of a TSV or CSV table too"};

/// The picture of --plot. Its flags and files are checked when it is made, before a long run.
class Plot {
public:
    /// The picture may overwrite none of `inputs`. `experiment` must outlive it.
    Plot(const Arguments& arguments, const Experiment& experiment,
         std::span<const FileIdentity> inputs);
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;
    /// Leaves no empty file behind.
    ~Plot();

    /// Throws std::runtime_error if gnuplot is missing.
    void write(std::vector<PointResult> results);

private:
    const Experiment* experiment_;
    std::filesystem::path file_;
    ImageFormat format_;
    std::string title_;
    std::vector<Series> references_;
    bool is_placeholder_; ///< The file did not exist, and holds no picture yet.
    Output output_;
};

} // namespace rslist::apps::simulate
