target_sources(rslist_objects PRIVATE
  approximant.cpp
  cost.cpp
  koetter.cpp
  problem.cpp)
