rslist_add_tests(c against_libfec.cpp c_codecs.cpp c_codes.cpp drop_in.cpp threads.cpp)
target_sources(c_tests PRIVATE allocations.cpp library.cpp)
target_compile_definitions(c_tests PRIVATE RSLIST_DROP_IN="$<TARGET_FILE:rslist_fec>")
target_link_libraries(c_tests PRIVATE ${CMAKE_DL_LIBS} Threads::Threads)
add_dependencies(c_tests rslist_fec)

# In C, and against the shared library. CI also builds it against the installed package.
add_executable(every_function every_function.c)
rslist_compile_options(every_function)
set_target_properties(every_function PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(every_function PRIVATE rslist::rslist)
add_test(NAME c/every_function COMMAND every_function)
