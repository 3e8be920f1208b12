# Builds and installs the API reference, the manual pages and the bash completion.
include(FindPackageMessage)

set(reference "${PROJECT_BINARY_DIR}/reference")
file(MAKE_DIRECTORY "${reference}")

find_program(DOXYGEN_EXECUTABLE doxygen)
if(DOXYGEN_EXECUTABLE)
  file(GLOB headers CONFIGURE_DEPENDS include/rslist/*)
  add_custom_command(OUTPUT "${reference}/api.stamp"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf "${reference}/api"
    COMMAND "${CMAKE_COMMAND}" -E env "VERSION=${PROJECT_VERSION}" "OUTPUT=${reference}/api"
      "WARN_AS_ERROR=$<IF:$<BOOL:${RSLIST_WARNINGS_AS_ERRORS}>,FAIL_ON_WARNINGS,NO>"
      "${DOXYGEN_EXECUTABLE}" cmake/Doxyfile
    COMMAND "${CMAKE_COMMAND}" -E touch "${reference}/api.stamp"
    DEPENDS ${headers} cmake/Doxyfile docs/api.dox
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Writing the API reference"
    VERBATIM)
  add_custom_target(rslist_api_reference ALL DEPENDS "${reference}/api.stamp")
  install(DIRECTORY "${reference}/api" TYPE DOC)
else()
  find_package_message(rslist_api_reference
    "The API reference is left out, as Doxygen is not installed" absent)
endif()

if(RSLIST_BUILD_COMMAND AND CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  find_package_message(rslist_command_reference
    "The manual pages and completion are left out, as there is no CMAKE_CROSSCOMPILING_EMULATOR"
    absent)
elseif(RSLIST_BUILD_COMMAND)
  # The completion is written last, so it stands for the pages too.
  add_custom_command(OUTPUT "${reference}/rslist.bash"
    COMMAND "${CMAKE_COMMAND}" -E rm -rf man1
    COMMAND "${CMAKE_COMMAND}" -E make_directory man1
    COMMAND rslist_write_reference
    DEPENDS rslist_write_reference
    WORKING_DIRECTORY "${reference}"
    COMMENT "Writing the manual pages and the bash completion"
    VERBATIM)
  add_custom_target(rslist_command_reference ALL DEPENDS "${reference}/rslist.bash")
  install(DIRECTORY "${reference}/man1" TYPE MAN)
  install(FILES "${reference}/rslist.bash" RENAME rslist
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endif()
