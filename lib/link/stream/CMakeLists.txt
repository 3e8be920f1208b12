target_sources(rslist_objects PRIVATE
  appraisal.cpp frame_attempt.cpp frame_edges.cpp framing.cpp link_decoder.cpp link_guess.cpp
  marker_search.cpp receiver.cpp settlement.cpp signal_checks.cpp slip_search.cpp synchroniser.cpp
  trials.cpp uncoded_recovery.cpp value_buffer.cpp)
