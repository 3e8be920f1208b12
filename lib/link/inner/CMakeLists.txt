target_sources(rslist_objects PRIVATE bcjr.cpp calibration.cpp concatenated_recovery.cpp detours.cpp
  outer_frame.cpp path_judge.cpp viterbi.cpp word_search.cpp)
