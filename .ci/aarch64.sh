#!/usr/bin/env bash
# Cross-compiles for aarch64, and runs the examples and four folders of tests under qemu.
set -euo pipefail
if [[ $(uname -m) == aarch64 ]]; then
    echo "Skipped: every other stage already runs on aarch64."
    exit
fi
# shellcheck source=.ci/cross.sh
source .ci/cross.sh

readonly build=build/aarch64
configure_for_aarch64 $build -DCMAKE_BUILD_TYPE=Emulate -DRSLIST_WHOLE_UNITS=ON \
    -DRSLIST_TEST_FILTER='^(kernels|codec|soft|link)/' -DRSLIST_BUILD_EXAMPLES=ON \
    -DRSLIST_WARNINGS_AS_ERRORS=ON
cmake --build $build
for kernel in neon portable; do
    RSLIST_KERNEL=$kernel ctest --test-dir $build --output-on-failure --no-tests=error
done
