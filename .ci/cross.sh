# shellcheck shell=bash
# Sourced, from the top of the tree, by the scripts that build for aarch64 and run under qemu.

# shellcheck source=cmake/packages.sh
source cmake/packages.sh
install_packages "${build_packages[@]}" "${test_packages[@]}" g++-aarch64-linux-gnu qemu-user

readonly arm_root=$PWD/build/arm64-packages
readonly arm_libraries=$arm_root/usr/lib/aarch64-linux-gnu
readonly qemu=(
    qemu-aarch64 -cpu cortex-a72 -L /usr/aarch64-linux-gnu -E "LD_LIBRARY_PATH=$arm_libraries"
)

# Unpacks the arm64 dependencies with package lists of their own, so the machine gains no
# architecture. Boost's headers are the machine's, so its library must have their version.
fetch_arm_packages() {
    local work=$arm_root.part boost package
    local apt=(apt-get --quiet -o APT::Architecture=arm64 -o APT::Architectures=arm64
        -o APT::Sandbox::User="$(id --user --name)" -o Dir::State::lists="$work/lists"
        -o Dir::State::status=/dev/null -o Dir::Cache="$work")
    boost=$(dpkg-query --show --showformat='${Version}' libboost-test-dev | cut -d . -f 1,2)
    mkdir -p "$work/lists/partial"
    "${apt[@]}" update || echo "The update failed; trying the package lists as they are." >&2
    (cd "$work" && "${apt[@]}" download libntl-dev libntl44 libgmp10 libgf2x3 libgf-complete-dev \
        libgf-complete1 libfec0 "libboost-test$boost-dev" "libboost-test$boost.0")
    for package in "$work"/*.deb; do
        dpkg-deb --extract "$package" "$work/root"
    done
    mv "$work/root" "$arm_root"
    rm -r "$work"
}

# Configures the build folder $1, with the further options ${@:2}.
configure_for_aarch64() {
    if [[ ! -d $arm_root ]]; then
        fetch_arm_packages
    fi
    cmake -S . -B "$1" -G Ninja --log-level=WARNING \
        -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
        -DCMAKE_C_COMPILER=aarch64-linux-gnu-gcc -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
        -DCMAKE_FIND_ROOT_PATH="$arm_root" -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY \
        -DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY \
        -DBoost_NO_BOOST_CMAKE=ON -DBoost_INCLUDE_DIR=/usr/include \
        -DCMAKE_EXE_LINKER_FLAGS="-Wl,-rpath-link,$arm_libraries" \
        -DCMAKE_CROSSCOMPILING_EMULATOR="$(IFS=';' && echo "${qemu[*]}")" \
        -DRSLIST_BUILD_COMMAND=OFF -DRSLIST_BUILD_PYTHON=OFF -DRSLIST_BUILD_REFERENCE=OFF "${@:2}"
}
