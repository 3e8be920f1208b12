rslist_add_tests(codec batches.cpp frames.cpp outside.cpp preset_names.cpp batch_threads.cpp)
