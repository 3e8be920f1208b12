find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3 REQUIRED)
find_package(NTL REQUIRED)
find_package(GFComplete REQUIRED)
find_package(Threads REQUIRED)

set(RSLIST_SHARED_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "Outside test data. Tests that need it are skipped where it is absent")

set(RSLIST_TEST_FILTER "" CACHE STRING
    "With RSLIST_WHOLE_UNITS, build only the test files whose folder/name matches this expression")

function(rslist_test_options target)
  rslist_compile_options(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

add_subdirectory(common)

# Adds one CTest case for each file of a folder. A file `name.cpp` holds the Boost.Test suite `name`.
# The files are compiled as one, as parsing Boost.Test takes longer than most of them.
# With RSLIST_WHOLE_UNITS the folders share a program, except those that ask for their OWN_PROGRAM.
# Sets `program` to the target's name.
function(rslist_add_tests folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg OWN_PROGRAM "" "")
  set(program ${folder}_tests)
  if(RSLIST_WHOLE_UNITS AND NOT arg_OWN_PROGRAM)
    set(program united_tests)
  endif()
  if(NOT TARGET ${program})
    add_executable(${program})
    rslist_test_options(${program})
    target_link_libraries(${program} PRIVATE rslist_test_common)
    set_target_properties(${program} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  foreach(file IN LISTS arg_UNPARSED_ARGUMENTS)
    cmake_path(GET file STEM suite)
    if(RSLIST_WHOLE_UNITS AND NOT "${folder}/${suite}" MATCHES "${RSLIST_TEST_FILTER}")
      continue()
    endif()
    target_sources(${program} PRIVATE ${file})
    add_test(NAME ${folder}/${suite} COMMAND "${PROJECT_SOURCE_DIR}/tests/common/run.sh"
      ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${program}> --run_test=${suite})
    set_tests_properties(${folder}/${suite} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
  set(program ${program} PARENT_SCOPE)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt" "")
list(REMOVE_ITEM folders common)
foreach(folder IN LISTS folders)
  add_subdirectory(${folder})
endforeach()
