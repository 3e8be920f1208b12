target_sources(rslist_objects PRIVATE
  fail.cpp interrupt.cpp names.cpp quantities.cpp thread_pool.cpp version.cpp)
set_source_files_properties(version.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_DEFINITIONS RSLIST_VERSION="${PROJECT_VERSION}")
