# shellcheck shell=bash
# Sourced by the checks that need a program which Debian lacks.

# Makes the environment $1 of the conda-forge packages ${@:2}, unless it is there already.
conda_environment() {
    local prefix=$1 wanted="${*:2}"
    if [[ -f $prefix/wanted && $(<"$prefix/wanted") == "$wanted" ]]; then
        return
    fi
    if ! command -v micromamba >/dev/null; then
        echo "This check needs micromamba on the path, to install from conda-forge: $wanted" >&2
        return 1
    fi
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
        "${@:2}"
    echo "$wanted" >"$prefix/wanted"
}
