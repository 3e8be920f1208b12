rslist_add_tests(approximation generators.cpp solvers.cpp structured.cpp)

# It replaces operator new, which no other test should see and ThreadSanitizer does not allow.
if(NOT RSLIST_TEST_FILTER)
  rslist_add_tests(approximation_memory OWN_PROGRAM peaks.cpp)
endif()
