target_sources(rslist_objects PRIVATE
  arguments.cpp boundary.cpp codecs.cpp codes.cpp last_results.cpp libfec_code.cpp)

# The libfec drop-in holds its own copy of the library, so that it can be preloaded alone.
add_library(rslist_fec SHARED fec/functions.cpp fec/handle.cpp fec/per_thread.cpp)
add_library(rslist::fec ALIAS rslist_fec)
rslist_library_options(rslist_fec)
rslist_shared_library(rslist_fec fec/exports.map)
set_target_properties(rslist_fec PROPERTIES
  OUTPUT_NAME rslist-fec EXPORT_NAME fec LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
target_include_directories(rslist_fec INTERFACE ${public_includes})
target_link_libraries(rslist_fec PRIVATE rslist_static)
# A thread that ends runs code of ours, so dlclose must not unmap it.
target_link_options(rslist_fec PRIVATE LINKER:-z,nodelete)
