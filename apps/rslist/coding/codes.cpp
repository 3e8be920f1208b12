#include "apps/common/json.hpp"
#include "apps/common/text.hpp"
#include "cli/file_flags.hpp"
#include "subcommands.hpp"

#include <rslist/presets.hpp>

#include <fmt/format.h>

namespace rslist::apps {
namespace {

constexpr Flag codes_json_flag{"--json", "", "Write each preset as a line of JSON"};

std::string as_text(const std::vector<Preset>& all) {
    Table table{{"name", "n", "k", "field", "poly", "fcr", "prim", "basis", "description"}};
    for (const Preset& preset : all) {
        const CyclicParameters& code = preset.parameters;
        table.push_back(
            {std::string{preset.name}, std::to_string(code.n), std::to_string(code.k),
             code.field.name(),
             code.field.is_binary() ? fmt::format("{:#x}", code.field.polynomial()) : "-",
             std::to_string(code.first_root), std::to_string(code.root_step),
             code.dual_basis ? "dual" : "-",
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
