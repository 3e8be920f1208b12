target_sources(rslist_objects PRIVATE
  conditions.cpp
  derivative_table.cpp
  problem.cpp
  reduction.cpp)
