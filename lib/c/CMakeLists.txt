target_sources(rslist_objects PRIVATE
  arguments.cpp boundary.cpp codecs.cpp codes.cpp last_frames.cpp last_results.cpp
  libfec_code.cpp link.cpp)

add_subdirectory(fec)
