rslist_add_tests(codec batches.cpp bursts.cpp constant_words.cpp crc_decoding.cpp frames.cpp
  interrupt_threads.cpp lanes.cpp outside.cpp preset_names.cpp random_batches.cpp short_frames.cpp
  batch_threads.cpp)
