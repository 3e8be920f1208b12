# A project that knows no C++, on the installed package.
cmake_minimum_required(VERSION 3.25)
project(c_only LANGUAGES C)
find_package(rslist 1 REQUIRED COMPONENTS static)
enable_testing()

foreach(library rslist static)
  add_executable(with_${library} ../../../tests/c/every_function.c)
  target_link_libraries(with_${library} PRIVATE rslist::${library})
  add_test(NAME with_${library} COMMAND with_${library})
endforeach()
