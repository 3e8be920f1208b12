add_library(rslist_test_common STATIC main.cpp corpus.cpp)
rslist_test_options(rslist_test_common)
target_compile_definitions(rslist_test_common
  PUBLIC BOOST_TEST_DYN_LINK $<$<CONFIG:Sanitize,Emulate>:RSLIST_SANITIZED>
  PRIVATE RSLIST_SHARED_DIR="${RSLIST_SHARED_DIR}")
target_include_directories(rslist_test_common PUBLIC
  "${PROJECT_SOURCE_DIR}/lib" "${PROJECT_SOURCE_DIR}/tests")
# The static library, so that tests reach the hidden layers too.
target_link_libraries(rslist_test_common
  PUBLIC rslist::static Boost::unit_test_framework NTL::NTL GFComplete::GFComplete
  PRIVATE nlohmann_json::nlohmann_json)

add_test(NAME common/verdicts COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/verdicts.sh")
