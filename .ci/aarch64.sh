#!/usr/bin/env bash
# Cross-compiles the libraries and the examples for aarch64, and runs some under qemu.
set -euo pipefail
if [[ $(uname -m) == aarch64 ]]; then
    echo "Skipped: every other stage already runs on aarch64."
    exit
fi
# shellcheck source=cmake/packages.sh
source cmake/packages.sh
install_packages g++-aarch64-linux-gnu qemu-user

readonly build=$PWD/build/aarch64
readonly root=$build/root
readonly libraries=$root/usr/lib/aarch64-linux-gnu

# Unpacks the arm64 dependencies with package lists of their own, so the machine gains no
# architecture.
fetch_dependencies() {
    local apt=(apt-get --quiet -o APT::Architecture=arm64 -o APT::Architectures=arm64
        -o APT::Sandbox::User="$(id --user --name)" -o Dir::State::lists="$build/apt/lists"
        -o Dir::State::status=/dev/null -o Dir::Cache="$build/apt")
    mkdir -p "$build/apt/lists/partial"
    "${apt[@]}" update || echo "The update failed; trying the package lists as they are." >&2
    (cd "$build/apt" && "${apt[@]}" download libntl-dev libntl44 libgmp10 libgf2x3 \
        libgf-complete-dev libgf-complete1)
    local package
    for package in "$build"/apt/*.deb; do
        dpkg-deb --extract "$package" "$root"
    done
    rm -r "$build/apt"
}

if [[ ! -e $libraries/libntl.so ]]; then
    fetch_dependencies
fi
cmake -S . -B "$build" -G Ninja -DCMAKE_BUILD_TYPE=None -DRSLIST_WHOLE_UNITS=ON \
    -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
    -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
    -DCMAKE_FIND_ROOT_PATH="$root" -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY \
    -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY \
    -DCMAKE_EXE_LINKER_FLAGS="-Wl,-rpath-link,$libraries" \
    -DCMAKE_CROSSCOMPILING_EMULATOR="qemu-aarch64;-L;/usr/aarch64-linux-gnu;-E;LD_LIBRARY_PATH=$libraries" \
    -DBUILD_TESTING=OFF -DRSLIST_BUILD_COMMAND=OFF -DRSLIST_BUILD_EXAMPLES=ON \
    -DRSLIST_WARNINGS_AS_ERRORS=ON
cmake --build "$build"
# Unoptimised and emulated, the other examples take minutes.
ctest --test-dir "$build" --output-on-failure --no-tests=error -R 'c_interface|libfec|soft'
