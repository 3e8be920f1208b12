rslist_add_tests(link transmitter.cpp)
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS})
