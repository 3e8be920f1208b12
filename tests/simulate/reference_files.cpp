// Tables for --reference, as spreadsheets and scripts save them.
#include "apps/common/failure.hpp"
#include "simulate/references.hpp"

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(reference_files)

using namespace rslist;
using Cases = std::vector<std::pair<std::string, std::string>>;

/// The series of a table for the code (255,223), spelled out, or why it was refused.
std::string read(const std::string& table) {
    const apps::simulate::Experiment experiment{.code = Code::named("ccsds"), .points{{}}};
    apps::Input input{table, "table"};
    std::string text;
    try {
        for (const apps::Series& series : read_references(input, experiment)) {
            text += series.label + ':';
            for (const apps::ChartPoint& point : series.points) {
                text += fmt::format(" {} {}", point.x, point.y);
            }
        }
    } catch (const apps::Failure& failure) {
        return failure.what();
    }
    return text;
}

BOOST_AUTO_TEST_CASE(every_saving_reads_the_same) {
    for (const char* table :
         {"ebn0,fer\n5.5,0.25\n6,1e-3\n",
          "\"ebn0\",\"fer\"\r\n\"5.5\", \"0.25\"\r\n\"\",\"\"\r\n\"6\",\"1e-3\"\r\n",
          "ebn0;fer\n5,5;0,25\n;\n6;0,001\n", "\ufeffsep=;\nebn0;fer\n5.5;0.25\n6;1E-03",
          "sep=|\nfer|ebn0\n0.25|5.5\n0.001|6", ",,\nebn0,fer,\n5.5,0.25,\n,,\n6,0.001,\n,,\n",
          "  ebn0   fer\n   5.5  0.25 \n     6  1e-3\n", " ebn0 , fer \n 5.5 , 0.25\n6 ,0.001",
          "Eb/N0 (dB)\tFrame Error Rate\n5,5\t25%\n6\t0.1 %\n",
          "note,ebn0,fer\n\"a, b\",\"5,5\",0.25\nc;d,6,0.001\n",
          "n,k,ebn0,fer\n255,223,5.5,0.25\n15,9,1,1\nfer\tebn0\n0.001\t6\n",
          "ebn0;note;fer\n5,5;\"two\n\nlines\";0,25\n6;5\" dish;0,001\n",
          "# by hand\n5.5 0.25\n6 0.001 # last\n", "5,5;0,25\n6;0,001\n", "5,5 0,25\n6 0,001\n",
          "5.5,0.25,1000\n6\t0.001\n"}) {
        BOOST_TEST(read(table) == "reference: 5.5 0.25 6 0.001", table << read(table));
    }
}

BOOST_AUTO_TEST_CASE(quotes_keep_a_name_whole) {
    for (const char separator : {',', ';', '\t', ' '}) {
        BOOST_TEST(read(fmt::format("decoder{0}ebn0{0}fer\n\"KV; \"\"4,99\"\"\"{0}5{0}0.5",
                                    separator)) == "KV; \"4,99\" (reference): 5 0.5");
    }
}

BOOST_AUTO_TEST_CASE(a_name_in_another_case_is_the_same_series) {
    BOOST_TEST(read("decoder,ebn0,fer\nKV,5,0.5\nkv,6,0.1") == "KV (reference): 5 0.5 6 0.1");
}

BOOST_AUTO_TEST_CASE(what_could_be_misread_is_refused) {
    for (const auto& [table, cause] :
         Cases{{"ebn0,fer\n5,0,25\n", "line 2: '25' is past the header's 2 columns"},
               {"decoder ebn0 fer\nKV 5 1 0.1\n", "holds a space"},
               {"n;ebn0;fer\n1,023;5;0,1\n", "'1,023' in column 1 is not a whole number"},
               {"ebn0,fer\n5,\n", "column 2"},
               {"ebn0,fer\n5,\"0.1\n6,0.2\n", "line 2: a quote is not closed"},
               {"Results\nebn0,fer\n5,0.1\n", "start it with #"}}) {
        BOOST_TEST(read(table).find(cause) != std::string::npos, read(table));
    }
}

BOOST_AUTO_TEST_SUITE_END()
