rslist_add_tests(link concatenated.cpp false_frames.cpp receiver_threads.cpp reception.cpp recordings.cpp
  synchronisation.cpp transmitter.cpp trellis.cpp)
target_link_libraries(${program} PRIVATE ${CMAKE_DL_LIBS} nlohmann_json::nlohmann_json)
