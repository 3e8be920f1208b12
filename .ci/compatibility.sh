#!/usr/bin/env bash
# Checks that programs built on each release in tests/compat run on the shared libraries of the
# build folder $1, and still compile. docs/development.md has the rules.
set -euo pipefail
libraries=$(realpath "$1/lib")
readonly libraries today=$PWD/include
scratch=$(mktemp --directory)
trap 'rm -rf "$scratch"' EXIT
export LC_ALL=C LD_LIBRARY_PATH=$libraries
readonly warnings=(-Wall -Wextra -Werror)

# Builds the sources ${@:3} into the program $2 with the headers in $1, and runs it.
run() {
    local compiler=(c++ -std=c++20)
    if [[ $3 == *.c ]]; then
        compiler=(cc -std=c99 -idirafter "$1/rslist")
    fi
    "${compiler[@]}" "${warnings[@]}" -I"$1" "${@:3}" -o "$2" -L"$libraries" -lrslist -lrslist-fec
    if ! "$2" >"$2.log"; then
        cat "$2.log"
        echo "$(basename "$2") failed with the headers in $1" >&2
        return 1
    fi
}

# Runs the programs of $release and $unpacked with the headers in $1 and the flags ${@:3}. They are
# left in $2.
run_programs() {
    local source
    mkdir "$2"
    for source in "$unpacked"/{apps/examples,tests/c}/*; do
        run "$1" "$2/$(basename "${source%.*}").program" "$source"
    done
    # As one unit, which parses the headers once.
    for source in "$release"/*.cpp; do
        [[ $source == */types.cpp ]] || echo "#include \"$source\""
    done >"$2/interface.cpp"
    run "$1" "$2/interface.program" "$2/interface.cpp" "${@:3}"
}

# Prints the functions of the release that no program in $1 calls. Private constructors aside.
uncalled() {
    comm -23 <(sed -n "s/.*<elf-symbol name='\([^']*\)'.*func-type.*/\1/p" "$unpacked"/*.abi |
        c++filt | grep -vE '^rslist::(Code::Code|Field::Field)\(' | sort -u) \
        <(nm --undefined-only --format=just-symbols "$1"/*.program | c++filt | sort -u)
}

# Builds the release's types.cpp into the library $2, with the headers in $1.
describe_types() {
    local functions
    functions=$(sed -En 's/^RSLIST_API [^(]*\b(\w+)\(.*/C_FUNCTION(\1)/p' "$unpacked"/include/*/*.h)
    c++ -std=c++20 -g -femit-class-debug-always -shared -fPIC -fvisibility-inlines-hidden -I"$1" \
        -DC_FUNCTIONS="${functions//$'\n'/ }" "$release/types.cpp" -o "$2"
}

compare() {
    abidiff --no-default-suppression --no-added-syms --no-architecture "$@"
}

for release in "$PWD"/tests/compat/release-*; do
    unpacked=$scratch/$(basename "$release")
    mkdir "$unpacked"
    tar --extract --file "$release/interface.tar.xz" --directory "$unpacked"

    echo "-- $(basename "$release"): no symbol is gone"
    for library in librslist librslist-fec; do
        compare "$unpacked/$library.abi" "$libraries/$library.so"
    done

    echo "-- No type has changed"
    describe_types "$unpacked/include" "$unpacked/then.so"
    describe_types "$today" "$unpacked/now.so"
    compare --suppressions "$release/allowed.abignore" "$unpacked"/{then,now}.so

    echo "-- Programs built on its headers call every function, and run"
    run_programs "$unpacked/include" "$unpacked/old" -DRELEASE_HEADERS
    if uncalled "$unpacked/old" | grep .; then
        echo "^ No program calls these." >&2
        exit 1
    fi

    echo "-- They compile with today's headers, and run"
    run_programs "$today" "$unpacked/new"
done
