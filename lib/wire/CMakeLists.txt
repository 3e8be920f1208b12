target_sources(rslist_objects PRIVATE
  code.cpp dual_basis.cpp frame_map.cpp layout.cpp soft_values.cpp)
