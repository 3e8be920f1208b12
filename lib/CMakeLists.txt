find_package(NTL REQUIRED)
find_package(GFComplete REQUIRED)
find_package(Threads REQUIRED)

set(public_includes
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")

# For a target that compiles sources of lib/.
function(rslist_library_options target)
  rslist_compile_options(${target})
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  # A parent project that names no build type still gets a fast codec. So do the tests under
  # AddressSanitizer or qemu, where nothing else runs long enough to repay optimising.
  target_compile_options(${target} PRIVATE
    -fno-semantic-interposition $<$<OR:$<CONFIG:>,$<CONFIG:Sanitize,Emulate>>:-O2>)
  target_include_directories(${target} PRIVATE
    "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/lib")
endfunction()

# Gives a shared library its soname, and exports only what the version script names.
function(rslist_shared_library target version_script)
  cmake_path(ABSOLUTE_PATH version_script)
  set_target_properties(${target} PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS "${version_script}")
  target_link_options(${target} PRIVATE
    "LINKER:--version-script=${version_script}" LINKER:-Bsymbolic-functions)
endfunction()

# Compiled once, for both libraries. Each layer adds its own sources.
add_library(rslist_objects OBJECT)
rslist_library_options(rslist_objects)
target_link_libraries(rslist_objects PRIVATE NTL::NTL GFComplete::GFComplete)

add_library(rslist SHARED $<TARGET_OBJECTS:rslist_objects>)
add_library(rslist_static STATIC $<TARGET_OBJECTS:rslist_objects>)
add_library(rslist::rslist ALIAS rslist)
add_library(rslist::static ALIAS rslist_static)
rslist_shared_library(rslist exports.map)
set_target_properties(rslist_static PROPERTIES OUTPUT_NAME rslist EXPORT_NAME static)
foreach(library rslist rslist_static)
  target_compile_features(${library} INTERFACE cxx_std_20)
  target_include_directories(${library} INTERFACE ${public_includes})
  target_link_libraries(${library} PRIVATE NTL::NTL GFComplete::GFComplete Threads::Threads)
endforeach()
# A project that enables only C links without the C++ runtime.
target_link_libraries(rslist_static INTERFACE "$<$<LINK_LANGUAGE:C>:stdc++;m>")

foreach(layer support kernels algebra approximation interpolation reencoding roots encoder wire
              decoder codec link c compat)
  add_subdirectory(${layer})
endforeach()
