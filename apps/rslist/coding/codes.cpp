#include "cli/file_flags.hpp"
#include "coding/subcommands.hpp"
#include "io/table.hpp"
#include "text/json.hpp"

#include <rslist/presets.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace rslist::command {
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
        std::vector<std::string> aliases(preset.aliases.size());
        std::ranges::transform(preset.aliases, aliases.begin(), json_string);
        text += fmt::format(
            R"({{"name":{},"aliases":[{}],"n":{},"k":{},"field":{},"poly":{},"alpha":{},"fcr":{},)"
            R"("prim":{},"dual_basis":{},"description":{}}})"
            "\n",
            json_string(preset.name), fmt::join(aliases, ","), code.n, code.k, code.field.size(),
            code.field.is_binary() ? std::to_string(code.field.polynomial()) : "null",
            code.alpha ? std::to_string(*code.alpha) : "null", code.first_root, code.root_step,
            code.dual_basis, json_string(preset.description));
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

} // namespace rslist::command
