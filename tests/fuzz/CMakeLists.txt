if(NOT RSLIST_BUILD_COMMAND)
  return()
endif()
option(RSLIST_BUILD_FUZZERS "Build the libFuzzer programs, with Clang" OFF)

add_library(rslist_fuzz_targets STATIC
  decoder_targets.cpp flag_target.cpp kernel_target.cpp layout_target.cpp parser_targets.cpp
  receiver_target.cpp)
rslist_test_options(rslist_fuzz_targets)
target_link_libraries(rslist_fuzz_targets
  PUBLIC rslist_test_records PRIVATE NTL::NTL GFComplete::GFComplete)
target_include_directories(rslist_fuzz_targets PRIVATE "${PROJECT_SOURCE_DIR}/lib")

# The library goes last, as the parts of the command do not name it.
set(fuzz_libraries rslist_fuzz_targets rslist_test_records rslist_command_parts rslist::static)

rslist_add_tests(fuzz replay.cpp)
target_link_libraries(${program} PRIVATE ${fuzz_libraries})

if(RSLIST_BUILD_FUZZERS)
  set(sanitizers -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
  foreach(library rslist_objects rslist_apps_common rslist_command_parts rslist_test_records
                  rslist_fuzz_targets)
    target_compile_options(${library} PRIVATE ${sanitizers})
  endforeach()
  foreach(library rslist rslist_static)
    target_link_options(${library} PUBLIC ${sanitizers})
  endforeach()

  add_custom_target(fuzzers)
  foreach(target words soft_values lists json flags hard_decoding soft_decoding layouts kernels
                 receiver)
    add_executable(fuzz_${target} entry.cpp)
    rslist_compile_options(fuzz_${target})
    target_compile_definitions(fuzz_${target} PRIVATE RSLIST_FUZZ_TARGET=${target})
    target_link_libraries(fuzz_${target} PRIVATE ${fuzz_libraries})
    target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${target})
  endforeach()
endif()
