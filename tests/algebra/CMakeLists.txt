rslist_add_tests(algebra extensions.cpp fields.cpp kernels.cpp polynomials.cpp)
