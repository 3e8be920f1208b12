#include "choices.hpp"
#include "interpreter.hpp"

#include <rslist/plan.hpp>

namespace rslist::python {

void bind_plans(py::module_& module) {
    module.def("plan", [](const Code& code, const DecoderOptions& options, std::size_t erasures) {
        const Plan best = without_gil([&] { return plan(code, options, erasures); });
        return py::make_tuple(best.radius, name(best.mode), name(best.solver), best.multiplicity,
                              best.list_size, best.equations, best.seconds, best.memory,
                              best.false_accept);
    });
    module.def("largest_radius",
               [](const Code& code, const DecoderOptions& options, std::size_t erasures) {
                   return without_gil([&] { return largest_radius(code, options, erasures); });
               });
    module.def("plan_soft", [](const Code& code, const DecoderOptions& options,
                               const std::string& kind) {
        const SoftKind soft = chosen("kind", kind, SoftKind::reliabilities);
        py::list rows;
        for (const SoftStage& stage : without_gil([&] { return plan_soft(code, soft, options); })) {
            rows.append(py::make_tuple(stage.effort, name(stage.mode), stage.method, stage.lambda,
                                       stage.seconds, stage.memory));
        }
        return rows;
    });
}

} // namespace rslist::python
