target_sources(rslist_objects PRIVATE
  binary_field.cpp
  extension_field.cpp
  field.cpp
  irreducible.cpp
  number_theory.cpp
  point_set.cpp
  prime_field.cpp
  product.cpp
  product_classical.cpp
  product_transformed.cpp
  tower_field.cpp)
