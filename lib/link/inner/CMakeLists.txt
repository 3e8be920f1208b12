target_sources(rslist_objects PRIVATE concatenated_recovery.cpp outer_frame.cpp viterbi.cpp)
