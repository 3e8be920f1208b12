target_sources(rslist_objects PRIVATE dispatch.cpp portable.cpp)

# Only these files get target flags. dispatch.cpp tests for the same features.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__x86_64__ "" RSLIST_X86_64)
if(RSLIST_X86_64)
  set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
  set(gfni256_flags ${avx2_flags} -mgfni)
  set(gfni_flags ${gfni256_flags} -mavx512bw -mavx512dq -mavx512vl -mavx512vbmi)
  foreach(kernel avx2 gfni256 gfni)
    target_sources(rslist_objects PRIVATE ${kernel}.cpp)
    set_source_files_properties(${kernel}.cpp TARGET_DIRECTORY rslist_objects
      PROPERTIES COMPILE_OPTIONS "${${kernel}_flags}" SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
endif()
