# shellcheck shell=bash disable=SC2034
# Sourced by the scripts that need Debian packages; they use the lists.

readonly build_packages=(
    build-essential cmake ninja-build
    libntl-dev libgf-complete-dev libboost-dev libcli11-dev libfmt-dev nlohmann-json3-dev
)
readonly test_packages=(
    libboost-test-dev libfec-dev gnuplot-nox bash-completion groff-base
    pybind11-dev python3-dev python3-matplotlib python3-numpy python3-pytest
)

# Installs those of the named packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu, so it must already have the likes of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if ! dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null |
            grep --line-regexp installed >/dev/null; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get --quiet --yes -o DPkg::Lock::Timeout=300)
    # One unreachable source fails the update, though the others may have all that we need.
    "${apt[@]}" update || echo "The update failed; trying the package lists as they are." >&2
    "${apt[@]}" install --no-install-recommends "${missing[@]}"
}
