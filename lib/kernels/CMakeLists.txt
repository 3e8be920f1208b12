target_sources(rslist_objects PRIVATE dispatch.cpp portable.cpp)

# Adds a file as an object of its own, compiled with the remaining arguments.
function(rslist_add_apart file)
  target_sources(rslist_objects PRIVATE ${file})
  set_source_files_properties(${file} TARGET_DIRECTORY rslist_objects
    PROPERTIES COMPILE_OPTIONS "${ARGN}" SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__x86_64__ "" RSLIST_X86_64)
check_cxx_symbol_exists(__aarch64__ "" RSLIST_AARCH64)
if(RSLIST_X86_64)
  # Only these files get target flags. x86_cpu.cpp tests for the same features.
  set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
  rslist_add_apart(avx2.cpp ${avx2_flags})
  rslist_add_apart(gfni256.cpp ${avx2_flags} -mgfni)
  rslist_add_apart(gfni.cpp ${avx2_flags} -mgfni -mavx512bw -mavx512dq -mavx512vl -mavx512vbmi
    -mavx512vbmi2)
  rslist_add_apart(x86_cpu.cpp) # Apart, so that tests/kernels/emulated can replace it.
elseif(RSLIST_AARCH64)
  rslist_add_apart(neon.cpp)
endif()
