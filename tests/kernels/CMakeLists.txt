rslist_add_tests(kernels kernels.cpp registry.cpp)

add_executable(drop_in_kernel drop_in_kernel.c)
rslist_compile_options(drop_in_kernel)
# Only the C++ driver links all of the sanitizers' runtime.
set_target_properties(drop_in_kernel PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(drop_in_kernel PRIVATE rslist::fec)
# No kernel has the first name, and many CPUs lack the second.
foreach(kernel typo gfni)
  foreach(first init fixed)
    add_test(NAME kernels/drop_in_${first}_${kernel} COMMAND drop_in_kernel ${first})
    set_tests_properties(kernels/drop_in_${first}_${kernel} PROPERTIES
      ENVIRONMENT RSLIST_KERNEL=${kernel})
  endforeach()
endforeach()

if(RSLIST_X86_64)
  add_subdirectory(emulated EXCLUDE_FROM_ALL)
endif()

add_executable(counted_work EXCLUDE_FROM_ALL instructions/work.cpp)
rslist_test_options(counted_work)
target_include_directories(counted_work PRIVATE
  "${PROJECT_SOURCE_DIR}/lib" "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(counted_work PRIVATE
  rslist::static NTL::NTL GFComplete::GFComplete ${CMAKE_DL_LIBS})
