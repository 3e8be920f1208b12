rslist_add_tests(support pool_threads.cpp quantities.cpp)
