#include "simulate/impairment_flag.hpp"
#include "simulate/runs.hpp"

BOOST_AUTO_TEST_SUITE(soft_simulation)

using namespace rslist;
using namespace rslist::testing;

const std::string small_point = "--field 2^4 -n 15 -k 9 --ebn0 3 --frames 30 ";

BOOST_AUTO_TEST_CASE(bad_flags_are_refused_by_name_before_any_output) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"--ebn0 5 --decoders soft:5", "the effort is '5'"},
        {"--ebn0 5 --decoders soft:", "the effort is ''"},
        {"--ebn0 5 --decoders osd:0", "effort 0"},
        {"--ebn0 5 --decoders soft:4 --max-seconds 0.01", "the largest effort that fits"},
        {"--error-rate 0.1 --decoders soft", "no soft values"},
        {"--error-rate 0.1 --soft llr", "--soft is for the bpsk and fsk channels"},
        {"--ebn0 5 --soft powers", "one of llr, samples, reliabilities"},
        {"--ebn0 5 --soft llr --channel fsk", "one of probabilities, powers, reliabilities"},
        {"--ebn0 5 --soft samples --decoders auto", "--soft needs soft, kv or osd"},
        {"--error-rate 0.1 --impair clip:1", "--impair is for the bpsk and fsk channels"},
        {"--ebn0 5 --impair hum:50", "one of fade, dropout"},
        {"--ebn0 5 --impair clip:1,", "the name is ''"},
        {"--ebn0 5 --impair fade", "the form is fade:LENGTH[:K]"},
        {"--ebn0 5 --impair clicks:0.1", "the form is clicks:RATE:SIZE"},
        {"--ebn0 5 --impair clip:1:2", "the form is clip:LEVEL"},
        {"--ebn0 5 --impair clip:0", "LEVEL is 0, but must be from"},
        {"--ebn0 5 --impair offset:nan", "SIZE is 'nan'"},
        {"--ebn0 5 --impair fade:inf", "LENGTH is inf"},
        {"--ebn0 5 --impair fade:3:-1", "K is -1"},
        {"--ebn0 5 --impair static:2:10", "RATE is 2, but must be from 0 to 1"},
        {"--ebn0 5 --impair quantize:17:1", "BITS is '17'"},
        {"--ebn0 5 --impair squelch:205", "the limit of 204"},
        {"--ebn0 5 --impair dropout:409 --interleave 2", "the limit of 408"},
        {"--ebn0 5 --impair clip:1,clip:2", "clip is given twice"},
        {"--ebn0 5 --impair slope:3", "slope is for --channel fsk"},
        {"--ebn0 5 --channel fsk --impair offset:1", "offset is for --channel bpsk"},
        {"--ebn0 5 --channel fsk --impair carrier:256:1", "the limit of 255"},
        {"--ebn0 5 --channel fsk --impair carrier:2:1,carrier:2:3", "already has a carrier"}};
    for (const auto& [flags, message] : cases) {
        const Outcome outcome = run("simulate --code dvb " + flags);
        BOOST_TEST((outcome.status == 2 && outcome.says(message) && outcome.out.empty()),
                   flags << ": " << outcome.err);
    }
}

apps::Impairments parsed(apps::ChannelKind channel, const std::string& list) {
    apps::Arguments arguments;
    arguments.set(apps::simulate::impair_flag, list);
    apps::simulate::Experiment experiment{.code = Code::named("dvb"), .points = {{channel}}};
    add_impairments(arguments, experiment);
    return experiment.impairments;
}

BOOST_AUTO_TEST_CASE(each_number_reaches_its_impairment) {
    const apps::Impairments bits{.fade_length = 2.5,
                                 .rice_factor = 3,
                                 .dropout = 4,
                                 .click_rate = 0.25,
                                 .click_size = 6,
                                 .offset = -7,
                                 .clip = 8,
                                 .bits = 9,
                                 .step = 10,
                                 .squelch = 11};
    BOOST_TEST((parsed(apps::ChannelKind::bpsk, "squelch:11, quantise:9:10,clip:8,offset:-7,"
                                                "clicks:0.25:6,dropout:4,fade:2.5:3") == bits));
    const apps::Impairments tones{.fade_length = 0,
                                  .static_rate = 0.5,
                                  .static_decibels = 14,
                                  .carriers = {{1, 2}, {3, -4}},
                                  .slope = 5,
                                  .magnitudes = true};
    BOOST_TEST((parsed(apps::ChannelKind::fsk, "fade:0,static:0.5:14,carrier:1:2,carrier:3:-4,"
                                               "slope:5,magnitudes") == tones));
}

BOOST_AUTO_TEST_CASE(soft_joins_the_default_decoders_when_a_flag_calls_for_it) {
    const auto decoders = [](const std::string& flags) {
        std::string labels;
        for (const Figures& row : simulated(small_point + flags)) {
            labels += row.json.at("decoder").get<std::string>() + ' ';
        }
        return labels;
    };
    BOOST_TEST(decoders("") == "unique auto kv ");
    BOOST_TEST(decoders("--effort 1") == "unique auto kv soft ");
    BOOST_TEST(decoders("--soft samples") == "unique auto kv soft ");
    BOOST_TEST(decoders("--impair clip:1") == "unique auto kv soft ");
}

BOOST_AUTO_TEST_CASE(the_count_of_maximum_likelihood_comes_last_and_only_for_soft_decoders) {
    const std::string flags = "--field 2^3 -n 7 -k 3 --ebn0 0 --frames 50 --decoders unique,soft ";
    const auto rows = simulated(flags);
    BOOST_TEST(rows[0].json.at("ml_errors").is_null());
    BOOST_TEST(rows[1]["ml_errors"] > 0);
    const std::string count = rows[1].json.at("ml_errors").dump();

    const auto csv = lines_of(run("simulate --csv " + flags).out);
    BOOST_TEST_REQUIRE(csv.size() == 3);
    BOOST_TEST(csv[0] == "ebn0,decoder,frames,frame_errors,undetected,frame_error_rate,"
                         "confidence_low,confidence_high,bounded_distance,mean_seconds,"
                         "worst_seconds,ml_errors");
    BOOST_TEST((csv[1].ends_with(",") && csv[2].ends_with("," + count)));

    const auto table = lines_of(run("simulate " + flags).out);
    BOOST_TEST_REQUIRE(table.size() == 4);
    BOOST_TEST((table[1].ends_with(" ML") && table[2].ends_with(" -")));
    BOOST_TEST(table[3].ends_with(" " + count));
}

BOOST_AUTO_TEST_CASE(an_impaired_channel_is_named_and_has_no_theory) {
    const std::string flags = small_point + "--decoders kv:2 --soft samples --impair offset:0.2";
    BOOST_TEST(simulated(flags)[0].json.at("bounded_distance").is_null());
    BOOST_TEST(holds(run("simulate " + flags).out, "bpsk channel with offset:0.2, from samples\n"));
}

BOOST_AUTO_TEST_SUITE_END()
