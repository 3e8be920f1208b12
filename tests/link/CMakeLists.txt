rslist_add_tests(link synchronisation.cpp transmitter.cpp)
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS})
