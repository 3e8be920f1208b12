find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

# What the command and the benchmark share. It takes only the library's headers: they link the
# shared library, and the tests the static one.
add_library(rslist_apps_common STATIC
  bessel.cpp channel.cpp chart.cpp failure.cpp glyphs.cpp impaired_bits.cpp impaired_tones.cpp
  impairments.cpp process.cpp random.cpp text.cpp)
rslist_compile_options(rslist_apps_common)
# Under AddressSanitizer the tests would otherwise spend minutes on drawing noise.
target_compile_options(rslist_apps_common PRIVATE $<$<CONFIG:Sanitize>:-O2>)
target_include_directories(rslist_apps_common PUBLIC
  "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(rslist_apps_common PUBLIC fmt::fmt nlohmann_json::nlohmann_json)
