rslist_add_tests(wire crcs.cpp layout_steps.cpp preset_words.cpp random_layouts.cpp)
target_link_libraries(${program} PRIVATE nlohmann_json::nlohmann_json)
