# The package is complete in the build folder: PYTHONPATH=<build>/apps/python finds it.
find_package(pybind11 2.10 CONFIG REQUIRED)

set(RSLIST_PYTHON_INSTALL_DIR . CACHE STRING
    "Where `cmake --install --component python` puts the package, under the prefix")
set(package "${CMAKE_CURRENT_BINARY_DIR}/rslist")

Python_add_library(rslist_python MODULE WITH_SOABI
  binding/buffers.cpp binding/codecs.cpp binding/codes.cpp binding/crcs.cpp binding/interpreter.cpp
  binding/links.cpp binding/module.cpp binding/options.cpp binding/plans.cpp)
rslist_compile_options(rslist_python)
set_target_properties(rslist_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY "$<1:${package}>"
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(rslist_python PRIVATE rslist::static pybind11::headers)
# Its copy of the library stays its own, whatever else the process loads.
target_link_options(rslist_python PRIVATE LINKER:--exclude-libs,ALL)
# No loop here is hot, and pybind11 takes long to optimise further.
target_compile_options(rslist_python PRIVATE $<$<CONFIG:Release>:-O1>)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/rslist"
  rslist/*.py rslist/*.pyi rslist/*.typed rslist/*.yml rslist/*.grc)
foreach(file IN LISTS files)
  cmake_path(GET file PARENT_PATH folder)
  file(MAKE_DIRECTORY "${package}/${folder}")
  file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/rslist/${file}" "${package}/${file}" SYMBOLIC)
  install(FILES "rslist/${file}" DESTINATION "${RSLIST_PYTHON_INSTALL_DIR}/rslist/${folder}"
          COMPONENT python EXCLUDE_FROM_ALL)
endforeach()
install(TARGETS rslist_python LIBRARY DESTINATION "${RSLIST_PYTHON_INSTALL_DIR}/rslist"
        COMPONENT python EXCLUDE_FROM_ALL)
