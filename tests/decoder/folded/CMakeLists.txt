rslist_add_tests(folded block_decoding.cpp block_encoding.cpp block_lists.cpp block_roots.cpp)
