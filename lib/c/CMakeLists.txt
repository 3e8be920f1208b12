target_sources(rslist_objects PRIVATE
  arguments.cpp boundary.cpp codecs.cpp codes.cpp last_results.cpp libfec_code.cpp)

add_subdirectory(fec)
