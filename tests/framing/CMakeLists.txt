rslist_add_tests(framing batches.cpp frames.cpp outside.cpp preset_names.cpp batch_threads.cpp)
