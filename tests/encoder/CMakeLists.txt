rslist_add_tests(encoder encoding.cpp refusals.cpp)
