#include "simulate/runs.hpp"

#include <iostream>

BOOST_AUTO_TEST_SUITE(plots)

using namespace rslist::testing;

const std::string simulation =
    "rslist simulate --field 2^4 -n 15 -k 9 --ebn0 2:1:5 --decoders unique --frames 200 ";

bool has_gnuplot() {
    const bool found = Shell{}.run("command -v gnuplot").status == 0;
    if (!found) {
        std::cout << "SKIPPED: gnuplot is not installed\n";
    }
    return found;
}

BOOST_AUTO_TEST_CASE(a_plot_has_a_legend_the_exact_curve_and_this_codes_references) {
    if (!has_gnuplot()) {
        return;
    }
    const Shell shell;
    shell.write("others.tsv",
                "\xef\xbb\xbf# Two codes\r\nDecoder\tn\tk\tebn0_db\tword_error_rate\r\n"
                "near\t15\t9\t3\t2e-1\r\n\r\nfar\t15\t7\t3\t0.1");
    BOOST_TEST(shell.run(simulation + "--plot fer.svg --reference others.tsv").status == 0);
    const std::string picture = shell.read("fer.svg");
    for (const char* text : {"RS(15,9)", "Eb/N0", "unique", "bounded distance", "near", ">0.1<"}) {
        BOOST_TEST(holds(picture, text), text);
    }
    BOOST_TEST(!holds(picture, "far"));

    BOOST_TEST(shell.run(simulation + "--csv -o own.csv").status == 0);
    BOOST_TEST(shell.run(simulation + "--plot fer.PNG --reference own.csv").status == 0);
    BOOST_TEST(shell.read("fer.PNG").starts_with("\x89PNG"));
}

BOOST_AUTO_TEST_CASE(an_impaired_channel_has_no_exact_curve) {
    if (!has_gnuplot()) {
        return;
    }
    const Shell shell;
    BOOST_TEST(shell.run(simulation + "--impair offset:0.3 --csv -o own.csv").status == 0);
    BOOST_TEST(
        shell.run(simulation + "--impair fade:9 --plot fer.svg --reference own.csv").status == 0);
    BOOST_TEST(holds(shell.read("fer.svg"), "with fade:9"));
    BOOST_TEST(!holds(shell.read("fer.svg"), "bounded distance"));
}

BOOST_AUTO_TEST_CASE(a_run_with_one_point_or_no_errors_still_has_a_plot) {
    if (!has_gnuplot()) {
        return;
    }
    for (const std::string point : {"4", "30"}) {
        const Shell shell;
        const Outcome outcome =
            shell.run("rslist simulate --code dvb --frames 5 --plot fer.svg --ebn0 " + point);
        BOOST_TEST((outcome.status == 0 && outcome.err.empty()), outcome.err);
        BOOST_TEST(holds(shell.read("fer.svg"), "</svg>"));
    }
}

BOOST_AUTO_TEST_CASE(titles_labels_and_file_names_stay_text) {
    if (!has_gnuplot()) {
        return;
    }
    const Shell shell;
    const std::string text = "it's `touch made` \"x_1^2\" @a {/b} \\n 5% \u03bb";
    shell.write("title", text + " <b>&#x0;\n\xff");
    shell.write("others.tsv", "decoder\tebn0\tfer\n" + text + " <i>&\t3\t0.1\n");
    const std::string file = "|touch made; 'a\".svg";
    shell.write("file", file);
    const Outcome outcome = shell.run(
        simulation + R"sh(--reference others.tsv --title "$(cat title)" --plot "$(cat file)")sh");
    BOOST_TEST(outcome.status == 0, outcome.err);
    BOOST_TEST(shell.run("test -e made").status == 1);
    const std::string picture = shell.read(file);
    BOOST_TEST(holds(picture, text + " &lt;b>&#x26;#x0;??"));
    BOOST_TEST(holds(picture, text + " &lt;i>&amp;"));
    BOOST_TEST(!holds(picture, "<i>"));
}

BOOST_AUTO_TEST_CASE(without_gnuplot_the_figures_are_still_written) {
    const Shell shell;
    const Outcome outcome = shell.run("PATH=${PATH%%:*} " + simulation + "--json --plot fer.svg");
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST(outcome.says("gnuplot-nox"));
    BOOST_TEST(lines_of(outcome.out).size() == 4);
    BOOST_TEST(shell.run("test -e fer.svg").status == 1);
}

BOOST_AUTO_TEST_CASE(a_bad_table_is_refused_before_the_run_and_nothing_is_lost) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"snr\tber\n1\t0.1\n", "must name the columns ebn0"},
        {"ebn0\tfer\n1\t0,1,5\n", "line 2"},
        {"1\t0.1\n2\n", "column 2 is missing"},
        {"1\t10\n", "not from 0 to 1"},
        {"n\tk\tebn0\tfer\n7\t3\t1\t0.1\n", "no point for n = 15"}};
    const Shell shell;
    shell.write("old.svg", "old");
    for (const auto& [table, message] : cases) {
        shell.write("table", table);
        const Outcome outcome = shell.run(simulation + "--plot old.svg --reference table");
        BOOST_TEST((outcome.status == 2 && outcome.says(message) && outcome.out.empty()),
                   outcome.err);
    }
    shell.write("table", "1\t0.1\n");
    BOOST_TEST(
        shell.run(simulation + "--plot old.svg --reference table -o table").says("same file"));
    BOOST_TEST(shell.run(simulation + "--plot old.svg -o old.svg").says("same file"));
    BOOST_TEST(shell.read("table") + shell.read("old.svg") == "1\t0.1\nold");
}

BOOST_AUTO_TEST_SUITE_END()
