#include "buffers.hpp"
#include "choices.hpp"
#include "interpreter.hpp"

#include <rslist/code.hpp>
#include <rslist/presets.hpp>

namespace rslist::python {
namespace {

using Symbols = std::vector<Symbol>;
using Places = std::vector<std::size_t>;

void bind_field(py::module_& module) {
    py::class_<Field>(module, "Field", py::module_local{})
        .def_static("binary", &Field::binary)
        .def_static("prime", &Field::prime)
        .def("sizes",
             [](const Field& field) { return py::make_tuple(field.size(), field.polynomial()); });
}

void bind_factories(py::class_<Code>& type) {
    type.def_static(
            "named",
            [](const std::string& name) { return without_gil([&] { return Code::named(name); }); })
        .def_static(
            "cyclic",
            [](const Field& field, std::size_t n, std::size_t k, std::uint64_t first_root,
               std::uint64_t root_step, std::optional<Symbol> alpha, bool dual_basis) {
                return without_gil([&] {
                    return Code::cyclic({field, n, k, first_root, root_step, alpha, dual_basis});
                });
            })
        .def_static("evaluation",
                    [](const Field& field, std::size_t k, const Symbols& points,
                       const Symbols& multipliers, bool systematic) {
                        return without_gil([&] {
                            return Code::evaluation({field, k, points, multipliers, systematic});
                        });
                    })
        .def_static("folded",
                    [](const Field& field, std::size_t n, std::size_t k, std::size_t fold,
                       std::size_t variables, std::optional<Symbol> alpha) {
                        return without_gil([&] {
                            return Code::folded({field, n, k, fold, variables, alpha});
                        });
                    })
        .def_static("parvaresh_vardy", [](const Field& field, std::size_t k, const Symbols& points,
                                          std::size_t exponent, std::size_t variables,
                                          const Symbols& modulus) {
            return without_gil([&] {
                return Code::parvaresh_vardy({field, k, points, exponent, variables, modulus});
            });
        });
}

void bind_steps(py::class_<Code>& type) {
    type.def("shortened",
             [](const Code& code, std::size_t n) {
                 return without_gil([&] { return code.shortened(n); });
             })
        .def("with_parity",
             [](const Code& code, const Places& places) {
                 return without_gil([&] { return code.with_parity(places); });
             })
        .def("masked",
             [](const Code& code, const Symbols& mask) {
                 return without_gil([&] { return code.masked(mask); });
             })
        .def("omitting",
             [](const Code& code, const Places& punctured, const Places& zeros) {
                 return without_gil([&] { return code.omitting({punctured, zeros}); });
             })
        .def("ordered",
             [](const Code& code, const std::string& order) {
                 return without_gil([&] {
                     return code.ordered(order == "reversed" ? Order::reversed
                                                             : Order::parity_first);
                 });
             })
        .def("ordered",
             [](const Code& code, const Places& order) {
                 return without_gil([&] { return code.ordered(order); });
             })
        .def("with_message_order",
             [](const Code& code, const std::string& order) {
                 return code.with_message_order(order == "blocks" ? MessageOrder::blocks
                                                                  : MessageOrder::interleaved);
             })
        .def("with_dual_basis", &Code::with_dual_basis)
        .def("with_kernel", [](const Code& code, const std::string& kernel) {
            return without_gil(
                [&] { return code.with_kernel(chosen("kernel", kernel, Kernel::neon)); });
        });
}

py::dict facts_of(const Code& code) {
    py::dict facts;
    facts["family"] = code.family() == Family::reed_solomon ? "reed-solomon"
                      : code.family() == Family::folded     ? "folded"
                                                            : "parvaresh-vardy";
    facts["field"] = code.field();
    facts["kernel"] = name(code.field().kernel());
    facts["dual_basis"] = code.dual_basis();
    facts["n"] = code.length();
    facts["k"] = code.dimension();
    facts["block_size"] = code.block_size();
    facts["distance"] = code.distance();
    return facts;
}

} // namespace

void bind_codes(py::module_& module) {
    bind_field(module);
    py::class_<Code> type{module, "Code", py::module_local{}};
    bind_factories(type);
    bind_steps(type);
    type.def("facts", facts_of).def("starts_with_message", &Code::starts_with_message);

    module.def("presets", [] {
        py::list rows;
        for (const Preset& preset : presets()) {
            rows.append(py::make_tuple(preset.name, preset.aliases, preset.description));
        }
        return rows;
    });
    module.def("available_kernels", [] {
        py::list names;
        for (const Kernel kernel : available_kernels()) {
            names.append(name(kernel));
        }
        return names;
    });
    module.def("default_kernel", [] { return name(default_kernel()); });
    module.def("version", version);
}

} // namespace rslist::python
