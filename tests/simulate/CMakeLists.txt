# The tests of apps/rslist/simulate and apps/rslist/demo, and of what they take from apps/common:
# its channels and random numbers (channels, impairments, exact_likelihoods), its chart (plots)
# and its text (formulas, demo).
if(NOT RSLIST_BUILD_COMMAND)
  return()
endif()

rslist_add_tests(simulate
  channels.cpp curves.cpp demo.cpp exact_likelihoods.cpp formulas.cpp impairments.cpp
  limit_counts.cpp plots.cpp published.cpp ranks.cpp reference_files.cpp simulation_threads.cpp
  simulation_usage.cpp soft_curves.cpp soft_simulation.cpp whole_links.cpp)
target_link_libraries(${program} PRIVATE
  rslist_command_parts rslist::static rslist_test_shell nlohmann_json::nlohmann_json)
