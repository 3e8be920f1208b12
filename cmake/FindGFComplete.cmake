# Defines GFComplete::GFComplete. The library ships no CMake package or pkg-config file.
find_path(GFComplete_INCLUDE_DIR gf_complete.h)
find_library(GFComplete_LIBRARY gf_complete)
mark_as_advanced(GFComplete_INCLUDE_DIR GFComplete_LIBRARY)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(GFComplete REQUIRED_VARS GFComplete_LIBRARY GFComplete_INCLUDE_DIR)

if(GFComplete_FOUND AND NOT TARGET GFComplete::GFComplete)
  add_library(GFComplete::GFComplete UNKNOWN IMPORTED)
  set_target_properties(GFComplete::GFComplete PROPERTIES
    IMPORTED_LOCATION "${GFComplete_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${GFComplete_INCLUDE_DIR}")
endif()
