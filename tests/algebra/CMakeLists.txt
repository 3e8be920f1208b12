rslist_add_tests(algebra extensions.cpp fields.cpp polynomials.cpp)
