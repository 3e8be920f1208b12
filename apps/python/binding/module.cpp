#include "module.hpp"

#include <rslist/error.hpp>

namespace rslist::python {
namespace {

const char* name_of(ErrorKind kind) {
    switch (kind) {
    case ErrorKind::argument:
        break;
    case ErrorKind::length:
        return "length";
    case ErrorKind::value:
        return "value";
    case ErrorKind::limit:
        return "limit";
    case ErrorKind::unsupported:
        return "unsupported";
    }
    return "argument";
}

void translate_error(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const Error& error) {
        const py::object type = py::module_::import("rslist.errors").attr("Error");
        PyErr_SetObject(type.ptr(), type(error.what(), name_of(error.kind())).ptr());
    }
}

} // namespace
} // namespace rslist::python

PYBIND11_MODULE(_core, module) {
    using namespace rslist::python;
    py::register_local_exception_translator(translate_error);
    bind_codes(module);
    bind_options(module);
    bind_codecs(module);
    bind_links(module);
    bind_plans(module);
    bind_crcs(module);
}
