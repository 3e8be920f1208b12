target_sources(rslist_objects PRIVATE
  extension_roots.cpp field_roots.cpp folded_roots.cpp series_roots.cpp)
