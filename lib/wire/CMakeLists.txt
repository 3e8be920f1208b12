target_sources(rslist_objects PRIVATE
  block_map.cpp byte_shuffle.cpp code.cpp crc.cpp dual_basis.cpp frame_map.cpp layout.cpp
  layout_steps.cpp presets.cpp route.cpp soft_values.cpp walk.cpp)

# Boost.CRC is a header, so it adds nothing at run time and serves a cross-compiler too.
find_path(BOOST_CRC_INCLUDE_DIR boost/crc.hpp REQUIRED CMAKE_FIND_ROOT_PATH_BOTH)
target_include_directories(rslist_objects SYSTEM PRIVATE "${BOOST_CRC_INCLUDE_DIR}")
