# Every installed file finds the others by a relative path, so the prefix may be chosen at install
# time and moved afterwards.
include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/rslist")
set(generated "${PROJECT_BINARY_DIR}/package")

install(TARGETS rslist rslist_fec rslist_fec_ka9q EXPORT rslistTargets)
install(TARGETS rslist_static EXPORT rslistStaticTargets)
install(TARGETS rslist_fec_static rslist_fec_ka9q_static EXPORT rslistFecStaticTargets)
install(DIRECTORY include/rslist TYPE INCLUDE)
install(DIRECTORY docs apps/examples TYPE DOC PATTERN "build*" EXCLUDE PATTERN "*.dox" EXCLUDE)
install(FILES README.md TYPE DOC OPTIONAL)

if(RSLIST_BUILD_COMMAND)
  file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  set_property(TARGET rslist_command APPEND PROPERTY INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
  install(TARGETS rslist_command)
endif()

foreach(export rslistTargets rslistStaticTargets rslistFecStaticTargets)
  install(EXPORT ${export} NAMESPACE rslist:: DESTINATION "${package_dir}")
endforeach()
configure_package_config_file(cmake/rslistConfig.cmake.in "${generated}/rslistConfig.cmake"
  INSTALL_DESTINATION "${package_dir}")
write_basic_package_version_file("${generated}/rslistConfigVersion.cmake"
  COMPATIBILITY SameMajorVersion)
install(FILES "${generated}/rslistConfig.cmake" "${generated}/rslistConfigVersion.cmake"
              cmake/FindGFComplete.cmake cmake/FindNTL.cmake
        DESTINATION "${package_dir}")

file(RELATIVE_PATH pc_to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_to_prefix "${pc_to_prefix}")
file(RELATIVE_PATH prefix_to_lib "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH prefix_to_include "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")

function(rslist_install_pkg_config name description private_libraries)
  configure_file(cmake/rslist.pc.in "${generated}/${name}.pc" @ONLY)
  install(FILES "${generated}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
set(runtime "-lgf_complete -lstdc++ -lm -pthread")
rslist_install_pkg_config(rslist "${PROJECT_DESCRIPTION}" "-lntl ${runtime}")
rslist_install_pkg_config(rslist-fec
  "The Reed-Solomon functions of Debian's libfec, on rslist" "${runtime}")
rslist_install_pkg_config(rslist-fec-ka9q
  "The Reed-Solomon functions of Karn's libfec, on rslist" "${runtime}")
