target_sources(rslist_objects PRIVATE
  approximate.cpp
  conditions.cpp
  derivative_table.cpp
  estimate.cpp
  interpolate.cpp
  monomials.cpp
  problem.cpp
  reduction.cpp
  shortcuts.cpp
  validation.cpp)
