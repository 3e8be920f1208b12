rslist_add_tests(algebra fields.cpp kernels.cpp polynomials.cpp)
