#include "apps/rslist/link/receive_report.hpp"

#include "apps/common/failure.hpp"
#include "cli/code_flags.hpp"
#include "cli/decoder_flags.hpp"
#include "cli/file_flags.hpp"
#include "cli/link_flags.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace rslist::apps {
namespace {

/// How to change the flags of `given`, its code aside, to get `wanted`.
std::vector<std::string> flag_changes(const Link& given, const Link& wanted) {
    std::vector<std::string> changes;
    const auto compare_choice = [&](const Flag& flag, std::string_view was, std::string_view is) {
        if (was != is) {
            changes.push_back(fmt::format("try {} {}", flag.name, is));
        }
    };
    const auto compare_switch = [&](const Flag& flag, bool was, bool is) {
        if (was != is) {
            changes.push_back(fmt::format("{} {}", is ? "try" : "leave out", flag.name));
        }
    };
    compare_choice(inner_flag, name(given.inner), name(wanted.inner));
    compare_choice(rate_flag, name(given.rate), name(wanted.rate));
    compare_choice(randomiser_flag, name(given.randomiser), name(wanted.randomiser));
    compare_switch(differential_flag, given.differential, wanted.differential);
    compare_switch(qpsk_flag, given.qpsk, wanted.qpsk);
    return changes;
}

} // namespace

ReceiveReport::ReceiveReport(const Arguments& arguments, const Link& link, const Receiver& receiver)
    : link_{link}, receiver_{&receiver}, other_basis_{other_basis_advice(arguments, link.code)},
      quiet_{arguments.has(quiet_flag)}, has_crc_{crc_from(arguments) != Crc::none} {}

void ReceiveReport::add(const ReceivedFrame& frame) {
    if (std::isfinite(frame.ebn0())) {
        last_ebn0_ = frame.ebn0();
        Mean& mean = frame ? decoded_ebn0_ : failed_ebn0_;
        mean.sum += frame.ebn0();
        ++mean.count;
    }
}

std::string ReceiveReport::live_line() const {
    return fmt::format("value {}: {} found, {} decoded, {} rescued{}", receiver_->values(),
                       receiver_->frames_found(), receiver_->frames_decoded(),
                       receiver_->frames_rescued(),
                       last_ebn0_ ? fmt::format(", Eb/N0 {:.1f} dB", *last_ebn0_) : "");
}

void ReceiveReport::advise_early() {
    if (quiet_ || receiver_->frames_decoded() > 0 || receiver_->values() < next_advice_) {
        return;
    }
    next_advice_ = 2 * receiver_->values();
    if (const auto advice = likelier_flags()) {
        note(fmt::format("{:<72}", "nothing has decoded so far")); // It covers the live line.
        note(*advice);
        next_advice_ = std::numeric_limits<std::uint64_t>::max();
    }
}

void ReceiveReport::finish(const ChannelReader& reader) const {
    if (quiet_) {
        return;
    }
    if (reader.left_over() > 0) {
        note(fmt::format("the input ends with {} left over, less than a value: it is cut off, or "
                         "--format is wrong",
                         counted(reader.left_over(), "byte")));
    }
    if (receiver_->frames_decoded() == 0) {
        say_what_to_check(reader);
    }
    std::string summary = fmt::format("decoded {} of {} found in {}", receiver_->frames_decoded(),
                                      counted(receiver_->frames_found(), "frame"),
                                      counted(receiver_->values(), "value"));
    if (receiver_->frames_rescued() > 0) {
        summary += fmt::format("; {} rescued", receiver_->frames_rescued());
    }
    if (const Mean& mean = decoded_ebn0_.count > 0 ? decoded_ebn0_ : failed_ebn0_; mean.count > 0) {
        summary += fmt::format("; Eb/N0 {:.1f} dB", mean.sum / mean.count);
    }
    note(summary);
}

void ReceiveReport::say_what_to_check(const ChannelReader& reader) const {
    if (receiver_->values() == 0) {
        note("the input is empty");
        return;
    }
    if (receiver_->frames_found() == 0) {
        note("no frame was found; check --format, --inner, --rate, --differential, --marker and "
             "--qpsk, and that there is one value for each channel symbol");
    } else {
        note(fmt::format("markers were found, but no frame decoded; check the code with its basis "
                         "and length, --interleave{} and --randomiser, or try a higher --effort if "
                         "the signal is weak",
                         has_crc_ ? ", --crc" : ""));
    }
    for (const std::string& doubt : reader.doubts()) {
        note(doubt);
    }
    if (const auto advice = likelier_flags()) {
        note(*advice);
    }
}

std::optional<std::string> ReceiveReport::likelier_flags() const {
    const std::optional<Link> likelier = receiver_->likelier_link();
    if (!likelier) {
        return std::nullopt;
    }
    std::vector<std::string> changes = flag_changes(link_, *likelier);
    if (const bool dual = likelier->code.dual_basis(); dual != link_.code.dual_basis()) {
        changes.insert(changes.begin(), other_basis_.value_or(fmt::format(
                                            "try the {} basis", dual ? "dual" : "conventional")));
    }
    return fmt::format("a frame decodes with other flags: {}", fmt::join(changes, ", and "));
}

} // namespace rslist::apps
