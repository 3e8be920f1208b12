rslist_add_tests(soft soft_decoding.cpp soft_input.cpp soft_noise.cpp)
