#!/usr/bin/env bash
# Checks what the libraries in the build folder $1 export.
set -euo pipefail
readonly build=$1

exported() {
    nm --dynamic --defined-only --format=just-symbols "${@:2}" "$build/lib/$1" | sort
}

declared() {
    grep --no-filename --only-matching --perl-regexp '^RSLIST_API .*?\K\w+(?=[([])' \
        "${@/#/include/rslist/}" | sort
}

# Fails if standard input has a line.
refuse() {
    if grep .; then
        echo "^ $1" >&2
        return 1
    fi
}

for header in fec.h fec_ka9q.h; do
    library=librslist-$(basename "${header/_/-}" .h)
    echo "$library offers what $header declares and nothing else, shared and static."
    diff <(declared $header) <(exported "$library.so")
    diff <(declared $header) <(nm --extern-only --defined-only --format=just-symbols \
        "$build/lib/$library.a" | sort)

    echo "It needs only GF-Complete and the C and C++ runtimes: no NTL, GMP or gf2x."
    readelf --dynamic "$build/lib/$library.so" |
        awk '/NEEDED/ && !/\[(lib(gf_complete|stdc\+\+|gcc_s|m|c)\.so|ld-linux)/' |
        refuse "These should not be loaded."
    nm --undefined-only --demangle "$build/lib/$library.a" | awk '/NTL|_ntl_|rslist/' |
        refuse "The archive should not need these."
done

echo "The library exports the functions of rslist.h and link.h, and a C test calls each."
diff <(declared rslist.h link.h) <(exported librslist.so | grep '^rslist_')
diff <(declared rslist.h link.h) <(nm --undefined-only --format=just-symbols \
    "$build/tests/c/every_function" | grep '^rslist_' | sort)

echo "Its other symbols belong to the public C++ interface."
exported librslist.so --demangle |
    awk '!/^(rslist_|rslist::|(typeinfo|typeinfo name|vtable) for rslist::)/ ||
         /^[^(]*(detail::|Implementation::)/' | refuse "These should be hidden."

# The linker keeps one copy of a weak symbol. If it kept one of these, portable code would run
# instructions that the CPU may lack.
echo "Objects built for AVX2 or AVX-512 define no weak code."
if [[ $(uname -m) == x86_64 ]]; then
    kernels=$build/lib/CMakeFiles/rslist_objects.dir/kernels
    nm --demangle --defined-only --print-file-name "$kernels"/{avx2,gfni}*.o |
        awk '$2 == "W"' | refuse "These could replace their portable twins."
fi
