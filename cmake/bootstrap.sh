#!/usr/bin/env bash
# From a bare Debian 12 to a running demo or test suite.
set -euo pipefail

usage() {
    cat <<'END'
Usage: cmake/bootstrap.sh demo|test [CMAKE_OPTION...]

Installs the packages that are missing (as root, or through sudo), builds in build/release, and
runs the demo or the tests.
END
}

cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
# shellcheck source=cmake/packages.sh
source cmake/packages.sh

case "${1:-}" in
demo)
    install_packages "${build_packages[@]}"
    cmake --preset release -DBUILD_TESTING=OFF -DRSLIST_BUILD_PYTHON=OFF "${@:2}"
    cmake --build --preset release
    build/release/apps/rslist/rslist demo
    echo "The command is $PWD/build/release/apps/rslist/rslist"
    ;;
test)
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    # Debian's packages serve its own Python, which may not be the first on the path.
    cmake --preset release -DRSLIST_BUILD_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3 "${@:2}"
    cmake --build --preset release
    ctest --preset release --parallel "$(nproc)"
    ;;
-h | --help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
