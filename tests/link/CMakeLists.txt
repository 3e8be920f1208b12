rslist_add_tests(link false_frames.cpp receiver_threads.cpp reception.cpp synchronisation.cpp transmitter.cpp)
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS})
