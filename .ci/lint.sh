#!/usr/bin/env bash
# Runs clang-tidy on every source file, with the compile commands of the build folder $1.
set -euo pipefail
readonly build=$1

# A target is mostly one unit, which includes its files. Those take longest, so they go first.
mapfile -t units < <(sed -n 's|^ *"file": "\(.*\)",\?$|\1|p' "$build/compile_commands.json" |
    sort -u | awk '{ print (/\/Unity\// ? 0 : 1), $0 }' | sort | cut -d ' ' -f 2-)

# On x86-64 no target has this one.
readonly arm_kernel=lib/kernels/neon.cpp
clang-tidy-22 --quiet $arm_kernel -- --target=aarch64-linux-gnu -std=c++20 -Iinclude -Ilib

covered() {
    echo $arm_kernel
    printf '%s\n' "${units[@]}"
    printf '%s\0' "${units[@]}" | grep --null-data /Unity/ |
        xargs --null sed -n 's|^#include "\(.*\)"$|\1|p'
}
if git ls-files '*.c' '*.cpp' | grep --invert-match --line-regexp --fixed-strings \
    --file=<(covered | xargs --delimiter='\n' realpath --canonicalize-missing --relative-to=.); then
    echo "^ No target builds these files, so they cannot be checked." >&2
    exit 1
fi

# Unlike Debian's default version, this one skips system headers, and takes a third of the time.
tidy() {
    local report options=(-p "$1" --quiet)
    if [[ $2 == */Unity/* ]]; then
        options+=(--checks=-bugprone-suspicious-include)
    fi
    # A unit lies in the build folder, where clang-tidy would not find the tests' own settings.
    if [[ $2 == */"$1"/tests/* ]]; then
        options+=(--config-file=tests/.clang-tidy)
    fi
    if ! report=$(clang-tidy-22 "${options[@]}" "$2" 2>&1); then
        echo "$report"
        return 1
    fi
}
export -f tidy
printf '%s\0' "${units[@]}" | xargs --null --max-args=1 \
    --max-procs="${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" bash -c 'tidy "$@"' tidy "$build"
echo "${#units[@]} units are clean."
