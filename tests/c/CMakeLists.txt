# allocations.cpp replaces operator new, which no other test should see.
rslist_add_tests(c OWN_PROGRAM against_libfec.cpp c_codecs.cpp c_codes.cpp drop_in.cpp threads.cpp)
target_sources(${program} PRIVATE library.cpp)
# ThreadSanitizer's operator new cannot be replaced.
if(NOT RSLIST_THREADED_TESTS_ONLY)
  target_sources(${program} PRIVATE allocations.cpp)
endif()
target_compile_definitions(${program} PRIVATE RSLIST_DROP_IN="$<TARGET_FILE:rslist_fec>")
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)
add_dependencies(${program} rslist_fec)

# In C, and against the shared library. CI also builds it against the installed package.
add_executable(every_function every_function.c)
rslist_compile_options(every_function)
# Only the C++ driver links all of the sanitizers' runtime.
set_target_properties(every_function PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF LINKER_LANGUAGE CXX)
target_link_libraries(every_function PRIVATE rslist::rslist)
add_test(NAME c/every_function COMMAND every_function)
