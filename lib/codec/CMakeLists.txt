target_sources(rslist_objects PRIVATE
  batch.cpp burst_decoding.cpp burst_words.cpp candidates.cpp decoder.cpp encoding.cpp frame.cpp
  frame_check.cpp frame_coder.cpp frame_decoding.cpp frame_encoding.cpp frame_words.cpp
  single_frame.cpp cut_off.cpp soft_faults.cpp soft_words.cpp)
