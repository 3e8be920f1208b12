# The tests of apps/rslist, apart from simulate and demo, which tests/simulate has.
if(NOT RSLIST_BUILD_COMMAND)
  return()
endif()

# For every test that runs the command.
add_library(rslist_test_shell STATIC shell.cpp)
rslist_compile_options(rslist_test_shell)
target_compile_definitions(rslist_test_shell PRIVATE
  RSLIST_COMMAND_DIR="$<TARGET_FILE_DIR:rslist_command>")
target_include_directories(rslist_test_shell PUBLIC "${PROJECT_SOURCE_DIR}/tests")
add_dependencies(rslist_test_shell rslist_command)

# For every test that calls its readers.
add_library(rslist_test_records STATIC records.cpp)
rslist_compile_options(rslist_test_records)
target_include_directories(rslist_test_records PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(rslist_test_records PUBLIC rslist_command_parts rslist::static)

rslist_add_tests(command
  ambiguous_text.cpp bursts_flag.cpp checks.cpp dumps.cpp erasure_masks.cpp files.cpp hints.cpp
  layouts.cpp link_recordings.cpp link_threads.cpp links.cpp npy.cpp off_air.cpp past_limits.cpp
  pitfalls.cpp plan_output.cpp problems.cpp reference.cpp short_files.cpp soft.cpp
  soft_flags.cpp streaming_threads.cpp text.cpp transmit.cpp usage.cpp words.cpp)
target_link_libraries(${program} PRIVATE
  rslist_test_shell rslist_test_records rslist_command_parts rslist::static
  nlohmann_json::nlohmann_json)
target_compile_definitions(${program} PRIVATE
  RSLIST_COMPLETION_DRIVER="${CMAKE_CURRENT_SOURCE_DIR}/completion.sh")
