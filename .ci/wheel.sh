#!/usr/bin/env bash
# Installs the Python package outside the checkout as a user would, and runs its tests on the same
# wheel under a current GNU Radio and NumPy. $1 is the rslist command, for the tests to compare with.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh

readonly checkout=$PWD conda=$PWD/build/gnuradio
RSLIST_COMMAND=$(readlink -f "$1")
export RSLIST_COMMAND RSLIST_SHARED_DIR=${RSLIST_SHARED_DIR:-$PWD/../shared}
scratch=$(mktemp --directory)
trap 'rm -rf "$scratch"' EXIT
unset LD_LIBRARY_PATH PYTHONPATH
export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

# With the flags of the release build, and a folder as deep, ccache has every object already.
export CMAKE_ARGS="-DRSLIST_WARNINGS_AS_ERRORS=ON -DCMAKE_CXX_COMPILER_LAUNCHER=ccache"
readonly from_source=(--no-build-isolation --config-settings build-dir=build/wheel)

# Installs ${@:3} in the new environment $2, made from the Python $1, and decodes a recording there.
install_and_decode() {
    "$1" -m venv --system-site-packages --without-pip "$2"
    "$2/bin/python" -m pip install --quiet --ignore-installed --no-deps "${@:3}"
    "$2/bin/python" -I "$checkout/.ci/consumers/python/decode_recording.py" "$RSLIST_SHARED_DIR"
}

echo "-- From a wheel"
/usr/bin/python3 -m pip wheel --quiet --no-deps "${from_source[@]}" --wheel-dir "$scratch" .
version=$("$RSLIST_COMMAND" --version | grep --only-matching --max-count=1 '[0-9]\+\.[0-9.]\+')
wheel=$(echo "$scratch/rslist-$version"-cp3*-linux_*.whl)
cd "$scratch"
install_and_decode /usr/bin/python3 from-wheel "$wheel"

echo "-- The wheel names each library that it needs"
package=$(echo from-wheel/lib/python3*/site-packages/rslist)
ls "$package"/notices/{pybind11,NTL,LGPL-2.1}.txt >/dev/null
ldd "$package"/_core*.so | awk '/=>/ { print $1 }' |
    while read -r library; do
        grep --quiet --fixed-strings "\`${library%%.so*}\`" "$package/notices/NOTICE.md" ||
            { echo "docs/python-wheel.md does not name $library" >&2 && exit 1; }
    done

echo "-- From the last commit, by a git URL"
git init --quiet --bare --initial-branch=main rslist.git
git -C rslist.git config receive.shallowUpdate true
git -C "$checkout" push --quiet --no-verify "$scratch/rslist.git" HEAD:refs/heads/main
# pip clones into TMPDIR.
TMPDIR=$scratch CCACHE_BASEDIR=$scratch install_and_decode /usr/bin/python3 from-git \
    "${from_source[@]}" "git+file://$scratch/rslist.git"

echo "-- The same wheel under GNU Radio from conda-forge"
python=$(/usr/bin/python3 -c 'import sysconfig; print(sysconfig.get_python_version())')
conda_environment "$conda" "python=$python" 'gnuradio-core>=3.10.11' 'numpy>=2' pip pytest
install_and_decode "$conda/bin/python" current "$wheel"
RSLIST_REQUIRED_MODULES=gnuradio current/bin/python -m pytest --quiet -rs -p no:cacheprovider \
    "$checkout/tests/python"
