target_sources(rslist_objects PRIVATE
  binary_field.cpp
  circuit_transforms.cpp
  extension_field.cpp
  field.cpp
  irreducible.cpp
  lane_circuit.cpp
  number_theory.cpp
  point_set.cpp
  prime_field.cpp
  product.cpp
  product_classical.cpp
  product_transformed.cpp
  tower_field.cpp)
