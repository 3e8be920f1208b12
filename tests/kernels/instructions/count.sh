#!/usr/bin/env bash
# Counts the aarch64 instructions that work.cpp executes on neon, on portable and in libfec.
# With --profile, it also names the functions that take them.
set -euo pipefail
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../.."
if [[ $# -gt 1 || ${1---profile} != --profile ]]; then
    echo "Usage: $0 [--profile]" >&2
    exit 2
fi
# shellcheck source=.ci/cross.sh
source .ci/cross.sh

readonly build=build/aarch64-release
configure_for_aarch64 $build -DCMAKE_BUILD_TYPE=Release >&2
cmake --build $build --target counted_work >&2

# qemu lists the instructions of a block just before it first runs it. Without chaining it then
# logs every run, with the block's address in $3 and its function in $5.
"${qemu[@]}" -d in_asm,exec,nochain $build/tests/kernels/counted_work 2>&1 |
    awk -v profile=$# '
    $1 == "Trace" {
        if (listed) { size[$3] = listed; listed = 0 }
        if ($5 == "start_counting") { counting = 1; total = 0; delete shares }
        else if ($5 == "stop_counting") counting = 0
        else if (counting) { total += size[$3]; shares[$5] += size[$3] }
        next
    }
    /^0x/ { ++listed; next }
    /^(IN:|-*$)/ { next }
    split($0, part, ";") != 4 { print > "/dev/stderr"; next }
    total == 0 { print "This qemu lists no instructions." > "/dev/stderr"; exit 1 }
    {
        row = part[2]
        if (!(row in seen)) { seen[row]; rows[++count] = row }
        each[row, part[3]] = total / part[4]
        if (profile) {
            print row " on " part[3]
            for (name in shares) if (shares[name] > total / 50)
                printf "%9.1f %s\n", shares[name] / part[4], name == "" ? "(shared libraries)" : name
        }
    }
    function cell(row, column) {
        if (!((row, column) in each)) return ""
        return sprintf("%.0f (%.1f times)", each[row, column], each[row, column] / each[row, "neon"])
    }
    END {
        print "| instructions for | neon | portable | libfec |\n|---|---|---|---|"
        for (i = 1; i <= count; ++i)
            printf "| %s | %.0f | %s | %s |\n", rows[i], each[rows[i], "neon"],
                cell(rows[i], "portable"), cell(rows[i], "libfec")
    }' | c++filt --no-params
