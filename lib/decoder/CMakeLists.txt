target_sources(rslist_objects PRIVATE
  block/block_decoder.cpp
  block/block_engine.cpp
  block/block_plans.cpp
  block/pruning.cpp
  curve_fitting.cpp
  decoder.cpp
  framing/batch.cpp
  framing/frame.cpp
  framing/interleaver.cpp
  framing/team.cpp
  hard/guruswami_sudan.cpp
  hard/hard_decoder.cpp
  hard/key_equation.cpp
  hard/locator_search.cpp
  hard/received_word.cpp
  hard/search.cpp
  hard/wu.cpp
  interpolation_parameters.cpp
  names.cpp
  planner.cpp
  reed_solomon_engine.cpp
  reed_solomon_plans.cpp
  soft/calibration.cpp
  soft/koetter_vardy.cpp
  soft/koetter_vardy_plans.cpp
  soft/posteriors.cpp
  soft/soft_decoder.cpp
  soft/soft_ranking.cpp
  verdict.cpp)
# Lets loops with a square root become vector code.
set_source_files_properties(soft/calibration.cpp TARGET_DIRECTORY rslist_objects
  PROPERTIES COMPILE_OPTIONS -fno-math-errno)
