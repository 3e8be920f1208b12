if(NOT RSLIST_BUILD_COMMAND)
  message(FATAL_ERROR "The benchmark measures the command too: set RSLIST_BUILD_COMMAND=ON")
endif()
find_package(benchmark REQUIRED)
find_package(CLI11 2 REQUIRED)
find_package(NTL REQUIRED)

add_executable(rslist_bench
  lattice.cpp libfec.cpp machine.cpp main.cpp report.cpp suite.cpp timing.cpp trial.cpp workload.cpp
  link_signal.cpp groups/link.cpp groups/link_rates.cpp groups/python.cpp
  child.cpp groups/tenfold.cpp
  groups/batch.cpp groups/command.cpp groups/drop_in.cpp groups/folded.cpp groups/growth.cpp
  groups/layouts.cpp groups/presets.cpp groups/scaling.cpp groups/soft.cpp groups/soft_rates.cpp groups/workloads.cpp)
rslist_compile_options(rslist_bench)
set_target_properties(rslist_bench PROPERTIES OUTPUT_NAME rslist-bench)
target_include_directories(rslist_bench PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(rslist_bench PRIVATE rslist_apps_common rslist::rslist NTL::NTL
  benchmark::benchmark CLI11::CLI11 ${CMAKE_DL_LIBS})

# It runs the command, and loads libfec and the drop-in, at run time.
add_dependencies(rslist_bench rslist_command rslist_fec)
target_compile_definitions(rslist_bench PRIVATE
  RSLIST_COMMAND="$<TARGET_FILE:rslist_command>"
  RSLIST_DROP_IN="$<TARGET_FILE:rslist_fec>"
  RSLIST_LIBFEC="libfec.so.0"
  RSLIST_BENCH_BUILD="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}, $<CONFIG>")
if(RSLIST_BUILD_PYTHON)
  add_dependencies(rslist_bench rslist_python)
endif()
target_compile_definitions(rslist_bench PRIVATE
  RSLIST_PYTHON="$<$<BOOL:${RSLIST_BUILD_PYTHON}>:${Python_EXECUTABLE}>"
  RSLIST_PYTHON_PATH="${PROJECT_BINARY_DIR}/apps/python"
  RSLIST_PYTHON_TIMER="${CMAKE_CURRENT_SOURCE_DIR}/groups/python_timer.py")
# Nothing in these is timed, and optimising CLI11 and nlohmann/json takes long.
set_source_files_properties(main.cpp report.cpp PROPERTIES COMPILE_OPTIONS -O0)
