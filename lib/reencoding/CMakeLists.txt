target_sources(rslist_objects PRIVATE reencoding.hpp)
