target_sources(rslist_objects PRIVATE
  code.cpp
  dual_basis.cpp
  grs_code.cpp
  parameters.cpp
  reed_solomon.cpp
  reed_solomon_factories.cpp)
