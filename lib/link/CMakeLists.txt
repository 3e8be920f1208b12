target_sources(rslist_objects PRIVATE link_format.cpp received_frame.cpp transmitter.cpp)
add_subdirectory(inner)
add_subdirectory(stream)
