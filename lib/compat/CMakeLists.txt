target_sources(rslist_objects PRIVATE frozen_types.cpp)
