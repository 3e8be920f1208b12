rslist_add_tests(roots planted_roots.cpp)
