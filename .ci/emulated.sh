#!/usr/bin/env bash
# Tests the GFNI kernels of the build folder $1 on any x86-64 CPU. See tests/kernels/emulated.
set -euo pipefail
readonly programs=$1/tests/kernels/emulated

cmake --build "$1" --target emulated
runner=()
if ! grep --quiet --word-regexp avx2 /proc/cpuinfo; then
    runner=(qemu-x86_64 -cpu max)
fi

# Runs the suites or cases ${@:2} of the folder $1.
run() {
    local IFS=:
    echo "$1: ${*:2}"
    "${runner[@]}" "$programs/emulated_$1_tests" --run_test="${*:2}"
}

for kernel in gfni256 gfni; do
    RSLIST_KERNEL=$kernel "${runner[@]}" "$programs/emulated_rslist" --version | paste --serial |
        grep "+emulated.*kernel: $kernel\$"
    RSLIST_KERNEL=$kernel run codec '*'
done

# These loop over the kernels by themselves. Together they reach every routine of a KernelSet.
run kernels kernels
run algebra fields/binary_products_equal_gf_complete 'polynomials/windows_*,long_products_*'
run approximation 'solvers/every_kernel_*'
run decoder unique lists/equal_brute_force
run soft 'osd_bits/*every_kernel*' 'osd_symbols/every_kernel_*,votes_*'
run link trellis 'synchronisation/chunks_and_kernels_*'
