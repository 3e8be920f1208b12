# The programs of the tests, and the command, linked again with GFNI kernels that run on AVX2.
# These objects come before the static library, so the linker never takes their twins from it.
# Nothing here is built by default or installed.
add_library(emulated_cpu OBJECT cpu.cpp)
rslist_library_options(emulated_cpu)
if(RSLIST_WHOLE_UNITS)
  return()
endif()

set(lib "${PROJECT_SOURCE_DIR}/lib")
add_library(emulated_kernels OBJECT
  "${lib}/kernels/gfni.cpp" "${lib}/kernels/gfni256.cpp" "${lib}/support/version.cpp")
rslist_library_options(emulated_kernels)
set_target_properties(emulated_kernels PROPERTIES UNITY_BUILD OFF)
target_include_directories(emulated_kernels SYSTEM PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(emulated_kernels PRIVATE RSLIST_VERSION="${PROJECT_VERSION}+emulated")
# No 512-bit vector leaves its object, so how one is passed does not matter.
target_compile_options(emulated_kernels PRIVATE -mavx2 -mbmi -mbmi2 -mpopcnt -O1 -Wno-psabi)

add_custom_target(emulated)
function(rslist_link_emulated program original)
  add_executable(${program} $<TARGET_OBJECTS:${original}>)
  set_target_properties(${program} PROPERTIES LINKER_LANGUAGE CXX)
  target_link_libraries(${program} PRIVATE emulated_cpu emulated_kernels ${ARGN})
  add_dependencies(emulated ${program})
endfunction()

foreach(folder kernels algebra approximation decoder soft codec link)
  rslist_link_emulated(emulated_${folder}_tests ${folder}_tests
    rslist_test_common "$<TARGET_PROPERTY:${folder}_tests,LINK_LIBRARIES>")
endforeach()
if(RSLIST_BUILD_COMMAND)
  rslist_link_emulated(emulated_rslist rslist_command rslist_command_parts rslist::static)
endif()
