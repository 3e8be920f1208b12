#include "simulate/impairment_flag.hpp"

#include "apps/common/failure.hpp"
#include "simulate/sweep.hpp"

#include <fmt/format.h>

#include <array>
#include <set>

namespace rslist::apps::simulate {
namespace {

// These keep every sample and likelihood within a float.
constexpr double most_decibels = 100;
constexpr double least_size = 1e-6;
constexpr double most_size = 1e6;
constexpr std::uint64_t most_quantiser_bits = 16;

/// On a link they are the channel's.
std::size_t symbols_of_a_frame(const Experiment& experiment) {
    if (!experiment.link) {
        return experiment.depth * experiment.code.length();
    }
    Transmitter transmitter{*experiment.link};
    return transmitter.push(std::vector<std::uint8_t>(transmitter.message_length())).size();
}

/// The numbers after an impairment's name. Each reader throws a Failure for one out of range.
class Settings {
public:
    /// `form` names them, as "fade:LENGTH[:K]" does.
    Settings(std::string_view form, std::vector<std::string_view> parts,
             const Experiment& experiment)
        : names_{split(form, ':')}, parts_{std::move(parts)}, experiment_{&experiment} {
        const std::size_t least = names_.size() - (form.ends_with(']') ? 1 : 0);
        if (parts_.size() < least || parts_.size() > names_.size()) {
            fail("the form is {}", form);
        }
    }

    /// 0 if it is left out.
    [[nodiscard]] double real(std::size_t index, double least, double most) const {
        const double value = index < parts_.size() ? parse_number(name(index), parts_[index]) : 0;
        if (value < least || value > most) {
            fail("{} is {}, but must be from {} to {}", name(index), value, least, most);
        }
        return value;
    }
    [[nodiscard]] std::uint64_t whole(std::size_t index, std::uint64_t least,
                                      std::uint64_t most) const {
        return parse_whole_number(name(index), parts_[index], least, most);
    }
    [[nodiscard]] double rate(std::size_t index) const { return real(index, 0, 1); }
    [[nodiscard]] double size(std::size_t index) const {
        return real(index, least_size, most_size);
    }
    [[nodiscard]] double decibels(std::size_t index) const {
        return real(index, -most_decibels, most_decibels);
    }
    [[nodiscard]] std::size_t stretch(std::size_t index) const {
        return whole(index, 0, symbols_of_a_frame(*experiment_));
    }
    [[nodiscard]] std::size_t tone(std::size_t index) const {
        return whole(index, 0, experiment_->code.field().size() - 1);
    }

private:
    [[nodiscard]] std::string_view name(std::size_t index) const {
        return names_[index].substr(0, names_[index].find_first_of("[]"));
    }

    std::vector<std::string_view> names_;
    std::vector<std::string_view> parts_;
    const Experiment* experiment_;
};

struct ImpairmentForm {
    std::string_view form;
    std::optional<ChannelKind> only_on;
    void (*read)(const Settings& given, Impairments& all);

    [[nodiscard]] std::string_view name() const { return form.substr(0, form.find(':')); }
};

constexpr std::array<ImpairmentForm, 11> impairment_forms{
    {{"fade:LENGTH[:K]", std::nullopt,
      [](const Settings& given, Impairments& all) {
          all.fade_length = given.real(1, 0, most_size);
          all.rice_factor = given.real(2, 0, most_size);
      }},
     {"dropout:LENGTH", std::nullopt,
      [](const Settings& given, Impairments& all) { all.dropout = given.stretch(1); }},
     {"squelch:LENGTH", std::nullopt,
      [](const Settings& given, Impairments& all) { all.squelch = given.stretch(1); }},
     {"static:RATE:DB", std::nullopt,
      [](const Settings& given, Impairments& all) {
          all.static_rate = given.rate(1);
          all.static_decibels = given.real(2, 0, most_decibels);
      }},
     {"clip:LEVEL", std::nullopt,
      [](const Settings& given, Impairments& all) { all.clip = given.size(1); }},
     {"quantise:BITS:STEP", std::nullopt,
      [](const Settings& given, Impairments& all) {
          all.bits = static_cast<unsigned>(given.whole(1, 1, most_quantiser_bits));
          all.step = given.size(2);
      }},
     {"clicks:RATE:SIZE", ChannelKind::bpsk,
      [](const Settings& given, Impairments& all) {
          all.click_rate = given.rate(1);
          all.click_size = given.size(2);
      }},
     {"offset:SIZE", ChannelKind::bpsk,
      [](const Settings& given, Impairments& all) {
          all.offset = given.real(1, -most_size, most_size);
      }},
     {"carrier:TONE:DB", ChannelKind::fsk,
      [](const Settings& given, Impairments& all) {
          if (!all.carriers.emplace(given.tone(1), given.decibels(2)).second) {
              fail("tone {} already has a carrier", given.tone(1));
          }
      }},
     {"slope:DB", ChannelKind::fsk,
      [](const Settings& given, Impairments& all) { all.slope = given.decibels(1); }},
     {"magnitudes", ChannelKind::fsk,
      [](const Settings& /*given*/, Impairments& all) { all.magnitudes = true; }}}};

const ImpairmentForm& form_named(std::string_view text) {
    std::array<std::string_view, impairment_forms.size()> names;
    std::ranges::transform(impairment_forms, names.begin(), &ImpairmentForm::name);
    return impairment_forms[parse_name("the name", text == "quantize" ? "quantise" : text, names)];
}

} // namespace

void add_impairments(const Arguments& arguments, Experiment& experiment) {
    const ChannelKind channel = experiment.points.front().kind;
    if (channel == ChannelKind::symbol) {
        arguments.refuse({impair_flag}, "is for the bpsk and fsk channels");
    }
    const auto list = arguments.text(impair_flag);
    if (!list) {
        return;
    }
    const std::vector<std::string_view> items = split(*list, ',');
    std::set<std::string_view> seen;
    for (const std::string_view item : items) {
        within(fmt::format("--impair {}", excerpt(item)), [&] {
            const std::vector<std::string_view> parts = split(item, ':');
            const ImpairmentForm& form = form_named(parts.front());
            if (form.only_on && form.only_on != channel) {
                fail("{} is for --channel {}", form.name(), name(*form.only_on));
            }
            if (!seen.insert(form.name()).second && form.name() != "carrier") {
                fail("{} is given twice", form.name());
            }
            form.read({form.form, parts, experiment}, experiment.impairments);
        });
    }
    experiment.impairments_text = fmt::to_string(fmt::join(items, ","));
}

} // namespace rslist::apps::simulate
