# A project of its own, which uses rslist as any other would:
#   cmake -S apps/examples -B build-examples -DCMAKE_PREFIX_PATH=<where rslist is installed>
#   cmake --build build-examples && ctest --test-dir build-examples
cmake_minimum_required(VERSION 3.25)
project(rslist_examples LANGUAGES C CXX)

if(NOT TARGET rslist::rslist)
  find_package(rslist 1 REQUIRED)
endif()
set(CMAKE_C_STANDARD 99)
enable_testing()

# Each example checks what it decodes, and exits with 0 only if that is right.
function(add_example source library)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${library})
  add_test(NAME examples/${name} COMMAND ${name})
endfunction()

add_example(ccsds_receiver.cpp rslist::rslist)
add_example(link_receiver.cpp rslist::rslist)
add_example(soft_decoding.cpp rslist::rslist)
add_example(batch_decoding.cpp rslist::rslist)
add_example(c_interface.c rslist::rslist)

# A libfec program switches by relinking. Without libfec's <fec.h>, rslist/fec.h stands in.
add_example(libfec_program.c rslist::fec)
target_compile_options(libfec_program PRIVATE
  "-idirafter$<JOIN:$<TARGET_PROPERTY:rslist::fec,INTERFACE_INCLUDE_DIRECTORIES>,>/rslist")

# Or it stays linked to libfec, and the drop-in is preloaded.
find_library(FEC_LIBRARY fec)
if(FEC_LIBRARY)
  add_executable(libfec_original libfec_program.c)
  target_link_libraries(libfec_original PRIVATE "${FEC_LIBRARY}")
  add_test(NAME examples/libfec_preloaded COMMAND libfec_original)
  # By name and search path, as LD_PRELOAD splits a path at its spaces.
  set_property(TEST examples/libfec_preloaded PROPERTY ENVIRONMENT
    "LD_PRELOAD=$<TARGET_FILE_NAME:rslist::fec>" "LD_LIBRARY_PATH=$<TARGET_FILE_DIR:rslist::fec>")
  set_property(TEST examples/libfec_preloaded PROPERTY FAIL_REGULAR_EXPRESSION "cannot be preloaded")
endif()
