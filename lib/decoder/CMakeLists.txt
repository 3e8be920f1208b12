target_sources(rslist_objects PRIVATE
  engine.cpp
  folded/block_decoder.cpp
  folded/block_engine.cpp
  folded/pruning.cpp
  hard/curve_fitting.cpp
  hard/guruswami_sudan.cpp
  hard/hard_decoder.cpp
  hard/key_equation.cpp
  hard/locator_search.cpp
  hard/received_word.cpp
  hard/search.cpp
  hard/wu.cpp
  listing.cpp
  planning/block_plans.cpp
  planning/interpolation_parameters.cpp
  planning/koetter_vardy_plans.cpp
  planning/noise_bound.cpp
  planning/option_checks.cpp
  planning/planner.cpp
  planning/radius_ladder.cpp
  planning/reed_solomon_plans.cpp
  soft/calibration.cpp
  soft/koetter_vardy.cpp
  soft/posteriors.cpp
  soft/reed_solomon_engine.cpp
  soft/soft_decoder.cpp
  soft/soft_ranking.cpp)
# Lets loops with a square root become vector code.
set_source_files_properties(soft/calibration.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_OPTIONS -fno-math-errno)
