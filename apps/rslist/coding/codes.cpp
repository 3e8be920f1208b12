#include "apps/common/json.hpp"
#include "apps/common/text.hpp"
#include "cli/file_flags.hpp"
#include "subcommands.hpp"

#include <rslist/encoder.hpp>
#include <rslist/presets.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace rslist::apps {
namespace {

constexpr Flag codes_json_flag{"--json", "", "Write each preset as a line of JSON"};

/// The --parity and --mask that a preset adds to its parameters. Each is empty if it adds none.
struct PresetLayout {
    std::vector<Symbol> parity;
    std::vector<Symbol> mask;

    explicit PresetLayout(const Preset& preset)
        : parity(preset.parameters.n), mask(preset.parameters.n) {
        const Encoder encoder{Code::named(preset.name)};
        std::vector<Symbol> data(preset.parameters.k);
        encoder.encode(data, mask);
        // A word that holds its own positions gives those of the data as its message.
        std::iota(parity.begin(), parity.end(), 0);
        std::vector<Symbol> word(mask.size());
        std::ranges::transform(parity, mask, word.begin(), std::bit_xor{});
        encoder.extract_message(word, data);
        std::erase_if(parity,
                      [&](Symbol position) { return std::ranges::binary_search(data, position); });
        if (data.back() + 1 == data.size()) {
            parity.clear();
        }
        mask.erase(mask.begin(),
                   std::ranges::find_if(mask, [](Symbol symbol) { return symbol != 0; }));
    }

    [[nodiscard]] std::string summary() const {
        if (parity.empty()) {
            return mask.empty() ? "-" : "mask";
        }
        return mask.empty() ? "parity" : "parity, mask";
    }
};

std::string as_text(const std::vector<Preset>& all) {
    Table table{
        {"name", "n", "k", "field", "poly", "fcr", "prim", "basis", "layout", "description"}};
    for (const Preset& preset : all) {
        const CyclicParameters& code = preset.parameters;
        table.push_back(
            {std::string{preset.name}, std::to_string(code.n), std::to_string(code.k),
             code.field.name(),
             code.field.is_binary() ? fmt::format("{:#x}", code.field.polynomial()) : "-",
             std::to_string(code.first_root), std::to_string(code.root_step),
             code.dual_basis ? "dual" : "-", PresetLayout{preset}.summary(),
             preset.aliases.empty() ? std::string{preset.description}
                                    : fmt::format("{} (also {})", preset.description,
                                                  fmt::join(preset.aliases, ", "))});
    }
    return render(table);
}

std::string as_json(const std::vector<Preset>& all) {
    std::string text;
    for (const Preset& preset : all) {
        const CyclicParameters& code = preset.parameters;
        const PresetLayout layout{preset};
        text +=
            json_line({{"name", preset.name},
                       {"aliases", preset.aliases},
                       {"n", code.n},
                       {"k", code.k},
                       {"field", code.field.size()},
                       {"poly", code.field.is_binary() ? Json(code.field.polynomial()) : Json()},
                       {"alpha", code.alpha ? Json(*code.alpha) : Json()},
                       {"fcr", code.first_root},
                       {"prim", code.root_step},
                       {"dual_basis", code.dual_basis},
                       {"parity", layout.parity.empty() ? Json() : Json(layout.parity)},
                       {"mask", layout.mask.empty() ? Json() : Json(layout.mask)},
                       {"description", preset.description}});
    }
    return text;
}

ExitStatus list_codes(const Arguments& arguments) {
    Output output = output_from(arguments);
    output.write(arguments.has(codes_json_flag) ? as_json(presets()) : as_text(presets()));
    output.close();
    return ExitStatus::success;
}

} // namespace

Subcommand codes_subcommand() {
    return {.name = "codes",
            .summary = "List the presets that --code takes",
            .groups = {{"Output", {output_flag, codes_json_flag}}},
            .examples = {"rslist codes"},
            .run = list_codes};
}

} // namespace rslist::apps
