find_package(NTL REQUIRED)
find_package(GFComplete REQUIRED)
find_package(Threads REQUIRED)

# Compiled once, for both libraries. Each layer adds its own sources.
add_library(rslist_objects OBJECT)
rslist_compile_options(rslist_objects)
set_target_properties(rslist_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(rslist_objects PRIVATE
  "${PROJECT_SOURCE_DIR}/include" "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(rslist_objects PRIVATE NTL::NTL GFComplete::GFComplete)

add_library(rslist SHARED $<TARGET_OBJECTS:rslist_objects>)
add_library(rslist_static STATIC $<TARGET_OBJECTS:rslist_objects>)
add_library(rslist::rslist ALIAS rslist)
add_library(rslist::static ALIAS rslist_static)
set_target_properties(rslist PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
set_target_properties(rslist_static PROPERTIES OUTPUT_NAME rslist EXPORT_NAME static)
foreach(library rslist rslist_static)
  target_compile_features(${library} INTERFACE cxx_std_20)
  target_include_directories(${library} PUBLIC
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(${library} PRIVATE NTL::NTL GFComplete::GFComplete Threads::Threads)
endforeach()

foreach(layer algebra encoder approximation interpolation reencoding roots decoder c)
  add_subdirectory(${layer})
endforeach()
target_sources(rslist_objects PRIVATE encoder/presets.cpp
  decoder/batch.cpp decoder/frame.cpp decoder/interleaver.cpp decoder/team.cpp)
