rslist_add_tests(decoder
  facade.cpp hard/lists.cpp hard/long_codes.cpp hard/outside_lists.cpp hard/unique.cpp
  planning/planning.cpp real_frames.cpp)
add_subdirectory(folded)
add_subdirectory(soft)
