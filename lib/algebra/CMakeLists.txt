target_sources(rslist_objects PRIVATE
  additive_transform.cpp
  binary_field.cpp
  extension_field.cpp
  fail.cpp
  field.cpp
  kernels/dispatch.cpp
  kernels/portable.cpp
  ntl_transform.cpp
  ntt_transform.cpp
  number_theory.cpp
  point_set.cpp
  prime_field.cpp
  product.cpp
  product_classical.cpp
  product_transformed.cpp
  tower_field.cpp
  version.cpp)
set_source_files_properties(version.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_DEFINITIONS RSLIST_VERSION="${PROJECT_VERSION}")

# Only these two files get target flags. kernels/dispatch.cpp tests for the same features.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__x86_64__ "" RSLIST_X86_64)
if(RSLIST_X86_64)
  set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
  set(gfni_flags ${avx2_flags} -mavx512bw -mavx512dq -mavx512vl -mavx512vbmi -mgfni)
  foreach(kernel avx2 gfni)
    target_sources(rslist_objects PRIVATE kernels/${kernel}.cpp)
    set_source_files_properties(kernels/${kernel}.cpp TARGET_DIRECTORY rslist_objects
      PROPERTIES COMPILE_OPTIONS "${${kernel}_flags}" SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
endif()
