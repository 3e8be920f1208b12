target_sources(rslist_objects PRIVATE
  block_factories.cpp grs_code.cpp lane_encoder.cpp parameters.cpp reed_solomon.cpp
  reed_solomon_factories.cpp)
