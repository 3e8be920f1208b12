target_sources(rslist_objects PRIVATE field_roots.cpp series_roots.cpp)
