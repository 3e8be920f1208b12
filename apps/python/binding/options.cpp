#include "choices.hpp"
#include "module.hpp"

#include <rslist/link.hpp>
#include <rslist/options.hpp>

namespace rslist::python {
namespace {

/// Leaves the library's default where the keyword is absent.
template <class Value>
void take(const py::dict& given, const char* keyword, Value& value) {
    if (given.contains(keyword)) {
        value = given[keyword].cast<Value>();
    }
}

template <class Enum>
void take(const py::dict& given, const char* keyword, Enum& value, Enum last) {
    if (given.contains(keyword)) {
        value = chosen(keyword, given[keyword].cast<std::string>(), last);
    }
}

DecoderOptions options_from(const py::dict& given) {
    DecoderOptions options;
    take(given, "radius", options.radius);
    take(given, "mode", options.mode, Mode::osd);
    take(given, "solver", options.solver, Solver::koetter);
    take(given, "lambda_", options.lambda);
    take(given, "max_false_accept", options.max_false_accept);
    take(given, "max_seconds", options.max_seconds);
    take(given, "max_memory", options.max_memory);
    take(given, "seed", options.seed);
    take(given, "effort", options.effort);
    take(given, "reject_constant", options.reject_constant);
    take(given, "bursts", options.bursts);
    if (given.contains("crc")) {
        options.crc = crc_named(given["crc"].cast<std::string>());
    }
    return options;
}

Link link_from(const Code& code, const py::dict& given) {
    Link link{.code = code};
    take(given, "depth", link.depth);
    take(given, "inner", link.inner, InnerCode::nasa_dsn_uninverted);
    take(given, "rate", link.rate, InnerRate::r7_8);
    take(given, "differential", link.differential);
    take(given, "marker", link.marker);
    take(given, "marker_bits", link.marker_bits);
    take(given, "randomiser", link.randomiser, Randomiser::none);
    take(given, "qpsk", link.qpsk);
    return link;
}

} // namespace

void bind_options(py::module_& module) {
    py::class_<DecoderOptions>(module, "Options", py::module_local{}).def(py::init(&options_from));
    py::class_<Link>(module, "Link", py::module_local{}).def(py::init(&link_from));
}

} // namespace rslist::python
