# `cpack` in the build folder makes one Debian package of everything that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The rslist project" CACHE STRING "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "The rslist command, the C and C++ libraries with their headers,
and two drop-ins for the Reed-Solomon functions of libfec.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION libs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# The first two are for the static libraries, and gnuplot is for plots.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libntl-dev, libgf-complete-dev, gnuplot-nox, bash-completion")
set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "/\\.cache/" "/build[^/]*/")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
