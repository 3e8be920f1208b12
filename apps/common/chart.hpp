// Pictures with a logarithmic vertical axis, drawn by gnuplot.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rslist::apps {

struct ChartPoint {
    double x;
    double y;
};

enum class SeriesStyle {
    measured,  ///< Solid marks joined by a line.
    exact,     ///< A dashed black line.
    reference, ///< Hollow marks.
};

struct Series {
    std::string label;
    SeriesStyle style = SeriesStyle::measured;
    std::vector<ChartPoint> points{}; ///< Those with y <= 0 are left out.
};

/// Its texts are UTF-8, and are drawn as they are, whatever they hold.
struct Chart {
    std::string title;
    std::string x_label;
    std::string y_label;
    bool logarithmic_x = false;
    std::vector<Series> series{};
};

enum class ImageFormat { svg, png };

/// The format that the file's extension names. Throws a Failure if it names none.
[[nodiscard]] ImageFormat image_format(const std::filesystem::path& file);

/// The bytes of the picture. Throws a Failure if gnuplot is missing or fails.
[[nodiscard]] std::string draw(const Chart& chart, ImageFormat format);

} // namespace rslist::apps
