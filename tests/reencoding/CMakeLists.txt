rslist_add_tests(reencoding transform.cpp)
