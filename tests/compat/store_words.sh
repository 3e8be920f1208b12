#!/usr/bin/env bash
# Prints a release's words.txt: store_words.sh COMMAND, where COMMAND is that release's rslist.
# A line is a code's name and one word or frame in hexadecimal.
# stored_words.cpp has the same codes.
set -euo pipefail
readonly rslist=$1

# Encodes a message of $2 symbols below $3 with the flags ${@:4}, under the name $1.
store() {
    local i word
    word=$(for ((i = 0; i < $2; ++i)); do
        printf '%d ' $(((37 * i * i + 1009 * i + 5) % $3))
    done | "$rslist" encode --quiet --format dec --output-format hex "${@:4}")
    echo "$1 $word"
}

"$rslist" codes | tail --lines=+2 | while read -r name _ k field _; do
    bits=${field//[GF()]/}
    store "$name" "$k" $((1 << ${bits#2^})) --code "$name"
done
store evaluation 6 256 --field 2^8 -k 6 --points 0..19 --multipliers 1..20
store nonsystematic 6 65536 --field 2^16 -k 6 --points 0..19 --nonsystematic
store prime 8 929 --field 929 -n 24 -k 8
store wide-prime 6 1152921504606846883 --field 1152921504606846883 -k 6 --points 0..15
store shortened 18 256 --code ccsds -n 50
store omitting 16 256 --code ccsds -n 50 --puncture 3,48,49 --zero 0,17
store folded 8 256 --field 2^8 -n 60 -k 8 --fold 4 --variables 2
store parvaresh-vardy 3 64 --field 2^6 -k 3 --points 0..29 --parvaresh-vardy 4 --variables 2
store parvaresh-vardy-prime 4 31 --field 31 -k 4 --points 0..29 --parvaresh-vardy 3 --variables 2
store ccsds $((5 * 223)) 256 --code ccsds --interleave 5
store omitting $((3 * 16)) 256 --code ccsds -n 50 --puncture 3,48,49 --zero 0,17 --interleave 3
store folded $((2 * 8)) 256 --field 2^8 -n 60 -k 8 --fold 4 --variables 2 --interleave 2
