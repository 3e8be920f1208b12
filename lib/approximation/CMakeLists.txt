target_sources(rslist_objects PRIVATE
  approximant.cpp
  cost.cpp
  hankel.cpp
  koetter.cpp
  linear_system.cpp
  problem.cpp
  structured/block_product.cpp
  structured/cost.cpp
  structured/dense.cpp
  structured/inverse.cpp
  structured/nullspace.cpp
  structured/toeplitz_like.cpp
  sparse_order.cpp
  toeplitz.cpp)
