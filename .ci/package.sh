#!/usr/bin/env bash
# Installs the build folder $1 outside the checkout, plainly and from the Debian package, and uses
# each copy as a user would.
set -euo pipefail
readonly build=$1
scratch=$(mktemp --directory)
trap 'rm -rf "$scratch"' EXIT
unset LD_LIBRARY_PATH

build_and_test() {
    cmake -S "$1" -B "$scratch/build" -G Ninja -DCMAKE_PREFIX_PATH="$2"
    cmake --build "$scratch/build"
    ctest --test-dir "$scratch/build" --output-on-failure --no-tests=error
    rm -r "$scratch/build"
}

# Builds the C file $1 with the flags of `pkg-config ${@:2}` alone, and runs it. $define names a
# macro for the file.
run_with_pkg_config() {
    local flags
    read -ra flags <<<"$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs "${@:2}")"
    cc -std=c99 -pedantic -Wall -Wextra -Werror ${define:+"-D$define"} "$1" "${flags[@]}" \
        -o "$scratch/program"
    LD_LIBRARY_PATH=$prefix/lib "$scratch/program"
}

# Runs a program on each drop-in, with the options $@ for pkg-config.
run_drop_ins() {
    run_with_pkg_config apps/examples/libfec_program.c "$@" rslist-fec
    run_with_pkg_config tests/c/drop_in_program.c "$@" rslist-fec
    define=KA9Q run_with_pkg_config tests/c/drop_in_program.c "$@" rslist-fec-ka9q
}

echo "-- The Debian package"
cpack --config "$build/CPackConfig.cmake" -B "$scratch/deb"
dpkg-deb --field "$scratch"/deb/rslist_*.deb Depends | grep libntl
dpkg-deb --extract "$scratch"/deb/rslist_*.deb "$scratch/root"
"$scratch/root/usr/bin/rslist" demo >/dev/null
.ci/reference.sh "$scratch/root/usr"
build_and_test "$scratch/root/usr/share/doc/rslist/examples" "$scratch/root/usr"
build_and_test .ci/consumers/c_only "$scratch/root/usr"

echo "-- A prefix that is moved after the install"
readonly prefix=$scratch/moved
cmake --install "$build" --prefix "$scratch/prefix" >/dev/null
mv "$scratch/prefix" "$prefix"
ldd "$prefix/bin/rslist" | grep "$prefix/bin/../lib/librslist.so"
"$prefix/bin/rslist" --version
build_and_test .ci/consumers/c_only "$prefix"
run_with_pkg_config tests/c/every_function.c rslist
run_drop_ins

echo "-- Each public header on its own"
for header in "$prefix"/include/rslist/*; do
    c++ -std=c++20 -fsyntax-only -Wall -Wextra -Werror -I"$prefix/include" -include "$header" \
        -x c++ /dev/null
done

echo "-- Without the shared library"
rm "$prefix"/lib/librslist.so*
run_with_pkg_config tests/c/every_function.c --static rslist
run_drop_ins

echo "-- Without any shared library of ours"
rm "$prefix"/lib/librslist*.so*
run_drop_ins --static
# Each archive has its own copy of the codec, and they must not clash.
define=WITH_RSLIST run_with_pkg_config tests/c/drop_in_program.c --static rslist-fec rslist
