# shellcheck shell=bash
# Completion for clockwise and clockwise-cli. The commands, the options and the values that are
# listed as a|b are read from --help, so they are always those of the installed program.

_clockwise() {
    local program=${1/#\~/$HOME} word=$2 previous=$3 help commands command='' choices each

    help=$(LANGUAGE=C "$program" --help 2>/dev/null)
    commands=$(sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p' <<<"$help")
    for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [ -n "$each" ] && grep -qxF -e "$each" <<<"$commands"; then
            command=$each
            help=$(LANGUAGE=C "$program" "$command" --help 2>/dev/null)
            break
        fi
    done

    # Bash makes three words of --rules=childish.
    [ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    [ "$word" != = ] || word=
    if [[ $previous =~ ^--?[a-z-]+$ ]] && each=$(grep -E -e "^  (-., )?$previous(=|, [a-z-]+=)" <<<"$help"); then
        choices=$(sed -n 's/^[^=]*=\([^ ]*|[^ ]*\) .*/\1/p' <<<"$each" | tr '|' ' ')
    elif [[ $word == -* ]]; then
        choices=$(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p' <<<"$help")
    elif [ -z "$command" ]; then
        choices=$commands
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
}

complete -o default -F _clockwise clockwise clockwise-cli
