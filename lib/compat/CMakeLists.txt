target_sources(rslist_objects PRIVATE frozen_types.cpp options_1_0.cpp)
# Its debugging information would give the old symbols their new C++ types.
set_source_files_properties(options_1_0.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_OPTIONS -g0)
