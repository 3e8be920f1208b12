// rslist._core works on flat, contiguous buffers, and the Python files give them shapes and types.
// It knows nothing of NumPy, so one binary serves every version of that. _core.pyi declares it.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

namespace rslist::python {

namespace py = pybind11;

void bind_codes(py::module_& module);
void bind_options(py::module_& module);
void bind_codecs(py::module_& module);
void bind_links(py::module_& module);
void bind_plans(py::module_& module);
void bind_crcs(py::module_& module);

} // namespace rslist::python
