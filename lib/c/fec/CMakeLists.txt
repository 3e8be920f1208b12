# Each libfec drop-in holds a private copy of the part of the library that it calls. So it needs no
# other file of ours and no NTL, and it can share a program with librslist, static or shared.

# What both have in common.
add_library(rslist_fec_objects OBJECT corrector.cpp handle.cpp per_thread.cpp)
# Apart from the rest in an archive, so that a program may keep tables of its own.
add_library(rslist_fec_tables OBJECT tables.cpp)
rslist_library_options(rslist_fec_objects)
rslist_library_options(rslist_fec_tables)

# The copy is cut from machine code, a function at a time, and a unique symbol cannot be made local.
set(separable -ffunction-sections -fdata-sections -fno-lto $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
target_compile_options(rslist_objects PRIVATE ${separable})
target_compile_options(rslist_fec_objects PRIVATE ${separable})

set(functions
  init_rs_char free_rs_char encode_rs_char decode_rs_char encode_rs_8 decode_rs_8
  init_rs_int free_rs_int encode_rs_int decode_rs_int encode_rs_ccsds decode_rs_ccsds)
list(TRANSFORM functions PREPEND -Wl,--require-defined= OUTPUT_VARIABLE roots)
list(TRANSFORM functions PREPEND --keep-global-symbol= OUTPUT_VARIABLE globals)

# Makes `object` of the functions in the target `entries` and all that they reach, which it hides.
function(rslist_extract_drop_in object entries)
  set(inputs $<TARGET_OBJECTS:${entries}> $<TARGET_OBJECTS:rslist_fec_objects>
             $<TARGET_OBJECTS:rslist_objects>)
  set(target_flag "${CMAKE_CXX_COMPILE_OPTIONS_TARGET}${CMAKE_CXX_COMPILER_TARGET}")
  add_custom_command(OUTPUT "${object}"
    COMMAND "${CMAKE_CXX_COMPILER}" ${CMAKE_CXX_COMPILER_ARG1}
            "$<$<BOOL:${CMAKE_CXX_COMPILER_TARGET}>:${target_flag}>" -r -nostdlib
            -Wl,--gc-sections,--force-group-allocation ${roots} ${inputs} -o "${object}"
    # The linker leaves the names that only the dropped code used, and they would load NTL.
    COMMAND "${CMAKE_OBJCOPY}" ${globals} --wildcard --strip-unneeded-symbol=*
            --keep-symbol=*_rs_* --keep-symbol=*rslist* "${object}"
    DEPENDS ${entries} rslist_fec_objects rslist_objects ${inputs}
    COMMENT "Extracting the code of ${entries}" COMMAND_EXPAND_LISTS VERBATIM)
endfunction()

# Adds rslist::`name` and rslist::`name`_static. Further arguments are definitions for functions.cpp.
function(rslist_add_drop_in name)
  set(target rslist_${name})
  add_library(${target}_functions OBJECT functions.cpp)
  rslist_library_options(${target}_functions)
  target_compile_options(${target}_functions PRIVATE ${separable})
  target_compile_definitions(${target}_functions PRIVATE ${ARGN})
  set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}-$<CONFIG>.o")
  rslist_extract_drop_in("${object}" ${target}_functions)

  add_library(${target}_static STATIC "${object}" $<TARGET_OBJECTS:rslist_fec_tables>)
  add_library(${target} SHARED "${object}" $<TARGET_OBJECTS:rslist_fec_tables>)
  # Or both might make the object at once.
  add_dependencies(${target} ${target}_static)
  string(REPLACE _ - file ${target})
  foreach(library ${name} ${name}_static)
    add_library(rslist::${library} ALIAS rslist_${library})
    set_target_properties(rslist_${library} PROPERTIES
      OUTPUT_NAME ${file} EXPORT_NAME ${library} LINKER_LANGUAGE CXX
      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
      ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    target_include_directories(rslist_${library} INTERFACE ${public_includes})
    target_link_libraries(rslist_${library} PRIVATE GFComplete::GFComplete Threads::Threads)
  endforeach()
  target_link_libraries(${target}_static INTERFACE "$<$<LINK_LANGUAGE:C>:stdc++;m>")

  rslist_shared_library(${target} exports.map)
  # Only a sanitizer, which keeps every table of virtual functions, makes NTL needed.
  target_link_libraries(${target} PRIVATE NTL::NTL)
  # A thread that ends runs code of ours, so dlclose must not unmap it.
  target_link_options(${target} PRIVATE LINKER:--as-needed LINKER:-z,nodelete)
endfunction()

rslist_add_drop_in(fec)
rslist_add_drop_in(fec_ka9q RSLIST_FEC_KA9Q)
