#!/usr/bin/env bash
# Checks that includes point only down the layers, and that the public headers and the apps include
# nothing from lib/.
set -euo pipefail

# From the bottom.
readonly layers=(
    support kernels algebra approximation interpolation reencoding roots encoder decoder codec c
)
readonly directive='^\s*#\s*include\s*'
status=0

# Fails the check if a file under the path $2 includes something that matches $1.
forbid() {
    if grep --recursive --line-number --extended-regexp "$directive$1" "$2"; then
        echo "^ $3" >&2
        status=1
    fi
}

any_of() {
    local IFS='|'
    echo "[<\"](lib/)?($*)/"
}

for folder in lib/*/; do
    if [[ " ${layers[*]} " != *" $(basename "$folder") "* ]]; then
        echo "$folder is not one of the layers in $0" >&2
        status=1
    fi
done
for ((i = 0; i + 1 < ${#layers[@]}; ++i)); do
    forbid "$(any_of "${layers[@]:i+1}")" "lib/${layers[i]}" "lib/${layers[i]} includes a higher layer"
done
for folder in apps include; do
    forbid "$(any_of "${layers[@]}")" $folder "$folder may include only public headers"
done
for folder in apps include lib; do
    forbid '[<"]\.\./' $folder "a relative path hides the layer"
done
forbid '[<"](NTL/|boost/|gf_)' include "a public header must not show a dependency"
exit $status
