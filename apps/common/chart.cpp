#include "apps/common/chart.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/glyphs.hpp"
#include "apps/common/process.hpp"
#include "apps/common/text.hpp"

#include <array>
#include <system_error>

namespace rslist::apps {
namespace {

/// From Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};
/// gnuplot's solid circle, square, triangles and diamond. Each hollow one is the number before.
constexpr std::array solid_marks{7, 5, 9, 11, 13};

/// A gnuplot string in which every byte is an octal escape, so that none is read as a quote, a
/// macro or a command. gnuplot reads four digits after a leading 0, and three otherwise.
std::string literal(std::string text, ImageFormat format) {
    // gnuplot escapes text for SVG, but lets a hexadecimal character reference through.
    constexpr std::string_view reference = "&#x";
    for (std::size_t at = text.find(reference);
         format == ImageFormat::svg && at != std::string::npos; at = text.find(reference, at + 1)) {
        text.replace(at, 1, "&#x26;");
    }
    std::string escaped = "\"";
    for (const Glyph& glyph : glyphs(text)) {
        for (const unsigned char byte : glyph.shown) {
            escaped += fmt::format("\\{:0{}o}", byte, byte < 0100 ? 4 : 3);
        }
    }
    return escaped + '"';
}

std::string appearance(SeriesStyle style, std::size_t index) {
    const char* colour = colours[index % colours.size()];
    const int mark = solid_marks[index % solid_marks.size()];
    if (style == SeriesStyle::exact) {
        return "lines linecolor 'black' dashtype 2 linewidth 1.5";
    }
    if (style == SeriesStyle::reference) {
        return fmt::format("points linecolor '{}' pointtype {}", colour, mark - 1);
    }
    return fmt::format("linespoints linecolor '{}' pointtype {} linewidth 2 pointsize 0.8", colour,
                       mark);
}

std::string settings(const Chart& chart, ImageFormat format) {
    return fmt::format("set encoding utf8\n"
                       "set terminal {} size 960,600 font 'sans,12' noenhanced background 'white'\n"
                       "set title {}\nset xlabel {}\nset ylabel {}\n"
                       "set logscale y\nset format y '%g'\n{}"
                       "set grid xtics ytics linetype -1 linecolor '#dddddd'\n"
                       "set key outside right top Left reverse spacing 1.3\n",
                       format == ImageFormat::svg ? "svg" : "pngcairo",
                       literal(chart.title, format), literal(chart.x_label, format),
                       literal(chart.y_label, format),
                       chart.logarithmic_x ? "set logscale x 2\n" : "");
}

std::string script(const Chart& chart, ImageFormat format) {
    std::string text = settings(chart, format);
    std::string plots;
    for (std::size_t index = 0; index < chart.series.size(); ++index) {
        const Series& series = chart.series[index];
        std::string rows;
        for (const auto& [x, y] : series.points) {
            rows += y > 0 ? fmt::format("{} {}\n", x, y) : "";
        }
        if (!rows.empty()) {
            text += fmt::format("$series{} << END\n{}END\n", index, rows);
            plots +=
                fmt::format("{} $series{} with {} title {}", plots.empty() ? "plot" : ",", index,
                            appearance(series.style, index), literal(series.label, format));
        }
    }
    return text + (plots.empty() ? "plot [0:1] [0.1:1] NaN notitle" : plots) + '\n';
}

} // namespace

ImageFormat image_format(const std::filesystem::path& file) {
    const std::string extension = lowered(file.extension().string());
    if (extension != ".svg" && extension != ".png") {
        fail("the plot '{}' must end in .svg or .png", file.string());
    }
    return extension == ".svg" ? ImageFormat::svg : ImageFormat::png;
}

std::string draw(const Chart& chart, ImageFormat format) {
    ScratchFile commands;
    ScratchFile image;
    ScratchFile complaints;
    commands.append(script(chart, format));
    try {
        if (Process{{"gnuplot", "--default-settings"}, commands, image, complaints}.succeeded()) {
            return image.contents();
        }
    } catch (const std::system_error& error) {
        if (error.code() == std::errc::no_such_file_or_directory) {
            fail("the plot needs gnuplot, which is not installed (on Debian: apt install "
                 "gnuplot-nox)");
        }
        throw;
    }
    fail("gnuplot failed: {}", complaints.contents());
}

} // namespace rslist::apps
