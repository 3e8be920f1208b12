#!/usr/bin/env bash
# Runs a test program for CTest. It has failed (1) unless it ends with 0, whatever it prints. Else it
# is skipped (77) if it printed "SKIPPED: ". CTest's own pattern for that would hide a failure.
"$@" 2>&1 | {
    status=0
    while IFS= read -r line || [[ -n $line ]]; do
        printf '%s\n' "$line"
        [[ $line != *"SKIPPED: "* ]] || status=77
    done
    exit $status
}
statuses=("${PIPESTATUS[@]}")
if ((statuses[0] != 0)); then
    echo "The program ended with status ${statuses[0]}."
    exit 1
fi
exit "${statuses[1]}"
