#!/usr/bin/env bash
# A test is skipped only if it says so and also ends well.
expect() {
    "$(dirname "$0")/run.sh" bash -c "$2" >/dev/null 2>&1
    local status=$?
    if ((status != $1)); then
        echo "'$2' gave $status, not $1"
        exit 1
    fi
}

expect 0 'echo passed'
expect 77 'echo "SKIPPED: no data"; echo passed'
expect 1 'echo "SKIPPED: no data"; exit 201'
expect 1 'echo "SKIPPED: no data"; kill -TERM $$'
expect 1 'exit 77'
