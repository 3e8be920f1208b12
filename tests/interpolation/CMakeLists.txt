rslist_add_tests(interpolation known_zeros.cpp problem_1.cpp problem_2.cpp problem_refusals.cpp)
