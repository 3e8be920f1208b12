# allocations.cpp replaces operator new, which no other test should see.
rslist_add_tests(c OWN_PROGRAM
  against_karn.cpp against_libfec.cpp c_codecs.cpp c_codes.cpp c_links.cpp drop_in.cpp
  threads.cpp)
target_sources(${program} PRIVATE library.cpp)
# ThreadSanitizer's operator new cannot be replaced.
if(NOT RSLIST_TEST_FILTER)
  target_sources(${program} PRIVATE allocations.cpp)
endif()
target_compile_definitions(${program} PRIVATE RSLIST_DROP_IN="$<TARGET_FILE:rslist_fec>"
  RSLIST_KA9Q_DROP_IN="$<TARGET_FILE:rslist_fec_ka9q>")
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)
add_dependencies(${program} rslist_fec rslist_fec_ka9q)

# In C, and against the shared library. CI also builds it against the installed package.
add_executable(every_function every_function.c)
rslist_compile_options(every_function)
# Only the C++ driver links all of the sanitizers' runtime.
set_target_properties(every_function PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF LINKER_LANGUAGE CXX)
target_link_libraries(every_function PRIVATE rslist::rslist)
add_test(NAME c/every_function COMMAND every_function)

# Likewise for each drop-in. CI links the installed static ones.
foreach(library fec fec_ka9q)
  add_executable(${library}_program drop_in_program.c)
  rslist_compile_options(${library}_program)
  set_target_properties(${library}_program PROPERTIES
    C_STANDARD 99 C_EXTENSIONS OFF LINKER_LANGUAGE CXX)
  target_link_libraries(${library}_program PRIVATE rslist::${library})
  add_test(NAME c/${library}_program COMMAND ${library}_program)
  add_test(NAME c/${library}_program_with_unknown_kernel COMMAND ${library}_program)
  set_tests_properties(c/${library}_program_with_unknown_kernel PROPERTIES
    ENVIRONMENT RSLIST_KERNEL=typo)
endforeach()
target_compile_definitions(fec_ka9q_program PRIVATE KA9Q)
