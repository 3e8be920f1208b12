#!/usr/bin/env bash
# Prints what the completion script $1 offers for the last of the words ${@:2}, one a line.
# shellcheck disable=SC1090,SC1091
source /usr/share/bash-completion/bash_completion
source "$1"

# As bash sets them. It breaks words at "=".
COMP_LINE="${*:2}"
COMP_POINT=${#COMP_LINE}
COMP_WORDS=()
for word in "${@:2}"; do
    if [[ $word == *=* ]]; then
        COMP_WORDS+=("${word%%=*}" "=" "${word#*=}")
    else
        COMP_WORDS+=("$word")
    fi
done
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
# Only a real completion may call it.
compopt() { :; }

read -ra registered < <(complete -p "$2")
"${registered[2]}" "$2"
for word in "${COMPREPLY[@]}"; do
    printf '%s\n' "$word"
done
