target_sources(rslist_objects PRIVATE
  block_decoder.cpp
  block_engine.cpp
  block_plans.cpp
  calibration.cpp
  curve_fitting.cpp
  decoder.cpp
  guruswami_sudan.cpp
  hard_decoder.cpp
  interpolation_parameters.cpp
  key_equation.cpp
  koetter_vardy.cpp
  koetter_vardy_plans.cpp
  locator_search.cpp
  names.cpp
  planner.cpp
  posteriors.cpp
  pruning.cpp
  received_word.cpp
  reed_solomon_engine.cpp
  reed_solomon_plans.cpp
  search.cpp
  soft_decoder.cpp
  soft_ranking.cpp
  verdict.cpp
  wu.cpp)
# Lets loops with a square root become vector code.
set_source_files_properties(calibration.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_OPTIONS -fno-math-errno)
