#!/usr/bin/env bash
# Builds and runs the examples in a project that fetches the last commit of this checkout.
set -euo pipefail
scratch=$(mktemp --directory)
trap 'rm -rf "$scratch"' EXIT

git init --quiet --bare "$scratch/rslist.git"
git -C "$scratch/rslist.git" config receive.shallowUpdate true
git push --quiet --no-verify "$scratch/rslist.git" HEAD:refs/heads/main

# Unoptimised and with clang, which is quickest.
cmake -S .ci/consumers/fetch -B "$scratch/build" -G Ninja \
    -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_UNITY_BUILD=ON -DRSLIST_WHOLE_UNITS=ON \
    -DRSLIST_URL="file://$scratch/rslist.git" -DRSLIST_TAG=origin/main
cmake --build "$scratch/build"
ctest --test-dir "$scratch/build" --output-on-failure --no-tests=error

echo "Neither our tests nor our install rules reach the parent."
ctest --test-dir "$scratch/build" --show-only --exclude-regex '^examples/' | grep 'Total Tests: 0'
cmake --install "$scratch/build" --prefix "$scratch/prefix"
[[ ! -e $scratch/prefix ]]
