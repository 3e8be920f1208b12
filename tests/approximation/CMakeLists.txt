rslist_add_tests(approximation generators.cpp solvers.cpp structured.cpp)
