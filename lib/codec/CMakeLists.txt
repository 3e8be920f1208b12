target_sources(rslist_objects PRIVATE
  batch.cpp candidates.cpp decoder.cpp encoding.cpp frame.cpp frame_coder.cpp single_frame.cpp
  soft_words.cpp)
