#!/usr/bin/env bash
# Writes the archive of a release: freeze.sh COMMIT BUILD FOLDER, where BUILD is a release build of
# that commit. The same input gives the same bytes.
set -euo pipefail
readonly commit=$1 build=$2 folder=$3
scratch=$(mktemp --directory)
trap 'rm -rf "$scratch"' EXIT

git -C "$(git rev-parse --show-toplevel)" archive "$commit" \
    include 'apps/examples/*.c' 'apps/examples/*.cpp' tests/c/every_function.c |
    tar --extract --directory "$scratch"
for library in librslist librslist-fec; do
    abidw --no-corpus-path --no-architecture --no-elf-needed "$build/lib/$library.so" \
        >"$scratch/$library.abi"
done
tar --create --directory "$scratch" --sort=name --mtime=@0 --owner=0 --group=0 --numeric-owner \
    --mode=u=rwX,go=rX . | xz -9 >"$folder/interface.tar.xz"
