#include "cli/link_flags.hpp"

#include "apps/common/failure.hpp"
#include "apps/common/text.hpp"
#include "cli/code_flags.hpp"
#include "text/numbers.hpp"

namespace rslist::apps {
namespace {

/// Leading zeros count, as the digits give the length.
void set_marker(Link& link, const std::string& given) {
    constexpr std::size_t fewest_digits = 4;
    constexpr std::size_t most_digits = 16;
    const std::string text = lowered(given);
    const std::string digits = text.substr(text.starts_with("0x") ? 2 : 0);
    if (digits.size() < fewest_digits || digits.size() > most_digits ||
        digits.find_first_not_of("0123456789abcdef") != std::string::npos) {
        fail("--marker is {}, but must be {} to {} hexadecimal digits, such as 1acffc1d",
             excerpt(given), fewest_digits, most_digits);
    }
    link.marker = parse_integer("0x" + digits).value_or(0);
    link.marker_bits = static_cast<unsigned>(4 * digits.size());
}

} // namespace

FlagGroup link_flags() {
    return {
        "Link",
        {interleave_flag, inner_flag, rate_flag, differential_flag, marker_flag, randomiser_flag}};
}

Link link_from(const Arguments& arguments, const Code& code) {
    Link link{.code = code,
              .depth = interleave_from(arguments, code),
              .differential = arguments.has(differential_flag),
              .qpsk = arguments.has(qpsk_flag)};
    link.inner =
        arguments
            .choice(inner_flag, {InnerCode::none, InnerCode::ccsds, InnerCode::ccsds_uninverted,
                                 InnerCode::nasa_dsn, InnerCode::nasa_dsn_uninverted})
            .value_or(link.inner);
    link.rate = arguments
                    .choice(rate_flag, {InnerRate::r1_2, InnerRate::r2_3, InnerRate::r3_4,
                                        InnerRate::r5_6, InnerRate::r7_8})
                    .value_or(link.rate);
    link.randomiser =
        arguments
            .choice(randomiser_flag, {Randomiser::ccsds, Randomiser::ccsds_17, Randomiser::none})
            .value_or(link.randomiser);
    if (const auto marker = arguments.text(marker_flag)) {
        set_marker(link, *marker);
    }
    if (link.rate == InnerRate::r1_2) {
        return link;
    }
    if (link.inner == InnerCode::none) {
        fail("--rate {} punctures the inner code, so it needs --inner ccsds", name(link.rate));
    }
    if (link.inner == InnerCode::nasa_dsn || link.inner == InnerCode::nasa_dsn_uninverted) {
        fail("--rate {} does not go with --inner {}: the punctured codes are defined only for "
             "--inner ccsds",
             name(link.rate), name(link.inner));
    }
    return link;
}

} // namespace rslist::apps
