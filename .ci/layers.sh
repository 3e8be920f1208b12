#!/usr/bin/env bash
# Checks that includes point only down the layers, that the public headers and the apps include
# nothing from lib/, and that only lib/kernels knows one kernel from another.
set -euo pipefail

# From the bottom.
readonly layers=(
    support kernels algebra approximation interpolation reencoding roots encoder wire decoder codec
    link c compat
)
# The files directly in lib/decoder serve all of these.
readonly decoder_layers=(decoder/planning decoder/hard decoder/soft decoder/folded)
readonly directive='^\s*#\s*include\s*'
status=0

# Fails the check, with the reason $1, if grep finds anything with the arguments ${@:2}.
refuse() {
    if grep --recursive --line-number --extended-regexp "${@:2}"; then
        echo "^ $1" >&2
        status=1
    fi
}

# Fails the check if a file under the path $2 includes something that matches $1.
forbid() {
    refuse "$3" "$directive$1" "$2"
}

any_of() {
    local IFS='|'
    echo "[<\"](lib/)?($*)/"
}

# Checks that each folder in $1 is one of the layers ${@:2}, and includes none of the later ones.
check_order() {
    local order=("${@:2}") folder i
    for folder in "$1"/*/; do
        folder=${folder%/}
        if [[ " ${order[*]} " != *" ${folder#lib/} "* ]]; then
            echo "$folder is not one of the layers in $0" >&2
            status=1
        fi
    done
    for ((i = 0; i + 1 < ${#order[@]}; ++i)); do
        folder=lib/${order[i]}
        if [[ -d $folder ]]; then
            forbid "$(any_of "${order[@]:i+1}")" "$folder" "$folder includes a higher layer"
        fi
    done
}

check_order lib "${layers[@]}"
check_order lib/decoder "${decoder_layers[@]}"
for folder in apps include; do
    forbid "$(any_of "${layers[@]}")" $folder "$folder may include only public headers"
done
for folder in apps include lib; do
    forbid '[<"]\.\./' $folder "a relative path hides the layer"
done
forbid '[<"](NTL/|boost/|gf_)' include "a public header must not show a dependency"
refuse "only lib/kernels may use an instruction set" --exclude-dir=kernels \
    "$directive<(\w*intrin|cpuid|arm_\w+)\.h>" lib
refuse "only lib/kernels may name a kernel" --exclude-dir=kernels \
    '\bKernel::\w|using enum (rslist::)?Kernel\b|\b(portable|avx2|gfni|gfni256|neon)_kernels\b' lib
exit $status
