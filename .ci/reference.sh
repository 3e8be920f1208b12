#!/usr/bin/env bash
# Checks the API reference, the manual pages and the completion that are installed in the prefix $1.
set -euo pipefail
trap 'echo "Failed: $BASH_COMMAND" >&2' ERR
readonly rslist=$1/bin/rslist
readonly api=$1/share/doc/rslist/api
readonly completion=$1/share/bash-completion/completions/rslist
export MANPATH=$1/share/man MANWIDTH=80 LC_ALL=C.UTF-8

# Fails, and shows the difference, unless the two texts have the same set of lines.
same_lines() {
    diff <(sort --unique <<<"$1") <(sort --unique <<<"$2")
}

completed() {
    tests/command/completion.sh "$completion" rslist "$@"
}

# The flags that start a line of a help or of a page.
listed_flags() {
    grep --only-matching --extended-regexp '^( {2}| {7})-[a-z0-9-]+(, ?-[a-z0-9-]+)?' |
        tr ',' '\n' | tr --delete ' '
}

# Doxygen passes over the undocumented functions of a header that does not describe itself.
if grep --files-without-match '@file' "$1"/include/rslist/* | grep .; then
    echo "^ A public header needs a @file comment." >&2
    exit 1
fi
grep --quiet 'href="classrslist_1_1Decoder.html"' "$api/index.html"
grep --quiet rslist_decode_soft "$api/rslist_8h.html"
if grep --recursive --files-with-matches --fixed-strings -e 'detail::' -e "$PWD" "$api"; then
    echo "^ The API reference shows an internal name or the path of the checkout." >&2
    exit 1
fi

subcommands=$("$rslist" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
same_lines "$subcommands" "$(completed '' | grep --invert-match '^-')"
for subcommand in '' $subcommands; do
    page=rslist${subcommand:+-$subcommand}
    warnings=$(man --warnings=w "$page" 2>&1 >/dev/null)
    same_lines "" "$warnings"
    flags=$("$rslist" ${subcommand:+"$subcommand"} --help | listed_flags)
    same_lines "$flags" "$(man "$page" | listed_flags)"
    same_lines "$flags" "$(completed ${subcommand:+"$subcommand"} -)"
done
same_lines "$("$rslist" codes | awk '/^ccsds-conv/ { print $1 }')" \
    "$(completed decode --code ccsds-conv)"
shellcheck "$completion"
