find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3 REQUIRED)
find_package(NTL REQUIRED)
find_package(GFComplete REQUIRED)
find_package(Threads REQUIRED)

set(RSLIST_SHARED_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "Outside test data. Tests that need it are skipped where it is absent")

add_subdirectory(support)

# One program for a folder of tests, and one CTest case for each of its files. A file `name.cpp`
# holds the Boost.Test suite `name`. The files are compiled as one, as parsing Boost.Test takes
# longer than most of them. Cases with the label `threads` also run under ThreadSanitizer.
function(rslist_add_tests folder)
  set(program ${folder}_tests)
  add_executable(${program} ${ARGN})
  rslist_compile_options(${program})
  target_compile_options(${program} PRIVATE -O1)
  target_link_libraries(${program} PRIVATE rslist_test_support)
  set_target_properties(${program} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  foreach(file IN LISTS ARGN)
    cmake_path(GET file STEM suite)
    add_test(NAME ${folder}/${suite} COMMAND ${program} --run_test=${suite})
    set_tests_properties(${folder}/${suite} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: ")
    if(suite STREQUAL "threads")
      set_tests_properties(${folder}/${suite} PROPERTIES LABELS threads)
    endif()
  endforeach()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt" "")
list(REMOVE_ITEM folders support)
foreach(folder IN LISTS folders)
  add_subdirectory(${folder})
endforeach()
