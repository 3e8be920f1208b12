rslist_add_tests(compat stored_words.cpp)
target_compile_definitions(${program} PRIVATE RSLIST_COMPAT_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

# .ci/compatibility.sh builds these itself. The target gives the linter their compile commands.
add_library(release_1_0 OBJECT EXCLUDE_FROM_ALL release-1.0/c_interfaces.cpp release-1.0/classes.cpp
  release-1.0/decoder_options.cpp release-1.0/types.cpp)
rslist_test_options(release_1_0)
target_link_libraries(release_1_0 PRIVATE rslist::rslist)
